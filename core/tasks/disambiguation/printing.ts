// Prints rule traces and rule reports as text.
import { wordsOf } from '../../corpus/sentence'
import type { Reading } from '../morphology/analyser'
import type { RuleLocation } from './cohort'
import type { Disambiguation } from './disambiguator'
import { printUnit } from './mps'
import { type AmbiguityCounts, byCount, mostFrequent, type RuleReport, type WordOccurrence } from './report'

const MOST_AMBIGUITIES = 20
const MOST_CONTEXTS = 5
const CONTEXT_WORDS = 3

const nameOf = ({ resource, line }: RuleLocation): string => `${resource === 'mps' ? 'MPS' : 'CG'}:${line}`

/** After CG-3's trace: a removed reading starts with `;` and names its rule. */
export function printCohorts({ cohorts }: Disambiguation): string {
  const lineOf = ({ lemma, tag }: Reading): string => `\t"${lemma}" ${tag}`
  const lines = cohorts.flatMap(({ form, readings, firings }) => [
    `"<${form}>"`,
    ...readings.map(lineOf),
    ...firings.flatMap(({ rule, removed }) => removed.map((reading) => `;${lineOf(reading)} ${nameOf(rule)}`)),
  ])
  return `${lines.join('\n')}\n`
}

/** In SMORPH's notation, with the words that MPS joined as one. */
export function printUnits({ cohorts, joined }: Disambiguation): string {
  const units = cohorts.flatMap((cohort, word) => {
    const unit = joined.find(({ start, end }) => start <= word && word < end)
    return !unit ? { cohort, start: word, end: word + 1 } : unit.start === word ? unit : []
  })
  return `${units.map(printUnit).join('\n')}\n`
}

interface CountSummary {
  readonly count: number
  readonly approvedAs: Record<string, number>
  readonly example: string
}

/** A report as plain data. */
export interface RuleReportSummary {
  readonly totals: RuleReport['totals']
  readonly rules: readonly { rule: string; fired: number; right: number; wrong: number; mistakes: string[] }[]
  readonly ambiguities: readonly (CountSummary & {
    tags: string
    words: string[]
    contexts: (CountSummary & { before: string; after: string })[]
  })[]
}

function inContext({ sentence, word }: WordOccurrence): string {
  return wordsOf(sentence)
    .map((form, at) => (at === word ? `[${form}]` : form))
    .slice(Math.max(0, word - CONTEXT_WORDS), word + CONTEXT_WORDS + 1)
    .join(' ')
}

function summariseCounts({ count, tags, example }: AmbiguityCounts): CountSummary {
  return { count, approvedAs: Object.fromEntries(mostFrequent(tags)), example: inContext(example) }
}

export function summarise({ totals, rules, ambiguities }: RuleReport): RuleReportSummary {
  return {
    totals,
    rules: rules.map((record) => {
      const { fired, right, wrong, mistakes } = record
      return { rule: nameOf(record), fired, right, wrong, mistakes: mistakes.map(inContext) }
    }),
    ambiguities: byCount(ambiguities.values()).map((ambiguity) => ({
      tags: ambiguity.name,
      ...summariseCounts(ambiguity),
      words: mostFrequent(ambiguity.words).map(([word]) => word),
      contexts: byCount(ambiguity.contexts.values())
        .slice(0, MOST_CONTEXTS)
        .map((context) => ({ before: context.before, after: context.after, ...summariseCounts(context) })),
    })),
  }
}

export function printSummary({ totals, rules, ambiguities }: RuleReportSummary): string {
  const { words, ambiguousBefore, ambiguousAfter, approved, rightBefore, rightAfter } = totals
  const lines = [
    `ambiguous words: ${ambiguousBefore} before the rules and ${ambiguousAfter} after, of ${words}`,
    `approved words with their right reading: ${rightBefore} before and ${rightAfter} after, of ${approved}`,
    '',
    'rule\tfired\tright\twrong\tfirst mistake',
    ...rules.map(({ rule, fired, right, wrong, mistakes }) => [rule, fired, right, wrong, ...mistakes.slice(0, 1)]),
    '',
    'words\tremaining ambiguity, and its contexts',
    ...ambiguities
      .slice(0, MOST_AMBIGUITIES)
      .flatMap(({ count, tags, words, contexts }) => [
        [count, tags, words.join(' ')],
        ...contexts.map((one) => [`  ${one.count}`, `${one.before || '>>>'} _ ${one.after || '<<<'}`, one.example]),
      ]),
  ]
  return lines.map((line) => `${[line].flat().join('\t')}\n`).join('')
}
