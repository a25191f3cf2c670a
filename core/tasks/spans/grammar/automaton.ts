// Compiles a pattern to an NFA by Thompson's construction, and determinises it lazily while matching.
// Reading a unit is then one look-up, and at worst one pass over the pattern: nothing ever backtracks.

/** What a level reads: a word, a phrase of an earlier level, or an edge of the sentence. Units are interned. */
export interface CascadeUnit {
  /** The tag or label. */
  readonly symbol: string
  readonly kind: 'word' | 'phrase' | 'edge'
  /** In lower case, and only if the grammar names that word. */
  readonly word?: string
}

export type UnitTest = (unit: CascadeUnit) => boolean

export type UnitPattern =
  | { readonly kind: 'test'; readonly test: UnitTest }
  | { readonly kind: 'sequence' | 'choice'; readonly items: readonly UnitPattern[] }
  | { readonly kind: '?' | '*' | '+'; readonly inner: UnitPattern }

/** An NFA state. With a test it consumes one unit; without, its moves are epsilon moves. */
interface NfaState {
  readonly id: number
  readonly test?: UnitTest
  readonly next: NfaState[]
}

export interface DfaState {
  readonly accepts: boolean
  /** Empty once no more can be read. */
  readonly nodes: readonly NfaState[]
  readonly moves: Map<CascadeUnit, DfaState>
}

/** Some patterns have exponentially many deterministic states, so only this many are remembered. */
const MOST_STATES = 2000

export class LazyDfa {
  readonly start: DfaState
  private nodeCount = 0
  private readonly final = this.node([])
  private readonly states = new Map<string, DfaState>()

  constructor(
    pattern: UnitPattern,
    private readonly direction: 1 | -1 = 1,
  ) {
    this.start = this.stateOf([this.build(pattern, this.final)])
  }

  move(state: DfaState, unit: CascadeUnit): DfaState {
    const known = state.moves.get(unit)
    if (known) return known
    const next = this.stateOf(state.nodes.flatMap((node) => (node.test?.(unit) ? node.next : [])))
    if (this.states.size < MOST_STATES) state.moves.set(unit, next)
    return next
  }

  /** Whether it accepts some run of units that begins at `from` and goes in its direction. */
  matchesFrom(units: readonly CascadeUnit[], from: number): boolean {
    let state = this.start
    for (let at = from; !state.accepts && state.nodes.length > 0 && units[at]; at += this.direction) {
      state = this.move(state, units[at])
    }
    return state.accepts
  }

  private node(next: NfaState[], test?: UnitTest): NfaState {
    return { id: this.nodeCount++, test, next }
  }

  /** The entry to nodes that read the pattern and then go on to `next`. */
  private build(pattern: UnitPattern, next: NfaState): NfaState {
    switch (pattern.kind) {
      case 'test':
        return this.node([next], pattern.test)
      case 'sequence': {
        const lastFirst = this.direction > 0 ? pattern.items.toReversed() : pattern.items
        return lastFirst.reduce((rest, item) => this.build(item, rest), next)
      }
      case 'choice':
        return this.node(pattern.items.map((item) => this.build(item, next)))
      case '?':
        return this.node([this.build(pattern.inner, next), next])
      default: {
        const loop = this.node([next])
        const entry = this.build(pattern.inner, loop)
        loop.next.push(entry)
        return pattern.kind === '*' ? loop : entry
      }
    }
  }

  private stateOf(entries: readonly NfaState[]): DfaState {
    const reached = new Set(entries)
    for (const node of reached) if (!node.test) for (const next of node.next) reached.add(next)
    const nodes = [...reached].filter(({ test }) => test).sort((a, b) => a.id - b.id)
    const accepts = reached.has(this.final)
    const key = `${accepts} ${nodes.map(({ id }) => id).join()}`
    const state = this.states.get(key) ?? { accepts, nodes, moves: new Map() }
    if (this.states.size < MOST_STATES) this.states.set(key, state)
    return state
  }
}
