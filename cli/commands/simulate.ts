import { Command } from 'commander'
import { InputError } from '../../core/base/errors'
import { hasLayer } from '../../core/corpus/layers/kinds'
import { inferTagset } from '../../core/corpus/tagsets'
import { isUnseen } from '../../core/corpus/unseen'
import { simulate } from '../../core/experiments/simulate'
import { type InputOptions, readSentences, withInputOptions } from '../input'
import { print } from '../output'
import { resourceOption, type ResourceOptions, withResourceFiles } from '../resources'
import { describeUnseen, unseenOption, type UnseenOptions } from '../unseen'
import { wholeNumber } from '../whole-number'
import { MODEL_HELP, openModel, showProgress } from './models'

interface SimulateOptions extends InputOptions, ResourceOptions, UnseenOptions {
  readonly model?: string
  readonly every: number
  readonly json?: boolean
}

async function run(file: string, options: SimulateOptions): Promise<void> {
  const model = options.model === undefined ? undefined : openModel(options.model)
  if (model && !model.parts.tag) {
    const cause = { en: 'this model has no tagger', es: 'este modelo no tiene etiquetador' }
    throw new InputError({ file: options.model, cause })
  }
  const all = await readSentences([file], options)
  const untagged = all.findIndex((sentence) => !hasLayer(sentence, 'tags')) + 1
  if (untagged) {
    const en = `sentence ${untagged} has a word with no tag (in CoNLL-U, see --column)`
    throw new InputError({ file, cause: { en, es: `la oración ${untagged} tiene una palabra sin etiqueta` } })
  }
  const read = all.filter((sentence) => !isUnseen(sentence, 'tags'))
  const [gold, unseen] = [options.includeUnseen ? all : read, all.length - read.length]
  if (unseen > 0 && gold.length === 0) {
    const en = 'every sentence was accepted unseen; see --include-unseen'
    throw new InputError({
      file,
      cause: { en, es: 'todas las oraciones se aceptaron sin leer; véase --include-unseen' },
    })
  }
  const setup = withResourceFiles(model ?? { language: options.language ?? 'und', tagset: inferTagset(gold) }, options)
  const result = simulate(setup, gold, { model, every: options.every, progress: showProgress('simulating') })
  const { tokens, corrections, sentences, untouched } = result
  const perThousand = (1000 * corrections) / tokens
  const report =
    `corrections: ${corrections} in ${tokens} words (${perThousand.toFixed(1)} per 1,000)\n` +
    `sentences that needed none: ${untouched} of ${sentences}` +
    (unseen > 0 ? `\n${describeUnseen('tags', unseen, options)}` : '')
  await print(`${options.json ? JSON.stringify({ ...result, perThousand, ...(unseen > 0 && { unseen }) }) : report}\n`)
}

export function simulateCommand(): Command {
  const command = new Command('simulate')
    .description('count the corrections that a linguist would make to reach a gold file’s tags')
    .argument('<gold>', 'a tagged corpus, or - for standard input')
    .option('--model <model>', `${MODEL_HELP} (default: start from nothing)`)
    .option('--every <n>', 'learn after every n sentences, or never if 0', wholeNumber(0), 1)
    .addOption(resourceOption())
    .addOption(unseenOption())
    .option('--json', 'print JSON')
  return withInputOptions(command).action(run)
}
