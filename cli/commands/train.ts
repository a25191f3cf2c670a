import { accessSync, constants, writeFileSync } from 'node:fs'
import { dirname } from 'node:path'
import { Command, InvalidArgumentError, Option } from 'commander'
import { countWords } from '../../core/corpus/gold'
import { describeValues } from '../../core/ml/options'
import { saveModel } from '../../core/pipeline/model'
import { PART_NAMES, type PartName, TASKS } from '../../core/pipeline/parts'
import { checkRecipe, lessonsFor, NEEDS, setupFor, trainModel } from '../../core/pipeline/train-model'
import { failOnFile } from '../failure'
import { type InputOptions, readSentences, withInputOptions } from '../input'
import { warn } from '../output'
import { resourceOption, type ResourceOptions, withResources } from '../resources'
import { showProgress, ZLIB } from './models'

interface TrainOptions extends InputOptions, ResourceOptions {
  readonly task: PartName
  readonly method?: string
  readonly set?: readonly [string, string][]
  readonly lemmas: boolean
  readonly out: string
}

function addSetting(setting: string, earlier: TrainOptions['set'] = []): TrainOptions['set'] {
  const at = setting.indexOf('=')
  if (at < 1) throw new InvalidArgumentError('Write it as KEY=VALUE.')
  return [...earlier, [setting.slice(0, at), setting.slice(at + 1)]]
}

function writing(out: string, action: () => void): void {
  try {
    action()
  } catch (error) {
    failOnFile(out, error)
  }
}

async function train(files: string[], { task, out, set = [], ...options }: TrainOptions): Promise<void> {
  // Whatever can be refused is refused before the wait.
  const recipe = checkRecipe(task, options.method, Object.fromEntries(set))
  writing(out, () => accessSync(dirname(out), constants.W_OK))
  const all = await readSentences(files, options)
  const lessons = lessonsFor(recipe, all, files.join(', '))
  const [skipped, needed] = [all.length - lessons.length, NEEDS[TASKS[task].layer].en]
  if (skipped) warn(`glosa: skipped ${skipped} of ${all.length} sentences: only suggested, or without ${needed}`)
  const setup = withResources(setupFor(recipe, lessons, options.language), options)
  const progress = showProgress('training')
  const bytes = saveModel(trainModel(task, setup, lessons, { progress, withLemmas: options.lemmas }), ZLIB)
  progress(1)
  writing(out, () => writeFileSync(out, bytes))
  const size = `${Math.ceil(bytes.length / 1000)} kB`
  warn(`glosa: trained ${recipe.method} on ${countWords(lessons)} words, and wrote ${out} (${size})`)
}

function describeMethods(): string {
  const lines = PART_NAMES.flatMap((task) =>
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
    .addOption(new Option('--task <task>', 'what to learn').choices(PART_NAMES).makeOptionMandatory())
    .option('--method <name>', 'one of the methods below')
    .option('--set <key=value>', 'one of the method’s options; may be repeated', addSetting)
    .option('--no-lemmas', 'learn no lemmas or full tags with the tags, which is faster')
    .addOption(resourceOption())
    .requiredOption('--out <model>', 'the model file to write')
    .addHelpText('after', describeMethods)
  return withInputOptions(command).action(train)
}
