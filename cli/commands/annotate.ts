import { Command, Option } from 'commander'
import type { Sentence } from '../../core/corpus/sentence'
import type { Content } from '../../core/io/formats/content'
import { formatThatCan } from '../../core/io/formats/registry'
import { segmentationOf } from '../../core/io/tokenising/settings'
import type { Model } from '../../core/pipeline/model'
import { predictorFor } from '../../core/pipeline/predictor'
import { type InputOptions, streamSentences, withInputOptions } from '../input'
import { outputFormatOption, printSentences } from '../output'
import { resourceOption, type ResourceOptions, withResourceFiles } from '../resources'
import { MODEL_HELP, openModel } from './models'

interface AnnotateOptions extends InputOptions, ResourceOptions {
  readonly model: string
  readonly layers?: readonly string[]
  readonly lemmas: boolean
  readonly to: string
}

function formatKeeps(format: string, content: Content): boolean {
  const tokens = [{ form: '', after: '', lemma: { value: '', origin: 'model' } } as const]
  return formatThatCan('write', format)
    .keeps({ id: '', tokens, tree: { forest: [] } })
    .includes(content)
}

/** Trees and lemmas take time, so they are left out unless they can be written. Resources may need the lexicon. */
function modelFor({ model: name, layers, lemmas, resource, to }: AnnotateOptions): Model {
  const model = openModel(name, { withParser: layers?.includes('tree') ?? formatKeeps(to, 'tree'), layers })
  if (resource || (lemmas && formatKeeps(to, 'lemmas'))) return model
  return { ...model, parts: { ...model.parts, morphology: undefined } }
}

async function annotate(files: string[], options: AnnotateOptions): Promise<void> {
  const model = modelFor(options)
  const annotateSentence = predictorFor(model, {
    layers: options.layers,
    file: options.model,
    setup: withResourceFiles(model, options),
  })
  const segmenter = model.parts.segment?.trained.splitter()
  const splitting = segmentationOf({ language: options.language ?? model.language, tagset: model.tagset })
  async function* annotated(): AsyncGenerator<Sentence> {
    for await (const sentence of streamSentences(files, { language: model.language, segmenter, splitting, ...options }))
      yield annotateSentence(sentence)
  }
  await printSentences(annotated(), options.to, { column: options.column })
}

export function annotateCommand(): Command {
  const command = new Command('annotate')
    .description('fill in the layers that the input lacks')
    .argument('<file...>', 'raw text or corpus files, or - for standard input')
    .requiredOption('--model <model>', MODEL_HELP)
    .option(
      '--layers <list>',
      'any of tags,lemmas,features,dependencies,chunks,tree and the model’s own layers, by name (default: all that the model offers)',
      (list) => list.split(',').map((name) => name.trim()),
    )
    .addOption(new Option('--no-lemmas', 'add no lemmas or full tags, which is faster').conflicts('resource'))
    .addOption(resourceOption())
    .addOption(outputFormatOption().default('conllu'))
  return withInputOptions(command).action(annotate)
}
