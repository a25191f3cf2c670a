// Probabilistic context-free grammars, and their estimation from trees by relative frequency (Charniak, 1996).

export interface GrammarSymbol {
  readonly name: string
  /** A terminal and a non-terminal of the same name are different symbols. */
  readonly terminal: boolean
}

export interface Production {
  readonly left: string
  readonly right: readonly GrammarSymbol[]
}

export interface PcfgRule extends Production {
  readonly probability: number
}

export interface Pcfg {
  readonly start: string
  readonly rules: readonly PcfgRule[]
}

/** A tree over a grammar's symbols. A string is a terminal. */
export interface SymbolTree {
  readonly symbol: string
  readonly children: readonly (SymbolTree | string)[]
}

export interface CountedProduction extends Production {
  readonly count: number
}

/** How often each production has been seen. More trees can be added at any time. */
export class ProductionCounts {
  private readonly counts = new Map<string, CountedProduction>()

  get productions(): CountedProduction[] {
    return [...this.counts.values()]
  }

  add({ left, right }: Production, count = 1): void {
    const key = right.reduce((text, { name, terminal }) => `${text}\n${terminal ? '+' : '-'}${name}`, left)
    this.counts.set(key, { left, right, count: count + (this.counts.get(key)?.count ?? 0) })
  }

  addTree({ symbol, children }: SymbolTree): void {
    const right = children.map((child) =>
      typeof child === 'string' ? { name: child, terminal: true } : { name: child.symbol, terminal: false },
    )
    this.add({ left: symbol, right })
    for (const child of children) if (typeof child !== 'string') this.addTree(child)
  }

  toPcfg(start: string): Pcfg {
    const totals = new Map<string, number>()
    for (const { left, count } of this.counts.values()) totals.set(left, count + (totals.get(left) ?? 0))
    const rules = this.productions.map(({ left, right, count }) => ({
      left,
      right,
      probability: count / (totals.get(left) ?? count),
    }))
    return { start, rules }
  }
}
