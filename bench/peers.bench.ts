// Glosa and its peers in turn, as whole processes, on one core and the same data.
import { execFileSync, spawnSync } from 'node:child_process'
import { closeSync, openSync, writeFileSync } from 'node:fs'
import { withChunks } from '../core/corpus/layers/spans'
import { type Sentence, tagsOf, textOf } from '../core/corpus/sentence'
import { chunksFromLabels, labelsFromChunks } from '../core/io/formats/chunk-labels'
import { readCorpus } from '../core/io/formats/read'
import { evaluate } from '../core/metrics/evaluate'
import { corpus } from '../scripts/starters/corpora'
import { type Benchmark, CLI, corpusFile, type Figure, percentile, scratchFile } from './benchmark'
import { installCrfsuite, installWink } from './peers/install'

const ROUNDS = Number(process.env.GLOSA_ROUNDS ?? 3)
const ONE_CORE = spawnSync('taskset', ['-c', '0', 'true']).status === 0 ? ['taskset', '-c', '0'] : []
const GLOSA = [process.execPath, CLI]
const TRAININGS = [
  ['EWT', 'ewt/PART.conllu', 'tag'],
  ['CoNLL-2000', 'conll2000/PART.conll', 'chunk'],
  ['AnCora', 'ancora/PART.conll', 'tag'],
] as const

type Task = (typeof TRAININGS)[number][2]

function secondsOf(command: readonly string[]): number {
  const [program, ...args] = [...ONE_CORE, ...command]
  const output = openSync(scratchFile('output'), 'w')
  const started = performance.now()
  execFileSync(program, args, { stdio: ['ignore', output, 'pipe'] })
  closeSync(output)
  return (performance.now() - started) / 1000
}

/** How many times as fast Glosa is: the median of the rounds, with their range. */
function race(name: string, glosa: readonly string[], peer: readonly string[], atLeast?: number): Figure {
  const rounds = Array.from({ length: ROUNDS }, () => [secondsOf(glosa), secondsOf(peer)])
  const ratios = rounds.map(([ours, theirs]) => theirs / ours)
  const [ours, theirs] = [0, 1].map((side) =>
    percentile(
      rounds.map((round) => round[side]),
      0.5,
    ).toFixed(2),
  )
  const note = `${Math.min(...ratios).toFixed(2)} to ${Math.max(...ratios).toFixed(2)}; ${ours} s against ${theirs} s`
  return { name, value: percentile(ratios, 0.5), unit: 'times as fast', atLeast, note }
}

/** All the English text there is, again and again, in paragraphs of five sentences. */
function millionWords(): string {
  const sentences = ['ewt/train.conllu', 'gum/train.conllu', 'ewt/dev.conllu', 'ewt/test.conllu'].flatMap((file) =>
    corpus(file),
  )
  let text = ''
  for (let words = 0, count = 0; words < 1_000_000; count++) {
    const sentence = sentences[count % sentences.length]
    text += textOf(sentence) + (count % 5 === 4 ? '\n\n' : ' ')
    words += sentence.tokens.length
  }
  writeFileSync(scratchFile('million.txt'), text)
  return scratchFile('million.txt')
}

function columnsFor(task: Task, sentences: readonly Sentence[], name: string): string {
  const lines = sentences.map((sentence) => {
    const { tokens, chunks = [] } = sentence
    const labels = task === 'tag' ? tagsOf(sentence) : labelsFromChunks(chunks, tokens.length)
    return tokens.map(({ form, tag }, word) => `${form}\t${tag?.value}\t${labels[word]}\n`).join('')
  })
  writeFileSync(scratchFile(name), `${lines.join('\n')}\n`)
  return scratchFile(name)
}

function scoreOf(task: Task, gold: readonly Sentence[], predicted: readonly Sentence[]): number {
  const { tags, chunks } = evaluate(gold, predicted)
  return (task === 'tag' ? tags?.accuracy : chunks?.f1) ?? NaN
}

function outputOf([program, ...args]: readonly string[], input?: string): string {
  return execFileSync(program, args, { input, encoding: 'utf8', maxBuffer: 2 ** 28 })
}

function glosaAnswers(task: Task, gold: readonly Sentence[], model: string): Sentence[] {
  const bare = gold.map((one) => ({
    words: one.tokens.map(({ form }) => form),
    tags: task === 'tag' ? undefined : tagsOf(one),
  }))
  const input = bare.map((record) => JSON.stringify(record)).join('\n')
  return readCorpus(outputOf([...GLOSA, 'annotate', '-', '--model', model, '--to', 'jsonl'], input), { file: '' })
    .sentences
}

function withLabels(task: Task, gold: readonly Sentence[], all: string[]): Sentence[] {
  return gold.map((sentence) => {
    const labels = all.splice(0, sentence.tokens.length)
    if (task === 'chunk') return withChunks(sentence, chunksFromLabels(labels, 'file'), 'file')
    const tokens = sentence.tokens.map((token, word) => ({
      ...token,
      tag: { value: labels[word], origin: 'file' as const },
    }))
    return { ...sentence, tokens }
  })
}

const peers: Benchmark = (report) => {
  const text = millionWords()
  const wink = [process.execPath, installWink(), text]
  const annotate = [...GLOSA, 'annotate', text, '--model', 'en-upos']
  report(
    race(
      'a million raw words to word/UPOS, against wink-nlp',
      [...annotate, '--layers', 'tags', '--to', 'tagged'],
      wink,
      1.5,
    ),
  )
  report(
    race('the same to CoNLL-U, with lemmas, which wink-nlp is not asked for', [...annotate, '--layers', 'tags'], wink),
  )
  const crfsuite = installCrfsuite()
  const [ours, theirs] = [scratchFile('glosa.model'), scratchFile('crfsuite.model')]
  for (const [title, files, task] of TRAININGS) {
    const [train, test] = ['train', 'test'].map((part) => files.replace('PART', part))
    const glosa = [...GLOSA, 'train', corpusFile(train), '--task', task, '--no-lemmas', '--out', ours]
    const peer = [crfsuite, 'train', task, columnsFor(task, corpus(train), 'train.tsv'), theirs]
    report(race(`training on ${title}, against CRFsuite`, glosa, peer, 2))
    const gold = corpus(test)
    const labels = outputOf([crfsuite, 'label', task, columnsFor(task, gold, 'test.tsv'), theirs]).split('\n')
    const atLeast = Number(scoreOf(task, gold, withLabels(task, gold, labels)).toFixed(2))
    report({
      name: '  its score, against CRFsuite’s',
      value: scoreOf(task, gold, glosaAnswers(task, gold, ours)),
      atLeast,
    })
  }
}

export default peers
