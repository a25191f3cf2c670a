import { text as readAll } from 'node:stream/consumers'
import { Command, Option } from 'commander'
import { InputError } from '../../core/base/errors'
import { goldFor } from '../../core/corpus/gold'
import { type Sentence, wordsOf } from '../../core/corpus/sentence'
import type { Pcfg } from '../../core/tasks/constituency/grammar/pcfg'
import { inferGrammar } from '../../core/tasks/constituency/grammars/crespi-reghizzi'
import { CykTable, formatProbability, type TableCell } from '../../core/tasks/constituency/grammars/cyk'
import {
  type Estimator,
  ESTIMATORS,
  MOST_SYMBOLS,
  randomGrammar,
  reestimatePcfg,
} from '../../core/tasks/constituency/grammars/estimation'
import { type Simplification, SIMPLIFICATIONS, simplify } from '../../core/tasks/constituency/grammars/normal-form'
import { grammarOf, writeGrammar, writeProduction } from '../../core/tasks/constituency/grammars/notation'
import { prepare, type PreparedGrammar } from '../../core/tasks/constituency/grammars/prepared'
import { findRules, readOffGrammar } from '../../core/tasks/constituency/grammars/read-off'
import {
  fixedBrackets,
  type LocatedSample,
  readSamples,
  TERMINAL_KINDS,
  type TerminalKind,
  terminalMapperFor,
  terminalsIn,
  terminalsOf,
} from '../../core/tasks/constituency/grammars/samples'
import { printDerivation } from '../../core/tasks/constituency/grammars/trees'
import { losesProbability, renormalise, uselessSymbols } from '../../core/tasks/constituency/grammars/useless'
import { fail } from '../failure'
import { type InputOptions, readLocated, readSentences, withInputOptions } from '../input'
import { print, warn } from '../output'
import { readText } from '../resources'
import { wholeNumber } from '../whole-number'
import { showProgress } from './models'

interface Options extends InputOptions {
  readonly strings?: boolean
  readonly brackets?: boolean
  readonly terminals: TerminalKind
  readonly method: Estimator
  readonly rounds: number
  readonly longest?: number
  readonly symbols: number
  readonly seed: number
  readonly normalForm?: boolean
  readonly table?: boolean
  readonly json?: boolean
}

type FileSample = LocatedSample & { readonly file: string; readonly sentence?: Sentence }

async function textOf(path: string): Promise<{ file: string; text: string }> {
  return path === '-' ? { file: '<stdin>', text: await readAll(process.stdin) } : { file: path, text: readText(path) }
}

async function openGrammar(path: string): Promise<Pcfg> {
  const { file, text } = await textOf(path)
  return grammarOf(text, file)
}

async function readTrees(paths: string[], options: Options): Promise<Sentence[]> {
  const trees = goldFor('tree', await readSentences(paths, options))
  return trees.length > 0 ? trees : fail(paths[0], 'there are no tagged trees', 'no hay árboles con etiquetas')
}

/** Converts sentences to the grammar's terminals or, with no grammar, to the kind that `--terminals` names. */
async function samplesIn(paths: string[], options: Options, grammar?: Pcfg): Promise<FileSample[]> {
  const samples: FileSample[][] = []
  for (const path of paths) {
    if (options.strings) {
      const { file, text } = await textOf(path)
      samples.push(readSamples(text, options.brackets ?? false, file).map((sample) => ({ ...sample, file })))
      continue
    }
    const { file, sentences, lines } = await readLocated(path, options)
    const spell = grammar
      ? terminalMapperFor(grammar, sentences)
      : (one: Sentence) => terminalsOf(one, options.terminals)
    const found = sentences.map((sentence, index) => {
      const brackets = options.brackets ? fixedBrackets(sentence) : []
      return { file, line: lines[index], sentence, terminals: spell(sentence), brackets }
    })
    if (found.some(({ terminals }) => terminals.includes('')))
      fail(file, 'some words have no tag; try --terminals words', 'hay palabras sin etiqueta; prueba --terminals words')
    samples.push(found)
  }
  return samples.flat().length > 0 ? samples.flat() : fail(paths[0], 'there are no sentences', 'no hay oraciones')
}

function reportOutside({ file, line }: FileSample, detail = ''): void {
  warn(`${file}:${line}: the sentence is outside the grammar${detail}`)
}

async function check(path: string): Promise<void> {
  const grammar = await openGrammar(path)
  const [symbols, useless] = [new Set(grammar.rules.map(({ left }) => left)), uselessSymbols(grammar)]
  if (useless.length > 0) warn(`${path}: no sentence uses ${useless.join(', ')}`)
  await print(`${grammar.rules.length} rules, ${symbols.size} non-terminals, ${terminalsIn(grammar).size} terminals\n`)
}

async function listRules(path: string, paths: string[], options: Options): Promise<void> {
  const [grammar, trees] = [await openGrammar(path), await readTrees(paths, options)]
  const lines = findRules(grammar, trees).map(({ count, examples: [first] }, index) => {
    const example = count > 0 ? wordsOf(trees[first.sentence]).slice(first.start, first.end).join(' ') : ''
    const rule = grammar.rules[index]
    return `${writeProduction(rule)}\t${formatProbability(Math.log(rule.probability))}\t${count}\t${example}\n`
  })
  await print(lines.join(''))
}

async function infer(paths: string[], options: Options): Promise<void> {
  const samples = (await samplesIn(paths, { ...options, brackets: true })).filter(
    ({ sentence }) => !sentence || sentence.tree,
  )
  if (samples.length === 0) fail(paths[0], 'there are no trees; for bare brackets, add --strings', 'no hay árboles')
  const { grammar, profiles } = inferGrammar(samples)
  await print(writeGrammar(grammar, profiles))
}

async function printSimplified(path: string, { to, rescale }: { to: Simplification; rescale?: true }): Promise<void> {
  const grammar = await openGrammar(path)
  if (!rescale && losesProbability(grammar))
    warn(`${path}: some rules lead to no sentence, so those left sum to less than 1; --rescale mends that`)
  await print(writeGrammar(simplify(rescale ? renormalise(grammar).grammar : grammar, to)))
}

/** Prints the CYK table with a row for each span length and a column for each first word. */
function printTable(cells: readonly TableCell[], terminals: readonly string[]): string {
  const rows = terminals.map((): string[] => [])
  for (const { start, end, entries } of cells)
    rows[end - start - 1][start] = entries.map(({ symbol }) => symbol).join(',') || '-'
  return [terminals, ...rows].map((row) => `${row.join('\t')}\n`).join('')
}

function tableOf(grammar: PreparedGrammar, { terminals, file, line }: FileSample): CykTable {
  try {
    return new CykTable(grammar, terminals)
  } catch (error) {
    throw error instanceof InputError ? new InputError(error.faults.map((fault) => ({ ...fault, file, line }))) : error
  }
}

async function parse(path: string, paths: string[], options: Options): Promise<void> {
  const grammar = await openGrammar(path)
  const prepared = prepare(grammar, options.normalForm ? 'chomsky' : 'useless')
  for (const sample of await samplesIn(paths, options, grammar)) {
    const { terminals, sentence } = sample
    const table = tableOf(prepared, sample)
    const { logProbability, logBest, tree: best, unknown } = table.analysis()
    if (!best) reportOutside(sample, unknown.length > 0 ? `, which lacks ${unknown.join(', ')}` : '')
    const [tree, cells] = [best && printDerivation(best, sentence), options.table ? table.describe() : undefined]
    if (options.json) await print(`${JSON.stringify({ terminals, logProbability, logBest, tree, cells })}\n`)
    else {
      const line = [formatProbability(logProbability), formatProbability(logBest), tree ?? ''].join('\t')
      await print(`${line}\n${cells ? printTable(cells, terminals) : ''}`)
    }
  }
}

async function estimate(path: string, paths: string[], options: Options): Promise<void> {
  const { method, rounds, longest = Infinity } = options
  const first = await openGrammar(path)
  const samples = (await samplesIn(paths, options, first)).filter(({ terminals }) => terminals.length <= longest)
  const progress = showProgress('estimating')
  const { grammar, logLikelihoods, outside } = reestimatePcfg(first, samples, { method, rounds, progress })
  progress(1)
  for (const index of outside) reportOutside(samples[index], options.brackets ? ', or its brackets are' : '')
  if (outside.length === samples.length)
    fail(path, 'the grammar derives none of the sentences', 'no deriva ninguna oración')
  logLikelihoods.forEach((value, round) => warn(`round ${round}: log-likelihood ${value.toFixed(4)}`))
  await print(writeGrammar(grammar))
}

async function printRandom(paths: string[], options: Options): Promise<void> {
  const terminals = (await samplesIn(paths, options)).flatMap((sample) => sample.terminals)
  await print(writeGrammar(randomGrammar(terminals, options.symbols, options.seed)))
}

export function grammarCommand(): Command {
  const command = new Command('grammar').description('make, simplify, apply and re-estimate probabilistic grammars')
  const onGrammar = (name: string, description: string): Command =>
    command.command(name).description(description).argument('<grammar>', 'a file in NLTK notation, or -')
  const withFiles = (subcommand: Command): Command =>
    withInputOptions(subcommand.argument('<file...>', 'corpus files, or -'))
  const fromFiles = (name: string, description: string): Command =>
    withFiles(command.command(name).description(description)).addOption(
      new Option('--terminals <kind>', 'what the terminals are').choices(TERMINAL_KINDS).default('tags'),
    )
  const strings = (): Option => new Option('--strings', 'each line of the files is terminals parted by spaces')

  fromFiles('read', 'read a grammar off trees').action(async (paths: string[], options: Options) =>
    print(writeGrammar(readOffGrammar(await readTrees(paths, options), options.terminals))),
  )
  fromFiles('infer', 'infer a grammar from brackets, ignoring their labels (Crespi-Reghizzi)')
    .addOption(strings())
    .action(infer)
  fromFiles('random', 'print all the rules in normal form with random probabilities, to re-estimate')
    .addOption(strings())
    .option('--symbols <n>', 'how many non-terminals', wholeNumber(1, MOST_SYMBOLS), 8)
    .option('--seed <n>', 'for the random numbers', wholeNumber(1, 1e9), 1)
    .action(printRandom)
  onGrammar('check', 'report a grammar’s mistakes and useless symbols').action(check)
  withFiles(onGrammar('rules', 'print each rule with its probability, its count in the trees and an example')).action(
    listRules,
  )
  onGrammar('simplify', 'remove useless symbols, empty rules and unit rules, and convert to Chomsky normal form')
    .addOption(new Option('--to <step>', 'the last step to take').choices(SIMPLIFICATIONS).default('chomsky'))
    .option('--rescale', 'share out the probability of derivations that never end')
    .action(printSimplified)
  withFiles(onGrammar('parse', 'print each sentence’s probability, that of its best tree, and that tree'))
    .addOption(strings())
    .option('--table', 'also print the CYK table')
    .option('--normal-form', 'fill the table with the symbols of the Chomsky normal form')
    .option('--json', 'print one JSON object for each sentence')
    .action(parse)
  withFiles(onGrammar('estimate', 'fit a grammar’s probabilities to sentences'))
    .addOption(strings())
    .addOption(new Option('--method <name>', 'the algorithm').choices(ESTIMATORS).default('inside-outside'))
    .option('--rounds <n>', 'the most rounds', wholeNumber(1, 10_000), 10)
    .option('--brackets', 'count only the trees that have the sentences’ brackets')
    .option('--longest <n>', 'leave out sentences of more words', wholeNumber(1, 10_000))
    .action(estimate)
  return command
}
