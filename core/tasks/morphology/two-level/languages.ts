// Regular languages as expressions, turned into automata by Brzozowski's derivatives (1964). Two-level rules need
// complement, intersection and the erasing of a marker, and derivatives give all three with no powerset construction.

export type Language = { readonly id: number; readonly hasEmpty: boolean } & (
  | { readonly kind: 'symbols'; readonly symbols: ReadonlySet<number> }
  | { readonly kind: 'empty' }
  | { readonly kind: 'then'; readonly first: Language; readonly second: Language }
  | { readonly kind: 'or' | 'and'; readonly parts: readonly Language[] }
  | { readonly kind: 'star' | 'not' | 'unmarked'; readonly inner: Language }
)

/** A deterministic automaton. It starts in state 0, and a move to `DEAD` refuses the string. */
export interface Dfa {
  /** By state, then by symbol. */
  readonly moves: readonly Int32Array[]
  readonly accepts: readonly boolean[]
}

export const DEAD = -1
/** A symbol outside every alphabet, which points at a place in a string. */
export const MARKER = -1

type Shape<Of = Language> = Of extends Language ? Omit<Of, 'id'> : never

/** Interns expressions, and simplifies them enough that each has finitely many derivatives. */
export class Languages {
  private readonly known = new Map<string, Language>()
  private readonly derivatives = new Map<number, Language>()
  readonly nothing: Language
  readonly empty: Language
  readonly everything: Language

  /** The symbols are the numbers below `size`. */
  constructor(private readonly size: number) {
    this.nothing = this.symbols([])
    this.empty = this.make('e', { kind: 'empty', hasEmpty: true })
    this.everything = this.not(this.nothing)
  }

  symbols(symbols: readonly number[]): Language {
    return this.make(`s${symbols.join()}`, { kind: 'symbols', symbols: new Set(symbols), hasEmpty: false })
  }

  sequence(...parts: Language[]): Language {
    return parts.reduceRight((second, first) => this.join(first, second), this.empty)
  }

  or(...parts: Language[]): Language {
    return this.combine('or', parts, this.nothing, this.everything)
  }

  and(...parts: Language[]): Language {
    return this.combine('and', parts, this.everything, this.nothing)
  }

  star(inner: Language): Language {
    if (inner === this.nothing || inner === this.empty) return this.empty
    return inner.kind === 'star' ? inner : this.make(`*${inner.id}`, { kind: 'star', inner, hasEmpty: true })
  }

  not(inner: Language): Language {
    return inner.kind === 'not'
      ? inner.inner
      : this.make(`~${inner.id}`, { kind: 'not', inner, hasEmpty: !inner.hasEmpty })
  }

  /** The strings of a language, each of which has one marker, with the marker taken out. */
  unmarked(inner: Language): Language {
    if (inner === this.nothing) return inner
    return this.make(`u${inner.id}`, { kind: 'unmarked', inner, hasEmpty: this.derivative(inner, MARKER).hasEmpty })
  }

  /** Undefined if the automaton would need more than `mostStates`. */
  automatonOf(language: Language, mostStates: number): Dfa | undefined {
    const states = new Map([[language, 0]])
    const moves: Int32Array[] = []
    for (const state of states.keys()) {
      if (states.size > mostStates) return undefined
      const row = new Int32Array(this.size)
      for (let symbol = 0; symbol < this.size; symbol++) {
        const next = this.derivative(state, symbol)
        if (next !== this.nothing && !states.has(next)) states.set(next, states.size)
        row[symbol] = states.get(next) ?? DEAD
      }
      moves.push(row)
    }
    return withoutDeadEnds({ moves, accepts: [...states.keys()].map(({ hasEmpty }) => hasEmpty) })
  }

  /** The derivative of the language with respect to the symbol, memoised. */
  private derivative(language: Language, symbol: number): Language {
    const key = language.id * (this.size + 1) + symbol + 1
    let result = this.derivatives.get(key)
    if (!result) this.derivatives.set(key, (result = this.derive(language, symbol)))
    return result
  }

  private derive(language: Language, symbol: number): Language {
    switch (language.kind) {
      case 'symbols':
        return language.symbols.has(symbol) ? this.empty : this.nothing
      case 'empty':
        return this.nothing
      case 'then': {
        const { first, second } = language
        const within = this.join(this.derivative(first, symbol), second)
        return first.hasEmpty ? this.or(within, this.derivative(second, symbol)) : within
      }
      case 'or':
      case 'and':
        return this[language.kind](...language.parts.map((part) => this.derivative(part, symbol)))
      case 'star':
        return this.join(this.derivative(language.inner, symbol), language)
      case 'not':
        return this.not(this.derivative(language.inner, symbol))
      case 'unmarked': {
        const { inner } = language
        return this.or(
          this.unmarked(this.derivative(inner, symbol)),
          this.derivative(this.derivative(inner, MARKER), symbol),
        )
      }
    }
  }

  private join(first: Language, second: Language): Language {
    if (first === this.nothing || second === this.nothing) return this.nothing
    if (first === this.empty || second === this.empty) return first === this.empty ? second : first
    if (first.kind === 'then') return this.join(first.first, this.join(first.second, second))
    const hasEmpty = first.hasEmpty && second.hasEmpty
    return this.make(`${first.id}.${second.id}`, { kind: 'then', first, second, hasEmpty })
  }

  private combine(kind: 'or' | 'and', given: readonly Language[], neutral: Language, absorbing: Language): Language {
    const flat = new Set(given.flatMap((part) => (part.kind === kind ? part.parts : [part])))
    if (flat.has(absorbing)) return absorbing
    flat.delete(neutral)
    const parts = [...flat].sort((a, b) => a.id - b.id)
    if (parts.length < 2) return parts[0] ?? neutral
    const hasEmpty = kind === 'or' ? parts.some((part) => part.hasEmpty) : parts.every((part) => part.hasEmpty)
    return this.make(kind + parts.map(({ id }) => id).join(), { kind, parts, hasEmpty })
  }

  private make(key: string, shape: Shape): Language {
    let language = this.known.get(key)
    if (!language) this.known.set(key, (language = { ...shape, id: this.known.size }))
    return language
  }
}

/** Sends to `DEAD` every move after which no string is accepted, so that a search gives up early. */
function withoutDeadEnds({ moves, accepts }: Dfa): Dfa {
  const isLive = [...accepts]
  for (let hasGrown = true; hasGrown;) {
    hasGrown = false
    for (let state = moves.length - 1; state >= 0; state--) {
      if (!isLive[state] && moves[state].some((next) => isLive[next])) hasGrown = isLive[state] = true
    }
  }
  return { moves: moves.map((row) => row.map((next) => (isLive[next] ? next : DEAD))), accepts }
}
