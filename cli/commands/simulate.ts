import { Command, Option } from 'commander'
import { InputError } from '../../core/base/errors'
import { hasLayer } from '../../core/corpus/layers/kinds'
import type { Setup } from '../../core/corpus/project'
import { omit } from '../../core/corpus/revise'
import { isApproved, type Sentence } from '../../core/corpus/sentence'
import { inferTagset } from '../../core/corpus/tagsets'
import { isUnseen } from '../../core/corpus/unseen'
import { simulate, type Simulation } from '../../core/experiments/simulate'
import { type LayerSimulation, type SimulatedLayer, simulateLayer } from '../../core/experiments/simulate-layer'
import { detectLayers, liftCorpus } from '../../core/io/layers'
import type { Model } from '../../core/pipeline/model'
import { type InputOptions, readSentences, withInputOptions } from '../input'
import { print } from '../output'
import { resourceOption, type ResourceOptions, withResourceFiles } from '../resources'
import { describeUnseen, unseenOption, type UnseenOptions } from '../unseen'
import { wholeNumber } from '../whole-number'
import { MODEL_HELP, openModel, showProgress } from './models'

const LAYERS = { tags: 'tags', features: 'word:feats', dependencies: 'dependencies' } as const

interface SimulateOptions extends InputOptions, ResourceOptions, UnseenOptions {
  readonly layer: keyof typeof LAYERS
  readonly model?: string
  readonly every: number
  readonly json?: boolean
}

function modelFor({ model: name, layer }: SimulateOptions): Model | undefined {
  const model = name === undefined ? undefined : openModel(name, { layers: [layer] })
  if (!model || model.parts[layer === 'tags' ? 'tag' : LAYERS[layer]]) return model
  const cause =
    layer === 'tags'
      ? { en: 'this model has no tagger', es: 'este modelo no tiene etiquetador' }
      : { en: `this model does not suggest ${layer}`, es: `este modelo no sugiere la capa ${layer}` }
  throw new InputError({ file: name, cause })
}

/** The file's layers, without their labels: the linguist does not tell the model which of them the gold will use. */
function liftedFor(layer: SimulatedLayer, read: readonly Sentence[], file: string): [Sentence[], Setup['layers']] {
  const layers = detectLayers(read).map((found) => omit(found, 'labels'))
  const sentences = liftCorpus(read, layers)
  const lacking = sentences.findIndex((one) => !isApproved(one, layer) || !hasLayer(one, layer)) + 1
  if (!lacking) return [sentences, layers]
  const [en, es] =
    layer === 'dependencies' ? ['head for every word', 'núcleo para cada palabra'] : ['features', 'rasgos']
  const cause = {
    en: `sentence ${lacking} has no approved ${en}`,
    es: `la oración ${lacking} no tiene ${es} con aprobación`,
  }
  throw new InputError({ file, cause })
}

async function run(file: string, options: SimulateOptions): Promise<void> {
  const model = modelFor(options)
  const layer = LAYERS[options.layer]
  const given = await readSentences([file], options)
  const [all, layers] = layer === 'tags' ? [given] : liftedFor(layer, given, file)
  const untagged = all.findIndex((sentence) => !hasLayer(sentence, 'tags')) + 1
  if (untagged) {
    const en = `sentence ${untagged} has a word with no tag (in CoNLL-U, see --column)`
    throw new InputError({ file, cause: { en, es: `la oración ${untagged} tiene una palabra sin etiqueta` } })
  }
  const read = all.filter((sentence) => !isUnseen(sentence, layer))
  const [gold, unseen] = [options.includeUnseen ? all : read, all.length - read.length]
  if (unseen > 0 && gold.length === 0) {
    const en = 'every sentence was accepted unseen; see --include-unseen'
    throw new InputError({
      file,
      cause: { en, es: 'todas las oraciones se aceptaron sin leer; véase --include-unseen' },
    })
  }
  const setup = withResourceFiles(model ?? { language: options.language ?? 'und', tagset: inferTagset(gold) }, options)
  const settings = { model, every: options.every, progress: showProgress('simulating') }
  const result: Simulation & Partial<LayerSimulation> =
    layer === 'tags' ? simulate(setup, gold, settings) : simulateLayer({ ...setup, layers }, layer, gold, settings)
  const { tokens, corrections, sentences, untouched, wrongAtFirst } = result
  const perThousand = (1000 * corrections) / tokens
  const report =
    `corrections: ${corrections} in ${tokens} words (${perThousand.toFixed(1)} per 1,000)\n` +
    `sentences that needed none: ${untouched} of ${sentences}` +
    (wrongAtFirst === undefined ? '' : `\nwords wrong before their sentence’s first correction: ${wrongAtFirst}`) +
    (unseen > 0 ? `\n${describeUnseen(options.layer, unseen, options)}` : '')
  await print(`${options.json ? JSON.stringify({ ...result, perThousand, ...(unseen > 0 && { unseen }) }) : report}\n`)
}

export function simulateCommand(): Command {
  const command = new Command('simulate')
    .description('count the corrections that a linguist would make to reach one layer of a gold file')
    .argument('<gold>', 'a tagged corpus, or - for standard input')
    .addOption(new Option('--layer <layer>', 'what is corrected').choices(Object.keys(LAYERS)).default('tags'))
    .option('--model <model>', `${MODEL_HELP} (default: start from nothing)`)
    .option('--every <n>', 'learn after every n sentences, or never if 0', wholeNumber(0), 1)
    .addOption(resourceOption())
    .addOption(unseenOption())
    .option('--json', 'print JSON')
  return withInputOptions(command).action(run)
}
