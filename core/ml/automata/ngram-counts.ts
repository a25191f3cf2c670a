import { tally } from '../../base/maps'
import { BOUNDARY } from './automaton'

/** A history, and what was seen after it. */
export interface NgramContext {
  /** Oldest first. One that starts with `BOUNDARY` is the start of a sequence. */
  readonly history: readonly number[]
  readonly counts: Map<number, number>
  total: number
  /** The context without its oldest symbol. The empty history has none. */
  readonly shorter?: NgramContext
  /** The contexts that reach one symbol further back, by that symbol. */
  longer?: Map<number, NgramContext>
}

/** Counts of n-grams of integer symbols, of every length up to `order`. Counts may be fractions. */
export class NgramCounts {
  readonly root: NgramContext = { history: [], counts: new Map(), total: 0 }
  /** The contexts by the length of their history: `levels[1]` holds the bigrams. */
  readonly levels: NgramContext[][]

  constructor(readonly order: number) {
    this.levels = Array.from({ length: order }, (_, length) => (length ? [] : [this.root]))
  }

  /** Counts a whole sequence, with its start and its end. */
  add(symbols: readonly number[]): void {
    const bounded = [BOUNDARY, ...symbols, BOUNDARY]
    for (let at = 1; at < bounded.length; at++) this.addEvent(bounded, bounded[at], 1, at)
  }

  /** Counts the symbol after `history`, or after its first `end` symbols. */
  addEvent(history: readonly number[], symbol: number, count: number, end = history.length): void {
    let context = this.root
    for (let length = 1; ; length++) {
      tally(context.counts, symbol, count)
      context.total += count
      if (length >= this.order || length > end) return
      context = context.longer?.get(history[end - length]) ?? this.extend(context, history[end - length])
    }
  }

  /** The context of the longest suffix of the history that was seen. */
  find(history: readonly number[]): NgramContext {
    let context = this.root
    for (let at = history.length - 1; at >= 0; at--) {
      const longer = context.longer?.get(history[at])
      if (!longer) break
      context = longer
    }
    return context
  }

  /** Whether the history has full length or starts a sequence, as opposed to a back-off history. */
  isComplete({ history }: NgramContext): boolean {
    return history.length === this.order - 1 || history[0] === BOUNDARY
  }

  /** Rows of history, symbol and count, from which `addRows` rebuilds every level. */
  rows(): number[][] {
    const complete = this.levels.flat().filter((context) => this.isComplete(context))
    return complete.flatMap(({ history, counts }) => [...counts].map((event) => [...history, ...event]))
  }

  addRows(rows: readonly (readonly number[])[]): void {
    for (const row of rows) this.addEvent(row, row[row.length - 2], row[row.length - 1], row.length - 2)
  }

  private extend(shorter: NgramContext, symbol: number): NgramContext {
    const context: NgramContext = { history: [symbol, ...shorter.history], counts: new Map(), total: 0, shorter }
    shorter.longer ??= new Map()
    shorter.longer.set(symbol, context)
    this.levels[context.history.length].push(context)
    return context
  }
}
