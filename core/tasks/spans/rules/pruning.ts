// Cardie and Pierce's learner (1998), extended to every type of chunk: each chunk seen becomes a rule, and the rules
// that do more harm than good on other sentences are pruned, round after round.
import { getOrInsert, ranked, tally } from '../../../base/maps'
import { percent } from '../../../base/percent'
import { type Sentence, tagsOf, wordsOf } from '../../../corpus/sentence'
import type { LabelledSpan } from '../../../corpus/values'
import { Matcher } from './matcher'
import { benefitOf, type ChunkRule, type RuleItem, type ScoredRule } from './rule'
import { writeItems } from './text'

/** The size of the grammar, and its F on the pruning sentences. */
export interface Round {
  readonly rules: number
  readonly f1: number
}

export interface Pruning {
  /** A rule that was used must have a benefit above this. */
  readonly threshold: number
  /** The paper's m: pruning ends with a round that removes no more rules than this. */
  readonly stop: number
}

export interface Extracted extends ChunkRule {
  /** How many chunks gave it. */
  readonly count: number
}

/**
 * The rules of all the chunks, commonest first. A run of tags keeps only its commonest label, or the next commonest
 * would take its place at each round. A rule that names words comes with the plain one, for all other words.
 */
export function extractRules(sentences: readonly Sentence[], lexicalised: ReadonlySet<string>): Extracted[] {
  const found = new Map<string, { items: readonly RuleItem[]; labels: Map<string, number> }>()
  const add = (label: string, items: readonly RuleItem[]): void =>
    tally(getOrInsert(found, writeItems(items), () => ({ items, labels: new Map<string, number>() })).labels, label)
  for (const { tokens, chunks = [] } of sentences)
    for (const { label, start, end } of chunks) {
      const items = tokens.slice(start, end).map(({ form, tag }) => {
        const word = form.toLowerCase()
        return { tag: tag?.value ?? '', ...(lexicalised.has(word) && { word }) }
      })
      add(label, items)
      if (items.some(({ word }) => word))
        add(
          label,
          items.map(({ tag }) => ({ tag })),
        )
    }
  const rules = [...found.values()].map(({ items, labels }) => {
    const [[label, count]] = ranked(labels)
    return { label, items, count }
  })
  return rules.sort((a, b) => b.count - a.count)
}

/** A wrong match is not blamed when every gold chunk that it touches was already broken by an earlier match. */
export function scoreRules(
  rules: readonly ChunkRule[],
  sentences: readonly Sentence[],
): { scored: ScoredRule[]; f1: number } {
  const scored = rules.map(({ label, items }) => ({ label, items, right: 0, wrong: 0, blamed: 0 }))
  const matcher = new Matcher(scored)
  let [correct, total] = [0, 0]
  for (const sentence of sentences) {
    const gold: readonly LabelledSpan[] = sentence.chunks ?? []
    const matches = matcher.match(wordsOf(sentence), tagsOf(sentence))
    total += gold.length + matches.length
    matches.forEach(({ rule, label, start, end }, index) => {
      const touched = gold.filter((chunk) => chunk.start < end && start < chunk.end)
      if (touched.some((chunk) => chunk.start === start && chunk.end === end && chunk.label === label)) {
        rule.right++
        correct++
        return
      }
      rule.wrong++
      const reached = matches[index - 1]?.end ?? 0
      if (!touched.length || touched.some((chunk) => chunk.start >= reached)) rule.blamed++
    })
  }
  return { scored, f1: percent(2 * correct, total) }
}

export const wasUsed = ({ right, wrong }: ScoredRule): boolean => right + wrong > 0

/** Rules that are never used stay. The rounds start with the unpruned grammar and end with the one returned. */
export function prune(
  initial: readonly ChunkRule[],
  sentences: readonly Sentence[],
  { threshold, stop }: Pruning,
  onRound: (round: number) => void = () => {},
): { rules: ScoredRule[]; rounds: Round[] } {
  const rounds: Round[] = []
  for (let rules = initial, isLast = false; ;) {
    const { scored, f1 } = scoreRules(rules, sentences)
    onRound(rounds.push({ rules: scored.length, f1 }))
    rules = scored.filter((rule) => !(rule.right + rule.blamed) || benefitOf(rule) > threshold)
    if (isLast || rules.length === scored.length) return { rules: scored, rounds }
    isLast = scored.length - rules.length <= stop
  }
}
