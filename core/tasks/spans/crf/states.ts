// Chunks as one state for each word. Marking last words and one-word chunks too (BIOES) lets a model learn
// how chunks end (Ratinov and Roth, 2009). State 0 is outside, and each label then has four.
import type { Span } from '../../../corpus/values'
import type { TransitionConstraint } from '../../../ml/crf/transitions'

export const OUTSIDE_STATE = 0
const [FIRST, INNER, LAST, ONLY] = [0, 1, 2, 3]

export interface NumberedSpan extends Span {
  readonly label: number
}

const roleOf = (state: number): number => (state - 1) & 3
const labelOf = (state: number): number => (state - 1) >> 2

export function stateCount(labels: number): number {
  return 1 + 4 * labels
}

/** Whether the chunk goes on after a word in this state. */
export function isUnfinished(state: number): boolean {
  return state > OUTSIDE_STATE && roleOf(state) <= INNER
}

function continues(state: number): boolean {
  return state > OUTSIDE_STATE && (roleOf(state) === INNER || roleOf(state) === LAST)
}

export const wellFormed: TransitionConstraint = (from, to) =>
  isUnfinished(from) ? continues(to) && labelOf(from) === labelOf(to) : !continues(to)

export function statesOf(spans: readonly NumberedSpan[], length: number): number[] {
  const states = new Array<number>(length).fill(OUTSIDE_STATE)
  for (const { label, start, end } of spans) {
    const base = stateCount(label)
    states.fill(base + INNER, start, end)
    states[start] = base + FIRST
    states[end - 1] = base + (end - start === 1 ? ONLY : LAST)
  }
  return states
}

export function spansOf(states: readonly number[]): NumberedSpan[] {
  const spans: NumberedSpan[] = []
  let start = 0
  states.forEach((state, word) => {
    if (!continues(state)) start = word
    if (state !== OUTSIDE_STATE && !isUnfinished(state)) spans.push({ label: labelOf(state), start, end: word + 1 })
  })
  return spans
}
