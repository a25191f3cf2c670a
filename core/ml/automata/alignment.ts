// The error-correcting parse of ECGI: the path through an acyclic automaton that needs the fewest new arcs. A substituted
// or inserted symbol needs one, and so does rejoining the automaton, however many states were deleted on the way.
// A table of costs takes a step for each arc and each symbol, which is minutes for a corpus. Samples soon cost only a few
// arcs, so this keeps, for each cost, the set of positions at which each state is reached, 32 to an integer.
import type { ArcList } from './arc-list'
import { FINAL_STATE, INITIAL_STATE } from './automaton'

export interface AcyclicGraph {
  readonly symbols: readonly number[]
  /** For each state, the states with an arc into it, and how often each arc was taken. */
  readonly sources: readonly (readonly number[])[]
  readonly counts: readonly (readonly number[])[]
  readonly arcs: ArcList
}

export interface EcgiAlignment {
  /** How many arcs must be added for the automaton to accept the sample. */
  readonly cost: number
  /** For each symbol of the sample, the state that matches it, if any. */
  readonly states: (number | undefined)[]
}

/** Bit `p % 32` of `[block * states + state]`, where the block is `p >> 5`, stands for the sample's first p symbols. */
type Positions = Int32Array

/** For each state, where the sample can be at no more than some cost. */
interface Level {
  /** Having just matched the state. */
  readonly matched: Positions
  /** Having last matched any state that leads to it, and given new states to the symbols since. */
  readonly offPath: Positions
}

/** Carries one block along the arcs. `entering` gathers the positions from which each state can be entered. */
function followArcs(arcs: ArcList, matches: Positions, { matched, offPath }: Level, entering: Positions): void {
  const { from, to, length } = arcs
  for (let arc = 0; arc < length; arc++) {
    const source = from[arc]
    const target = to[arc]
    const positions = matched[source]
    entering[target] |= positions
    matched[target] |= (positions << 1) & matches[target]
    offPath[target] |= positions | offPath[source]
  }
}

/** For each state, the positions that end in its symbol. */
function matchesOf(sample: readonly number[], symbols: readonly number[], blocks: number): Positions {
  const matches = new Int32Array(blocks * symbols.length)
  const bySymbol = new Int32Array(Math.max(0, ...sample) + 1)
  for (let block = 0; block < blocks; block++) {
    bySymbol.fill(0)
    sample.forEach((symbol, index) => {
      if ((index + 1) >> 5 === block) bySymbol[symbol] |= 1 << ((index + 1) & 31)
    })
    for (let state = 0, base = block * symbols.length; state < symbols.length; state++)
      if (symbols[state] < bySymbol.length) matches[base + state] = bySymbol[symbols[state]]
  }
  return matches
}

/** The level that allows one more new arc. `last` is the previous level's `offPath`. Updates `entering`. */
function nextLevel(arcs: ArcList, count: number, matches: Positions, last: Positions, entering: Positions): Level {
  const matched = new Int32Array(last.length)
  const offPath = new Int32Array(last.length)
  entering.set(last)
  matched[INITIAL_STATE] = 1
  for (let base = 0; base < last.length; base += count) {
    for (let at = base; at < base + count; at++) {
      matched[at] |= ((last[at] << 1) | (base && entering[at - count] >>> 31)) & matches[at]
      offPath[at] = last[at] | (last[at] << 1) | (base && last[at - count] >>> 31)
    }
    const block = { matched: matched.subarray(base), offPath: offPath.subarray(base) }
    followArcs(arcs, matches.subarray(base), block, entering.subarray(base))
  }
  return { matched, offPath }
}

/** Among alignments of equal cost, prefers the arcs most often taken, and a deletion to a new state. */
export function align({ symbols, sources, counts, arcs }: AcyclicGraph, sample: readonly number[]): EcgiAlignment {
  const states = new Array<number | undefined>(sample.length).fill(undefined)
  if (!arcs.length) return { cost: sample.length + 1, states }
  const matches = matchesOf(sample, symbols, (sample.length >> 5) + 1)
  const holds = (positions: Positions, state: number, position: number): boolean =>
    ((positions[(position >> 5) * symbols.length + state] >>> (position & 31)) & 1) === 1

  const entering = new Int32Array(matches.length)
  const levels: Level[] = []
  while (!holds(entering, FINAL_STATE, sample.length))
    levels.push(nextLevel(arcs, symbols.length, matches, levels.at(-1)?.offPath ?? entering.slice(), entering))

  let [cost, position, state, isOffPath] = [levels.length - 1, sample.length, FINAL_STATE, false]
  const bestSource = (positions: Positions): number | undefined => {
    let [best, most]: [number | undefined, number] = [undefined, 0]
    sources[state].forEach((source, index) => {
      if (counts[state][index] > most && holds(positions, source, position))
        [best, most] = [source, counts[state][index]]
    })
    return best
  }
  while (position > 0) {
    const source = bestSource(levels[cost].matched)
    if (source !== undefined) {
      states[--position] = state = source
      isOffPath = false
      continue
    }
    const deleted = isOffPath ? bestSource(levels[cost].offPath) : undefined
    if (deleted === undefined) cost--
    if (deleted === undefined && isOffPath) position--
    state = deleted ?? state
    isOffPath = true
  }
  return { cost: levels.length - 1, states }
}
