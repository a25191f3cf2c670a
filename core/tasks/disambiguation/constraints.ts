// Applies a Constraint Grammar (Karlsson 1990; lectures of Gómez Hidalgo), in the rule order of CG-3.
import type { Reading } from '../morphology/analyser'
import { type Cohort, replaceReadings, type RuleLocation, type SymbolsOf } from './cohort'

/** A reading as a rule sees it. */
interface ReadingInWindow {
  readonly reading?: Reading
  readonly form?: string
  readonly lemma?: string
  readonly symbols: ReadonlySet<string>
  /** `start` is a virtual word before the first. `end` marks the last word. */
  readonly edge?: 'start' | 'end'
}

export type ReadingTest = (subject: ReadingInWindow) => boolean

export interface ContextTest {
  /** `NEGATE` inverts this test with its links, and `NOT` this test alone. */
  readonly negated: boolean
  readonly not: boolean
  readonly offset: number
  /** Whether every reading must match. */
  readonly careful: boolean
  /** `*` stops at the first word that matches, and `**` goes on until the links hold too. */
  readonly scan?: 'first' | 'all'
  readonly test: ReadingTest
  readonly barrier?: ReadingTest
  readonly carefulBarrier?: ReadingTest
  readonly link?: ContextTest
}

export interface Constraint {
  readonly place: RuleLocation
  readonly selects: boolean
  readonly target: ReadingTest
  readonly contexts: readonly ContextTest[]
}

export interface ConstraintGrammar {
  readonly before: readonly Constraint[]
  readonly sections: readonly (readonly Constraint[])[]
  readonly after: readonly Constraint[]
  /** Words after which no rule looks further. */
  readonly delimiters?: ReadingTest
}

/** The remaining readings of each word between two delimiters, after the virtual start word. */
type Window = (readonly ReadingInWindow[])[]

const NO_SYMBOLS = new Set<string>()

/** Memoised results by link and position. Without them, a chain of `**` links takes exponential time. */
type LinkResults = Map<ContextTest, boolean[]>

function holds(context: ContextTest, window: Window, origin: number, known?: LinkResults): boolean {
  const results = known && (known.get(context) ?? [])
  if (!results) return scanMatches(context, window, origin, context.link && new Map()) !== context.negated
  known.set(context, results)
  return (results[origin] ??= scanMatches(context, window, origin, known) !== context.negated)
}

function scanMatches(context: ContextTest, window: Window, origin: number, known?: LinkResults): boolean {
  const { not, offset, careful, scan, test, barrier, carefulBarrier, link } = context
  const step = Math.sign(offset)
  let at = origin + offset
  if (!window[at]) return not && !link
  for (; ; at += step) {
    const subjects = window[at]
    const anyMatches = subjects.some(test)
    const matches = careful ? subjects.every(test) : anyMatches
    const isLast =
      !scan ||
      !window[at + step] ||
      (barrier && subjects.some(barrier)) ||
      (carefulBarrier && subjects.every(carefulBarrier))
    if (not) {
      if (matches) return false
      if (isLast) return !link || holds(link, window, at, known)
    } else {
      if (matches && (!link || holds(link, window, at, known))) return true
      if (isLast || (anyMatches && scan === 'first')) return false
    }
  }
}

/** Applies one rule to each word in turn, and says whether it changed any. */
function apply({ place, selects, target, contexts }: Constraint, window: Window, cohorts: readonly Cohort[]): boolean {
  let changed = false
  for (let at = 1; at < window.length; at++) {
    if (window[at].length < 2) continue
    const left = window[at].filter((subject) => target(subject) === selects)
    // A word never loses its last reading.
    if (left.length === 0 || left.length === window[at].length) continue
    if (!contexts.every((context) => holds(context, window, at))) continue
    window[at] = left
    replaceReadings(
      cohorts[at - 1],
      left.flatMap(({ reading }) => reading ?? []),
      place,
    )
    changed = true
  }
  return changed
}

/** Narrows the cohorts in place. Each section runs with all those before it, until nothing changes. */
export function applyConstraints(grammar: ConstraintGrammar, cohorts: readonly Cohort[], symbolsOf: SymbolsOf): void {
  const subjectsOf = ({ form, readings }: Cohort, edge?: 'end'): ReadingInWindow[] =>
    readings.length === 0
      ? [{ form, symbols: NO_SYMBOLS, edge }]
      : readings.map((reading) => ({ reading, form, lemma: reading.lemma, symbols: symbolsOf(reading.tag), edge }))
  for (let start = 0, end = 1; end <= cohorts.length; end++) {
    if (end < cohorts.length && !(grammar.delimiters && subjectsOf(cohorts[end - 1]).some(grammar.delimiters))) continue
    const words = cohorts.slice(start, end)
    const window: Window = [
      [{ symbols: NO_SYMBOLS, edge: 'start' }],
      ...words.map((cohort, index) => subjectsOf(cohort, index === words.length - 1 ? 'end' : undefined)),
    ]
    const run = (rules: readonly Constraint[]): boolean => rules.filter((rule) => apply(rule, window, words)).length > 0
    run(grammar.before)
    for (let count = 1; count <= grammar.sections.length; count++) {
      const rules = grammar.sections.slice(0, count).flat()
      while (run(rules));
    }
    run(grammar.after)
    start = end
  }
}
