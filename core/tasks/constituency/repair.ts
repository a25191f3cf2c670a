// When a grammar has no tree for a sentence, or none that fits the pins, it is given glue: any run of phrases and loose
// words may be stuck together, at a cost for each piece, and what is stuck together may be whatever phrase was pinned
// there. The best derivation then has as few pieces as it can, and the glue writes no bracket, which leaves a forest.
import type { Anchoring } from './chart/chart'
import { IndexedRules, type UnaryRule } from './chart/rules'
import type { SpanPins } from './pins'

export interface BracketRule extends UnaryRule {
  /** The brackets that it puts around its span, outermost first. */
  readonly labels: readonly string[]
}

export interface Problem {
  readonly grammar: IndexedRules<BracketRule>
  readonly anchoring: Anchoring
  /** The rule that turns glue into a piece. No pin may forbid it, since it is the last resort. */
  readonly lastResort?: number
}

const PIECE = 1e-9
const LOOSE_WORD = 1e-3

export function withGlue({ grammar, anchoring }: Problem, pins: SpanPins): Problem {
  const { symbolCount, binary, unary, roots } = grammar.rules
  const [glue, piece] = [symbolCount, symbolCount + 1]
  const writing = [...unary.keys()].filter((rule) => unary[rule].labels.length > 0)
  const kinds = new Map(writing.map((rule) => [[unary[rule].parent, ...unary[rule].labels].join('\n'), unary[rule]]))
  /** The rule of the grammar that each new one is weighed by. */
  const sources = [...unary.keys(), ...writing]
  const rules: BracketRule[] = [
    ...unary,
    ...writing.map((rule) => ({ ...unary[rule], parent: piece, weight: PIECE * unary[rule].weight })),
    { parent: piece, child: glue, weight: PIECE * LOOSE_WORD, labels: [] },
    ...[...kinds.values()].map((rule) => ({ ...rule, child: glue })),
  ]
  const lastResort = sources.length
  const glued = new IndexedRules({
    symbolCount: symbolCount + 2,
    binary: [
      ...binary.map((rule, index) => ({ ...rule, weight: grammar.weights[index] })),
      // Joining two pieces makes one, which must not pay again.
      { parent: glue, left: piece, right: piece, weight: 1 / (PIECE * LOOSE_WORD) },
    ],
    unary: rules,
    roots: [...roots, piece],
  })
  const byParent = new Float64Array(symbolCount + 2).fill(1)
  return {
    grammar: glued,
    lastResort,
    anchoring: {
      length: anchoring.length,
      canSpan: anchoring.canSpan,
      symbolsOf: (word) => [...anchoring.symbolsOf(word), [glue, 1]],
      unaryWeight(start, end, rule) {
        if (rule < lastResort) return anchoring.unaryWeight?.(start, end, sources[rule]) ?? 1
        if (rule === lastResort) return 1
        return pins.at(start, end)?.pinned.length ? (end - start > 1 ? PIECE : PIECE * LOOSE_WORD) : 0
      },
      splitWeights(start, split, end) {
        byParent.set(anchoring.splitWeights?.(start, split, end) ?? [])
        return byParent
      },
    },
  }
}
