import { accessSync, constants, writeFileSync } from 'node:fs'
import { dirname } from 'node:path'
import { Command, Option } from 'commander'
import { InputError } from '../../core/base/errors'
import type { Sentence } from '../../core/corpus/sentence'
import type { Progress } from '../../core/ml/method'
import { countWords } from '../../core/corpus/gold'
import { describeValues } from '../../core/ml/options'
import { TASKS } from '../../core/pipeline/components'
import { type Model, saveModel } from '../../core/pipeline/model'
import { allExamplesIn, trainAll } from '../../core/pipeline/train-all'
import { layersDefinedIn, nameInCommands } from '../../core/pipeline/predictor'
import {
  checkTrainingConfig,
  languageAndTagset,
  REQUIRED_ANNOTATION,
  setupFor,
  TRAINING_TASKS,
  trainingExamplesFor,
  type TrainingTask,
  trainModel,
} from '../../core/pipeline/train-model'
import { withFileErrors } from '../failure'
import { type InputOptions, readSentences, withInputOptions } from '../input'
import { repeatedPairs } from '../option-parsers'
import { warn } from '../output'
import { resourceOption, type ResourceOptions, withResourceFiles } from '../resources'
import { showProgress, ZLIB } from './models'

interface TrainOptions extends InputOptions, ResourceOptions {
  readonly task: TrainingTask | 'all'
  readonly method?: string
  readonly set?: readonly [string, string][]
  readonly lemmas: boolean
  readonly out: string
}

interface Trainer {
  /** What is trained, and what a sentence needs, for messages. */
  readonly name: string
  readonly needed: string
  prepare(all: readonly Sentence[], file: string): { examples: Sentence[]; train(progress: Progress): Model }
}

function trainerFor({ task, method, set = [], lemmas: withLemmas, ...options }: TrainOptions): Trainer {
  if (task !== 'all') {
    const config = checkTrainingConfig(task, method, Object.fromEntries(set))
    return {
      name: config.method,
      needed: REQUIRED_ANNOTATION[task].en,
      prepare(all, file) {
        const examples = trainingExamplesFor(config, all, file)
        const setup = withResourceFiles(setupFor(config, examples, options.language), options)
        return { examples, train: (progress) => trainModel(task, setup, examples, { progress, withLemmas }) }
      },
    }
  }
  if (method !== undefined || set.length > 0) {
    const en = '--task all uses the default methods, so it takes neither --method nor --set'
    const es = '--task all usa los métodos predeterminados, así que no admite --method ni --set'
    throw new InputError({ cause: { en, es } })
  }
  return {
    name: 'every layer',
    needed: 'annotation',
    prepare(all, file) {
      const { layers, examples } = allExamplesIn(all, file)
      const setup = withResourceFiles({ ...languageAndTagset(examples, options.language), layers }, options)
      return { examples, train: (progress) => trainAll(setup, examples, { progress, withLemmas }) }
    },
  }
}

async function train(files: string[], options: TrainOptions): Promise<void> {
  const { task, out } = options
  // Checks the options and the output folder first, since training is slow.
  const { name, needed, prepare } = trainerFor(options)
  withFileErrors(out, () => accessSync(dirname(out), constants.W_OK))
  const all = await readSentences(files, options)
  const training = prepare(all, files.join(', '))
  const skipped = all.length - training.examples.length
  if (skipped) warn(`glosa: skipped ${skipped} of ${all.length} sentences: only suggested, or without ${needed}`)
  const progress = showProgress('training')
  const model = training.train(progress)
  const bytes = saveModel(model, ZLIB)
  progress(1)
  withFileErrors(out, () => writeFileSync(out, bytes))
  const size = `${Math.ceil(bytes.length / 1000)} kB`
  warn(`glosa: trained ${name} on ${countWords(training.examples)} words, and wrote ${out} (${size})`)
  const names = layersDefinedIn(model).map(({ id }) => nameInCommands(id))
  if (names.length > 0) warn(`glosa: its ${task === 'spans' ? 'span' : 'own'} layers, for --layers: ${names.join(',')}`)
}

function describeMethods(): string {
  const lines = TRAINING_TASKS.flatMap((task) =>
    TASKS[task].methods.flatMap(({ name, title, options }, index) => [
      `\n--task ${task} --method ${name}${index ? '' : ' (default)'}: ${title.en}`,
      ...options.map(
        (option) => `  ${option.name}=${option.default}  ${option.meaning.en} (${describeValues(option).en})`,
      ),
    ]),
  )
  return lines.join('\n')
}

export function trainCommand(): Command {
  const command = new Command('train')
    .description('train a model on annotated files')
    .argument('<file...>', 'corpus files, or - for standard input')
    .addOption(new Option('--task <task>', 'what to learn').choices([...TRAINING_TASKS, 'all']).makeOptionMandatory())
    .option('--method <name>', 'one of the methods below')
    .option('--set <key=value>', 'one of the method’s options; may be repeated', repeatedPairs('KEY=VALUE'))
    .option('--no-lemmas', 'learn no lemmas or full tags with the tags, which is faster')
    .addOption(resourceOption())
    .requiredOption('--out <model>', 'the model file to write')
    .addHelpText('after', describeMethods)
  return withInputOptions(command).action(train)
}
