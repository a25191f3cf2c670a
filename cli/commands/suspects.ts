import { Command } from 'commander'
import { InputError } from '../../core/base/errors'
import { type LayerDefinition, type LayerId, layerName } from '../../core/corpus/layers/layer'
import { type Sentence, wordsOf } from '../../core/corpus/sentence'
import { inferTagset } from '../../core/corpus/tagsets'
import { detectLayers, liftCorpus } from '../../core/io/layers'
import { detectorOf } from '../../core/review/error-detectors'
import { findSuspects } from '../../core/review/proofread'
import { describeValue, type Suspect } from '../../core/review/suspect'
import { type InputOptions, readLocated, withInputOptions } from '../input'
import { print } from '../output'
import { MODEL_HELP, openModel, showProgress } from './models'

interface SuspectsOptions extends InputOptions {
  readonly model?: string
  readonly layers?: string
  readonly json?: boolean
}

const wordsIn = (sentence: Sentence, { start, end }: Suspect): string => wordsOf(sentence).slice(start, end).join(' ')

function describe(sentence: Sentence, suspect: Suspect): string {
  const { layer, score } = suspect
  const [given, suggested] = [describeValue(sentence, suspect, 'given'), describeValue(sentence, suspect, 'suggested')]
  return `${layerName(layer)}: “${wordsIn(sentence, suspect)}” has ${given || 'nothing'}; likelier ${suggested || 'nothing'} (${score.toFixed(2)})`
}

/** The layers that `--layers` names, of those that the file has. */
function layersNamed(names: readonly string[], layers: readonly LayerDefinition[], file: string): LayerId[] {
  const offered = layers.map(({ id }) => id).filter(detectorOf)
  return names.map((name) => {
    const id = offered.find((one) => one === name || layerName(one) === name)
    if (id) return id
    const known = offered.map(layerName).join(', ')
    const en = `there is no layer “${name}” to proofread; the file has ${known || 'none'}`
    const es = `no hay ninguna capa «${name}» que revisar; el archivo tiene ${known || 'ninguna'}`
    throw new InputError({ file, cause: { en, es } })
  })
}

async function run(path: string, options: SuspectsOptions): Promise<void> {
  const starters = options.model === undefined ? [] : [openModel(options.model)]
  const { file, sentences: read, lines } = await readLocated(path, options)
  // Unless layers are named, a file with tags is proofread for its tags, chunks and trees.
  const layers = options.layers || !read.some(({ approved }) => approved?.tags) ? detectLayers(read) : undefined
  const sentences = layers ? liftCorpus(read, layers) : read
  const named = options.layers ? layersNamed(options.layers.split(','), layers ?? [], file) : undefined
  if (!sentences.some(({ approved }) => approved)) {
    const en = 'nothing to proofread: no sentence has approved tags, chunks or a tree (in CoNLL-U, see --column)'
    const es = 'no hay nada que revisar: ninguna oración tiene etiquetas, sintagmas o un árbol aprobados'
    throw new InputError({ file, cause: { en, es } })
  }
  const progress = showProgress('proofreading')
  const setup = { language: options.language ?? 'und', tagset: inferTagset(sentences), layers }
  const suspects = findSuspects(setup, sentences, { layers: named, starters, progress })
  progress(1)
  if (!options.json)
    return print(
      suspects.map((one) => `${file}:${lines[one.sentence]}: ${describe(sentences[one.sentence], one)}\n`).join(''),
    )
  const rows = suspects.map((suspect) => {
    const { sentence, start, end, layer, given, suggested, heads, score, elsewhere } = suspect
    const words = wordsIn(sentences[sentence], suspect)
    const counts = { given: elsewhere.given, suggested: elsewhere.suggested }
    return {
      sentence,
      token: start,
      end,
      line: lines[sentence],
      layer: layerName(layer),
      words,
      given,
      suggested,
      heads,
      score,
      elsewhere: counts,
    }
  })
  await print(`${JSON.stringify(rows)}\n`)
}

export function suspectsCommand(): Command {
  const command = new Command('suspects')
    .description('list the decisions that are likeliest to be wrong, likeliest first')
    .argument('<file>', 'an annotated corpus, or - for standard input')
    .option('--model <model>', `${MODEL_HELP}, to carry on from; it helps with a small corpus`)
    .option(
      '--layers <list>',
      'the layers to proofread, such as feats,dependencies (default: tags, chunks and tree; with no tags, all)',
    )
    .option('--json', 'print JSON')
  return withInputOptions(command).action(run)
}
