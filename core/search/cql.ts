// A query runs as a nondeterministic automaton, all its paths at once, so no pattern of words can make it backtrack.
import { type SearchColumns, spansInCell, type StringTable } from './columns'
import type { CqlCondition, CqlPattern } from './cql-syntax'
import type { Hit } from './hit'

type Test = (cells: SearchColumns['cells'], at: number) => boolean

/** A `word` state consumes one word, and a `span` state a whole span. The rest are epsilon moves, `start` and `end` only at such a boundary. */
interface State {
  readonly kind: 'word' | 'span' | 'start' | 'end' | 'fork'
  readonly test: Test | undefined
  /** Of the accepted spans that open at a word. */
  readonly lengths?: (cells: SearchColumns['cells'], at: number) => readonly number[]
  readonly marks: boolean
  readonly next: State[]
  /** The last step that reached this state. */
  step: number
}

/** A state that waits for a word, and the word that its path has marked. */
type Thread = readonly [state: State, marked: number | undefined]

function testOf(condition: CqlCondition, vocabulary: StringTable): Test {
  if (condition.kind === 'not') {
    const inner = testOf(condition.inner, vocabulary)
    return (cells, at) => !inner(cells, at)
  }
  if (condition.kind !== 'value') {
    const parts = condition.parts.map((part) => testOf(part, vocabulary))
    const decisive = condition.kind === 'any'
    return (cells, at) => {
      for (const part of parts) if (part(cells, at) === decisive) return decisive
      return !decisive
    }
  }
  const { column, accepts } = condition
  const known: (boolean | undefined)[] = []
  return (cells, at) => {
    const number = cells[column][at]
    while (known.length <= number) known.push(undefined)
    return (known[number] ??= accepts(vocabulary.values[number]))
  }
}

/** Whether the pattern asks for one whole span and nothing else. */
function isOneSpan(pattern: CqlPattern): boolean {
  if (!('items' in pattern)) return pattern.kind === 'span'
  return (pattern.kind === 'choice' || pattern.items.length === 1) && pattern.items.every(isOneSpan)
}

const fork = (next: State[]): State => ({ kind: 'fork', test: undefined, marks: false, next, step: 0 })

export class CqlMatcher {
  private readonly final = fork([])
  private readonly entry: State
  /** A hit's first word must pass one of these tests, which rejects most words cheaply. */
  private readonly firstWordTests: Test[] = []
  /** Set if the query is for one span. Spans inside another hit are then hits too. */
  private readonly spanStates?: State[]
  private step = 0

  constructor(
    pattern: CqlPattern,
    private readonly vocabulary: StringTable,
  ) {
    this.entry = this.build(pattern, this.final)
    const reached = new Set([this.entry])
    for (const { kind, test, next } of reached) {
      if (test && kind !== 'end') this.firstWordTests.push(test)
      else for (const state of next) reached.add(state)
    }
    if (isOneSpan(pattern)) this.spanStates = [...reached].filter(({ kind }) => kind === 'span')
  }

  /** From left to right, the longest hit at each word. Hits do not overlap. */
  hitsIn({ starts, cells }: SearchColumns): Hit[] {
    const hits: Hit[] = []
    for (let sentence = 0; sentence + 1 < starts.length; sentence++) {
      const [first, last] = [starts[sentence], starts[sentence + 1]]
      for (let at = first; at < last; at++) {
        if (!this.canStartAt(cells, at)) continue
        if (this.spanStates) {
          const lengths = this.spanStates.flatMap(
            (state) => (state.test?.(cells, at) && state.lengths?.(cells, at)) || [],
          )
          for (const length of new Set(lengths)) hits.push({ sentence, start: at - first, end: at - first + length })
          continue
        }
        const hit = this.longestAt(cells, first, at, last)
        if (!hit) continue
        hits.push({ sentence, ...hit })
        at = first + hit.end - 1
      }
    }
    return hits
  }

  private canStartAt(cells: SearchColumns['cells'], at: number): boolean {
    for (const test of this.firstWordTests) if (test(cells, at)) return true
    return false
  }

  private longestAt(
    cells: SearchColumns['cells'],
    first: number,
    from: number,
    last: number,
  ): Omit<Hit, 'sentence'> | undefined {
    let hit: Omit<Hit, 'sentence'> | undefined
    let arrivals: Thread[] = [[this.entry, undefined]]
    /** The threads that are inside a span, by how many words after `from` it ends. */
    const waiting: Thread[][] = []
    for (let at = from; arrivals.length > 0 || at - from < waiting.length; at++) {
      if (at - from < waiting.length) arrivals.push(...(waiting[at - from] ?? []))
      const pending = arrivals.reverse()
      arrivals = []
      this.step++
      for (let thread; (thread = pending.pop());) {
        const [state, marked] = thread
        const { kind, test, next } = state
        if (state.step === this.step) continue
        state.step = this.step
        if (state === this.final && at > from) hit = { start: from - first, end: at - first, marked }
        if (kind === 'word') {
          if (at < last && test?.(cells, at)) arrivals.push([next[0], state.marks ? at - first : marked])
          continue
        }
        if (kind === 'span') {
          for (const length of (at < last && test?.(cells, at) && state.lengths?.(cells, at)) || [])
            (waiting[at - from + length] ??= []).push([next[0], marked])
          continue
        }
        if (kind === 'start' && !(test ? at < last && test(cells, at) : at === first)) continue
        if (kind === 'end' && !(test ? at > first && test(cells, at - 1) : at === last)) continue
        for (let index = next.length; index--;) pending.push([next[index], marked])
      }
    }
    return hit
  }

  /** The entry to states that read the pattern and then go on to `next`. */
  private build(pattern: CqlPattern, next: State): State {
    if ('items' in pattern) {
      if (pattern.kind === 'choice') return fork(pattern.items.map((item) => this.build(item, next)))
      return pattern.items.reduceRight((rest, item) => this.build(item, rest), next)
    }
    if (pattern.kind === 'span') {
      const { column, accepts, condition } = pattern
      const known = new Map<number, number[]>()
      const lengths: State['lengths'] = (cells, at) => {
        const number = cells[column][at]
        const found =
          known.get(number) ??
          spansInCell(this.vocabulary.values[number]).flatMap(({ label, length }) => (accepts(label) ? length : []))
        known.set(number, found)
        return found
      }
      return { kind: 'span', test: testOf(condition, this.vocabulary), lengths, marks: false, next: [next], step: 0 }
    }
    if (pattern.kind !== 'repeat') {
      const test = pattern.condition && testOf(pattern.condition, this.vocabulary)
      return { kind: pattern.kind, test, marks: pattern.kind === 'word' && !!pattern.marked, next: [next], step: 0 }
    }
    const { inner, min, max } = pattern
    let entry = max === Infinity ? fork([next]) : next
    if (max === Infinity) entry.next.unshift(this.build(inner, entry))
    else for (let count = min; count < max; count++) entry = fork([this.build(inner, entry), next])
    for (let count = 0; count < min; count++) entry = this.build(inner, entry)
    return entry
  }
}
