import { Command } from 'commander'
import { InputError } from '../../core/base/errors'
import { type Sentence, wordsOf } from '../../core/corpus/sentence'
import { inferTagset } from '../../core/corpus/tagsets'
import { findSuspects } from '../../core/review/proofread'
import type { Suspect } from '../../core/review/suspect'
import { type InputOptions, readLocated, withInputOptions } from '../input'
import { print } from '../output'
import { MODEL_HELP, openModel, showProgress } from './models'

interface SuspectsOptions extends InputOptions {
  readonly model?: string
  readonly json?: boolean
}

const wordsIn = (sentence: Sentence, { start, end }: Suspect): string => wordsOf(sentence).slice(start, end).join(' ')

function describe(sentence: Sentence, suspect: Suspect): string {
  const { layer, given = 'nothing', suggested = 'nothing', score } = suspect
  return `${layer}: “${wordsIn(sentence, suspect)}” has ${given}; likelier ${suggested} (${score.toFixed(2)})`
}

async function run(path: string, options: SuspectsOptions): Promise<void> {
  const starters = options.model === undefined ? [] : [openModel(options.model)]
  const { file, sentences, lines } = await readLocated(path, options)
  if (!sentences.some(({ approved }) => approved)) {
    const en = 'nothing to proofread: no sentence has approved tags, chunks or a tree (in CoNLL-U, see --column)'
    const es = 'no hay nada que revisar: ninguna oración tiene etiquetas, sintagmas o un árbol aprobados'
    throw new InputError({ file, cause: { en, es } })
  }
  const progress = showProgress('proofreading')
  const setup = { language: options.language ?? 'und', tagset: inferTagset(sentences) }
  const suspects = findSuspects(setup, sentences, { starters, progress })
  progress(1)
  if (!options.json)
    return print(
      suspects.map((one) => `${file}:${lines[one.sentence]}: ${describe(sentences[one.sentence], one)}\n`).join(''),
    )
  const rows = suspects.map((suspect) => {
    const { sentence, start, end, layer, given, suggested, score, elsewhere } = suspect
    const words = wordsIn(sentences[sentence], suspect)
    const counts = { given: elsewhere.given, suggested: elsewhere.suggested }
    return {
      sentence,
      token: start,
      end,
      line: lines[sentence],
      layer,
      words,
      given,
      suggested,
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
    .option('--json', 'print JSON')
  return withInputOptions(command).action(run)
}
