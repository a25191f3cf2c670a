import * as v from 'valibot'
import { type Automaton, BOUNDARY, FINAL_STATE, type Graph, INITIAL_STATE } from './automaton'
import { Ecgi } from './ecgi'
import { type EcgiSmoothing, ExtendedEcgi } from './extended-ecgi'
import { NgramAutomaton } from './ngram-automaton'
import { NgramCounts } from './ngram-counts'
import { NgramModel, type Smoothing } from './ngram-model'

export const SEQUENCE_KINDS = ['bigram', 'trigram', 'ecgi'] as const
export type SequenceKind = (typeof SEQUENCE_KINDS)[number]

export interface SmoothingChoice {
  readonly ngrams: Smoothing
  readonly amount?: number
  readonly ecgi: EcgiSmoothing
}

/** The symbol that stands for a symbol's class, which may be itself. */
export type ClassOf = (symbol: number) => number

const NonNegativeInteger = v.pipe(v.number(), v.integer(), v.minValue(0))
const Saved = v.object({
  kind: v.picklist(SEQUENCE_KINDS),
  ngrams: v.array(v.pipe(v.array(v.pipe(v.number(), v.finite(), v.minValue(0))), v.minLength(3), v.maxLength(4))),
  symbols: v.array(NonNegativeInteger),
  arcs: v.array(v.tuple([NonNegativeInteger, NonNegativeInteger, v.pipe(NonNegativeInteger, v.minValue(1))])),
})

/** An n-gram or ECGI model of symbol sequences. Training is incremental, and `automaton` may be called at any time. */
export class SequenceModel {
  readonly counts: NgramCounts

  constructor(
    readonly kind: SequenceKind,
    private readonly ecgi = kind === 'ecgi' ? new Ecgi() : undefined,
  ) {
    this.counts = new NgramCounts(kind === 'trigram' ? 3 : 2)
  }

  add(symbols: readonly number[]): void {
    this.counts.add(symbols)
    this.ecgi?.add(symbols)
  }

  /**
   * An automaton over the symbols below `size`, valid until the next `add`. With `classOf`, bigrams back off to what follows
   * the symbol's whole class, before they back off to unigrams.
   */
  automaton(size: number, smoothing: SmoothingChoice, classOf?: ClassOf): Automaton {
    if (classOf && this.kind === 'bigram') {
      // A symbol and then its class make a trigram's history, whose shorter one is the class alone.
      const counts = new NgramCounts(3)
      for (const [last, next, count] of this.counts.rows()) counts.addEvent([last, classOf(last)], next, count)
      const model = new NgramModel(counts, size, smoothing.ngrams, smoothing.amount)
      const probability = ([last]: readonly number[], next: number): number =>
        model.probability([last, classOf(last)], next)
      return new NgramAutomaton({ counts: this.counts, probability })
    }
    const ngrams = new NgramModel(this.counts, size, smoothing.ngrams, smoothing.amount)
    return this.ecgi ? new ExtendedEcgi(this.ecgi.graph(), ngrams, smoothing.ecgi) : new NgramAutomaton(ngrams)
  }

  /** The ECGI automaton, or else that of the bigrams. */
  graph(): Graph {
    if (this.ecgi) return this.ecgi.graph()
    const symbols = [BOUNDARY, BOUNDARY, ...[...this.counts.root.counts.keys()].filter((symbol) => symbol !== BOUNDARY)]
    const arcs = this.counts.levels[1].flatMap(({ history: [last], counts }) =>
      [...counts].map(([next, count]) => ({
        from: last === BOUNDARY ? INITIAL_STATE : symbols.indexOf(last),
        to: next === BOUNDARY ? FINAL_STATE : symbols.indexOf(next),
        count,
      })),
    )
    return { symbols, arcs }
  }

  save(): v.InferOutput<typeof Saved> {
    const { symbols = [], arcs = [] } = this.ecgi?.graph() ?? {}
    return {
      kind: this.kind,
      ngrams: this.counts.rows(),
      symbols: [...symbols],
      arcs: arcs.map(({ from, to, count }) => [from, to, count]),
    }
  }

  /** Throws if the data is damaged, or has a symbol that is not below `size`. */
  static load(json: unknown, size: number): SequenceModel {
    const { kind, ngrams, symbols, arcs } = v.parse(Saved, json)
    const isSymbol = (symbol: number): boolean => Number.isInteger(symbol) && symbol < size
    const isRow = (row: number[]): boolean => row.slice(0, -1).every(isSymbol) && row[row.length - 1] > 0
    if (!symbols.every(isSymbol) || !ngrams.every(isRow)) throw Error('bad symbol')
    const graph = { symbols, arcs: arcs.map(([from, to, count]) => ({ from, to, count })) }
    const model = new SequenceModel(kind, kind === 'ecgi' ? Ecgi.from(graph) : undefined)
    model.counts.addRows(ngrams)
    return model
  }
}
