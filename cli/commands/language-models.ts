import { writeFileSync } from 'node:fs'
import { Command, InvalidArgumentError, Option } from 'commander'
import { type Sentence, wordsOf } from '../../core/corpus/sentence'
import { SMOOTHINGS } from '../../core/ml/automata/ngram-model'
import { CLUSTERINGS, MOST_CLASSES } from '../../core/tasks/clustering/cluster'
import { type ArpaOptions, exportArpa } from '../../core/tasks/language-models/arpa'
import { compareLanguageModels, type ComparisonOptions } from '../../core/tasks/language-models/comparison'
import { CATEGORIES, DEFAULT_OPTIONS, HIGHEST_ORDER } from '../../core/tasks/language-models/options'
import { PREFIX_METHODS } from '../../core/tasks/language-models/prefix'
import { surprisalsOf } from '../../core/tasks/language-models/surprisal'
import { divideTexts } from '../../core/tasks/language-models/texts'
import { withFileErrors } from '../failure'
import { type InputOptions, readSentences, withInputOptions } from '../input'
import { print } from '../output'
import { wholeNumber } from '../whole-number'
import { showProgress } from './models'
import { printPerplexities } from './perplexity-table'

interface PerplexityOptions extends InputOptions, ComparisonOptions {
  readonly heldOut?: string
  readonly test?: string
  readonly json?: boolean
}

const FILES_HELP = 'raw text or corpus files, or - for standard input'
const MAX_COUNT_CUTOFF = 1000

function listOption(flags: string, meaning: string, names: readonly string[], defaults: readonly string[]): Option {
  function parse(list: string): string[] {
    const chosen = list === 'none' ? [] : list.split(',').map((name) => name.trim())
    if (chosen.every((name) => names.includes(name))) return names.filter((name) => chosen.includes(name))
    throw new InvalidArgumentError(`It must be none, or some of ${names.join(', ')}.`)
  }
  return new Option(flags, `${meaning}: none, or some of ${names.join(', ')}`)
    .argParser(parse)
    .default(defaults, defaults.join())
}

function withNgramOptions(command: Command): Command {
  const { smoothing, leastCount, classes } = DEFAULT_OPTIONS
  return withInputOptions(
    command
      .addOption(new Option('--smoothing <name>', 'how to smooth the n-grams').choices(SMOOTHINGS).default(smoothing))
      .option('--least-count <n>', 'a word seen fewer times is unknown', wholeNumber(1, MAX_COUNT_CUTOFF), leastCount)
      .option('--classes <n>', 'how many word classes to induce', wholeNumber(1, MOST_CLASSES), classes),
  )
}

async function measure(files: string[], options: PerplexityOptions): Promise<void> {
  const read = async (file?: string): Promise<Sentence[] | undefined> =>
    file === undefined ? undefined : readSentences([file], options)
  const corpus = await readSentences(files, options)
  const texts = divideTexts(corpus, { heldOut: await read(options.heldOut), test: await read(options.test) })
  const progress = showProgress('measuring')
  const table = compareLanguageModels(texts, options, progress)
  progress(1)
  const rows = table.rows.map((row) => ({ ...row, name: row.name.en }))
  await print(options.json ? `${JSON.stringify({ ...table, rows })}\n` : printPerplexities(table))
}

async function writeArpa(files: string[], options: InputOptions & ArpaOptions & { members?: string }): Promise<void> {
  const { method, members: file } = options
  if ((method === undefined) !== (file === undefined))
    throw new Error('a model of classes needs both --method and --members')
  const progress = showProgress('training')
  const { arpa, members = '' } = exportArpa((await readSentences(files, options)).map(wordsOf), options, progress)
  progress(1)
  if (file !== undefined) withFileErrors(file, () => writeFileSync(file, members))
  await print(arpa)
}

async function listSurprisals(files: string[], options: InputOptions): Promise<void> {
  const sentences = await readSentences(files, options)
  const progress = showProgress('scoring')
  const bits = surprisalsOf(sentences, progress)
  progress(1)
  for (const [at, sentence] of sentences.entries()) {
    const rounded = bits[at].map((one) => Number(one.toFixed(2)))
    await print(`${JSON.stringify({ words: wordsOf(sentence), bits: rounded.slice(0, -1), end: rounded.at(-1) })}\n`)
  }
}

export function perplexityCommand(): Command {
  const command = new Command('perplexity')
    .description('train word n-grams, class n-grams and their hybrids with a grammar, and compare their perplexities')
    .argument('<file...>', `the training text: ${FILES_HELP}`)
    .option('--held-out <file>', 'the text on which to fit the weights (default: a tenth of the training text)')
    .option('--test <file>', 'the text to test on (default: the last tenth of the training text)')
    .addOption(listOption('--categories <list>', 'what classes and grammars are made of', CATEGORIES, CATEGORIES))
    .addOption(listOption('--prefixes <list>', 'how the hybrids find prefix probabilities', PREFIX_METHODS, ['lri']))
    .option('--json', 'print JSON')
  return withNgramOptions(command).action(measure)
}

export function arpaCommand(): Command {
  const command = new Command('arpa')
    .description('train smoothed n-grams of words or of classes, and print them in the ARPA format')
    .argument('<file...>', FILES_HELP)
    .option('--order <n>', 'the length of the n-grams', wholeNumber(1, HIGHEST_ORDER), 3)
    .addOption(new Option('--method <name>', 'model the classes of this clustering').choices(Object.keys(CLUSTERINGS)))
    .option('--members <file>', 'where to write the words of each class, with their probabilities')
  return withNgramOptions(command).action(writeArpa)
}

export function surprisalCommand(): Command {
  const command = new Command('surprisal')
    .description('print how unexpected each word is in bits, given the other sentences, as one JSON line a sentence')
    .argument('<file...>', FILES_HELP)
  return withInputOptions(command).action(listSurprisals)
}
