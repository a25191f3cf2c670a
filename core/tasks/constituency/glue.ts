// Glue rules, for when a grammar has no tree that fits a sentence and its pins. Any run of phrases and loose words may
// be joined, with a penalty for each piece, and the result may take a label pinned there. The best derivation has
// the fewest pieces. Glue rules write no bracket, so the parse is a forest.
import type { Anchoring } from './chart/chart'
import { IndexedRules, type UnaryRule } from './chart/rules'
import type { SpanPins } from './pins'

export interface BracketRule extends UnaryRule {
  /** The brackets that the rule puts around its span, outermost first. */
  readonly labels: readonly string[]
}

export interface ParsingProblem {
  readonly grammar: IndexedRules<BracketRule>
  readonly anchoring: Anchoring
  /** The rule that turns glue into a piece. No pin may forbid it, since it is the last resort. */
  readonly lastResort?: number
}

const PIECE_PENALTY = 1e-9
const LOOSE_WORD_PENALTY = 1e-3

export function withGlue({ grammar, anchoring }: ParsingProblem, pins: SpanPins): ParsingProblem {
  const { symbolCount, binary, unary, roots } = grammar.rules
  const [glue, piece] = [symbolCount, symbolCount + 1]
  const labelledRules = [...unary.keys()].filter((rule) => unary[rule].labels.length > 0)
  const kinds = new Map(
    labelledRules.map((rule) => [[unary[rule].parent, ...unary[rule].labels].join('\n'), unary[rule]]),
  )
  /** For each new rule, the original rule whose anchored weight it takes. */
  const sources = [...unary.keys(), ...labelledRules]
  const rules: BracketRule[] = [
    ...unary,
    ...labelledRules.map((rule) => ({ ...unary[rule], parent: piece, weight: PIECE_PENALTY * unary[rule].weight })),
    { parent: piece, child: glue, weight: PIECE_PENALTY * LOOSE_WORD_PENALTY, labels: [] },
    ...[...kinds.values()].map((rule) => ({ ...rule, child: glue })),
  ]
  const lastResort = sources.length
  const glued = new IndexedRules({
    symbolCount: symbolCount + 2,
    binary: [
      ...binary.map((rule, index) => ({ ...rule, weight: grammar.weights[index] })),
      // Cancels the penalty that the joined piece would otherwise pay again.
      { parent: glue, left: piece, right: piece, weight: 1 / (PIECE_PENALTY * LOOSE_WORD_PENALTY) },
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
        return pins.at(start, end)?.pinned.length
          ? end - start > 1
            ? PIECE_PENALTY
            : PIECE_PENALTY * LOOSE_WORD_PENALTY
          : 0
      },
      splitWeights(start, split, end) {
        byParent.set(anchoring.splitWeights?.(start, split, end) ?? [])
        return byParent
      },
    },
  }
}
