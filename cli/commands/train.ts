import { accessSync, constants, writeFileSync } from 'node:fs'
import { dirname } from 'node:path'
import { Command, Option } from 'commander'
import { countWords } from '../../core/corpus/gold'
import { layerName } from '../../core/corpus/layers/layer'
import { describeValues } from '../../core/ml/options'
import { TASKS } from '../../core/pipeline/components'
import { saveModel } from '../../core/pipeline/model'
import { layersDefinedIn } from '../../core/pipeline/predictor'
import {
  checkTrainingConfig,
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
  readonly task: TrainingTask
  readonly method?: string
  readonly set?: readonly [string, string][]
  readonly lemmas: boolean
  readonly out: string
}

async function train(files: string[], { task, out, set = [], ...options }: TrainOptions): Promise<void> {
  // Checks the options and the output folder first, since training is slow.
  const recipe = checkTrainingConfig(task, options.method, Object.fromEntries(set))
  withFileErrors(out, () => accessSync(dirname(out), constants.W_OK))
  const all = await readSentences(files, options)
  const examples = trainingExamplesFor(recipe, all, files.join(', '))
  const [skipped, needed] = [all.length - examples.length, REQUIRED_ANNOTATION[task].en]
  if (skipped) warn(`glosa: skipped ${skipped} of ${all.length} sentences: only suggested, or without ${needed}`)
  const setup = withResourceFiles(setupFor(recipe, examples, options.language), options)
  const progress = showProgress('training')
  const model = trainModel(task, setup, examples, { progress, withLemmas: options.lemmas })
  const bytes = saveModel(model, ZLIB)
  progress(1)
  withFileErrors(out, () => writeFileSync(out, bytes))
  const size = `${Math.ceil(bytes.length / 1000)} kB`
  warn(`glosa: trained ${recipe.method} on ${countWords(examples)} words, and wrote ${out} (${size})`)
  const names = layersDefinedIn(model).map(({ id }) => layerName(id))
  if (names.length > 0) warn(`glosa: its span layers, for --layers: ${names.join(',')}`)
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
    .addOption(new Option('--task <task>', 'what to learn').choices(TRAINING_TASKS).makeOptionMandatory())
    .option('--method <name>', 'one of the methods below')
    .option('--set <key=value>', 'one of the method’s options; may be repeated', repeatedPairs('KEY=VALUE'))
    .option('--no-lemmas', 'learn no lemmas or full tags with the tags, which is faster')
    .addOption(resourceOption())
    .requiredOption('--out <model>', 'the model file to write')
    .addHelpText('after', describeMethods)
  return withInputOptions(command).action(train)
}
