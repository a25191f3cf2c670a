// Trains the rule chunker: chooses the words to lexicalise, extracts rules, and prunes them (Cardie and Pierce 1998).
import { hasLayer } from '../../../corpus/layers/kinds'
import { type Sentence, tagsOf, wordsOf } from '../../../corpus/sentence'
import type { Training } from '../../../ml/method'
import {
  atLeast,
  closedWords,
  frequenciesOf,
  frequentWords,
  holdOut,
  oftenWrongWords,
} from '../../tagging/lexical/word-lists'
import { misplacedWords } from '../misplaced'
import { Matcher } from './matcher'
import { extractRules, prune, type Round, wasUsed } from './pruning'
import type { ScoredRule } from './rule'
import { writeRule } from './text'

export interface LearnedRules {
  readonly rules: readonly ScoredRule[]
  readonly rounds: readonly Round[]
}

/** With fewer sentences, a held-out fifth would use too few rules, so all the sentences are used for pruning. */
const MIN_SENTENCES_TO_HOLD_OUT = 200

/** The paper's PP, SBAR and VP, and their Spanish counterparts. */
const AMBIGUOUS_CHUNKS = /^(PP|SBAR|VP|SP|SV)$/i

function wordsToLexicalise(
  training: Training<unknown>,
  sentences: readonly Sentence[],
  pruning: readonly Sentence[],
): string[] {
  // The paper's threshold of 200 is about one word in a thousand.
  const words = sentences.reduce((sum, { tokens }) => sum + tokens.length, 0)
  const minCount = (share: number): number => Math.max(2, share * words)
  switch (training.options.lexicalize) {
    case 'wcc':
      return closedWords(sentences, training.setup.tagset, 2)
    case 'whf':
      return frequentWords(sentences, minCount(1 / 1000))
    case 'wch': {
      const isInside = ({ chunks = [] }: Sentence, index: number): boolean =>
        chunks.some(({ label, start, end }) => start <= index && index < end && AMBIGUOUS_CHUNKS.test(label))
      return atLeast(frequenciesOf(sentences, isInside), minCount(1 / 10_000))
    }
    case 'wte': {
      const plain = learnRules({
        ...training,
        options: { ...training.options, lexicalize: 'none' },
        progress: () => {},
      })
      const matcher = new Matcher(plain.rules)
      return oftenWrongWords(pruning, (gold) => misplacedWords(gold, matcher.match(wordsOf(gold), tagsOf(gold))))
    }
    default:
      return []
  }
}

/** The rules of `inherited` are pruned like the others, but not dropped for being unused. */
export function learnRules(training: Training<unknown>, inherited: readonly ScoredRule[] = []): LearnedRules {
  const { options, progress } = training
  const sentences = training.sentences.filter((sentence) => hasLayer(sentence, 'tags'))
  const pruning = sentences.length < MIN_SENTENCES_TO_HOLD_OUT ? sentences : holdOut(sentences).heldOut
  const old = new Map(inherited.map((rule) => [writeRule(rule), rule]))
  const extracted = extractRules(sentences, new Set(wordsToLexicalise(training, sentences, pruning)))
  const initial = [...inherited, ...extracted.filter((rule) => !old.has(writeRule(rule)))]
  const settings = { threshold: Number(options.threshold), stop: Number(options.stop) }
  const { rules: pruned, rounds } = prune(initial, pruning, settings, (round) => progress(round / (round + 3)))
  // A rule that the pruning sentences lack is still worth keeping if the others had it more than once.
  const repeated = new Set(extracted.filter(({ count }) => count > 1).map(writeRule))
  const rules = pruned.flatMap((rule) =>
    wasUsed(rule)
      ? rule
      : (old.get(writeRule(rule)) ?? (options['drop-unused'] && !repeated.has(writeRule(rule)) ? [] : rule)),
  )
  // Dropping what was never used cannot change F on the same sentences.
  if (rules.length < pruned.length) rounds.push({ rules: rules.length, f1: rounds[rounds.length - 1].f1 })
  return { rules, rounds }
}
