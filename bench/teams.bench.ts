import { readFileSync } from 'node:fs'
import { Random } from '../core/base/random'
import { appendSentences } from '../core/corpus/position'
import type { Sentence } from '../core/corpus/sentence'
import { readCorpus } from '../core/io/formats/read'
import { blindCopy } from '../core/team/blind-copy'
import { mergeWork, type Work } from '../core/team/merge'
import { findPassages } from '../core/team/passages'
import { assignSentences } from '../core/team/share'
import { adjudicationStatusOf, teamAgreement } from '../core/team/survey'
import { type Benchmark, corpusFile } from './benchmark'

const WORDS = 1_000_000
const annotators = ['A', 'B', 'C']

/** What comes back from an annotator who approves every sentence, and gets one tag in 30 wrong. */
function returned(annotator: string, given: readonly Sentence[], random: Random): Work {
  const sentences = given.map((sentence): Sentence => ({
    ...sentence,
    tokens: sentence.tokens.map((token) =>
      random.below(30) ? token : { ...token, tag: { value: 'X', origin: 'person' } },
    ),
    approved: { tags: 'read' },
  }))
  const label = { en: 'Approve', es: 'Aprobar' }
  const history = given.map(({ id }, at) => ({ at: at + 1, annotator, label, undone: false, sentences: [id] }))
  return { versions: new Map([[annotator, sentences]]), history }
}

const teams: Benchmark = (report) => {
  const file = corpusFile('ewt/train.conllu')
  const { sentences } = readCorpus(readFileSync(file), { file })
  const copies = Math.ceil(WORDS / sentences.reduce((sum, { tokens }) => sum + tokens.length, 0))
  const truth = appendSentences(Array.from({ length: copies }, () => sentences).flat(), { existing: [], idPrefix: 's' })
  const gold = truth.map((sentence) => blindCopy(sentence, { kept: [], unaided: true }))
  const hands = assignSentences(gold.length, { annotators, overlap: 0.2, readers: 2 })
  const shared = {
    versions: new Map(hands.map((hand, at) => [annotators[at], hand.map((index) => gold[index])])),
    history: [],
  }
  const works = hands.map((hand, at) =>
    returned(
      annotators[at],
      hand.map((index) => truth[index]),
      new Random(at),
    ),
  )

  const timed = <Result>(name: string, work: () => Result): Result => {
    const started = performance.now()
    const result = work()
    report({ name: `${name}, a million words`, value: (performance.now() - started) / 1000, unit: 's' })
    return result
  }
  const { versions } = timed('Merging three annotators', () => mergeWork(shared, ...works))
  const { passages } = timed('Pairing their sentences', () => findPassages(gold, versions))
  timed('Agreement', () => teamAgreement(passages, annotators))
  timed('Finding every difference', () => passages.map((one) => adjudicationStatusOf(one)))
}

export default teams
