// Decoding shared by the chart parsers: pins as constraints, glue rules when no tree fits, and splitting long sentences.
import type { LabelledSpan, Span } from '../../corpus/values'
import type { ModelData } from '../../ml/method'
import { keyOf, outermostFirst } from './brackets'
import { type Anchoring, Chart } from './chart/chart'
import { type DerivationNode, derivationsOf } from './chart/derivations'
import type { IndexedRules } from './chart/rules'
import { type BracketRule, type ParsingProblem, withGlue } from './glue'
import { NO_PINS, type Parse, type Parser, type TreePins } from './parser'
import { hasSubsequence, isWithin, shifted, SpanPins, splitLongSpan } from './pins'

export interface ChartModel {
  readonly grammar: IndexedRules<BracketRule>
  /** The most words to parse at once. */
  readonly longest: number
  /** Scores a sentence for the chart. After any pruning, a binary tree of spans that `canSpan` allows must remain. */
  anchor(words: readonly string[], tags: readonly string[], canSpan: SpanPins['canSpan']): Anchoring
  /** Prunes less, for when `anchor` leaves no tree. */
  readonly anchorWidely?: ChartModel['anchor']
}

interface ParseRequest {
  readonly count: number
  readonly withProbabilities: boolean
}

/** Different derivations can write the same brackets. This many are tried for each analysis wanted. */
const DERIVATIONS_PER_PARSE = 10
const MIN_POSTERIOR = 1e-9

function pinnedChart({ grammar, anchoring, lastResort }: ParsingProblem, pins: SpanPins): Chart {
  const { unary } = grammar.rules
  const allowed: (Uint8Array | undefined)[] = new Array(pins.cellIndex(anchoring.length + 1, 0)).fill(undefined)
  for (const [place, { pinned, rejected, isCleared }] of pins.cells) {
    // A label that the grammar lacks takes the place of whichever phrase fits there.
    const isKnown = unary.some(({ labels }) => hasSubsequence(labels, pinned))
    const isBarred = (label: string): boolean => isCleared || rejected.includes(label)
    const fits = ({ labels }: BracketRule): boolean =>
      isKnown ? hasSubsequence(labels, pinned) && !labels.some(isBarred) : labels.length > 0
    allowed[place] = Uint8Array.from(unary, (rule, index) => Number(index === lastResort || fits(rule)))
  }
  return new Chart(grammar, {
    ...anchoring,
    canSpan: (start, end) => pins.canSpan(start, end) && (anchoring.canSpan?.(start, end) ?? true),
    unaryWeight: (start, end, rule) =>
      allowed[pins.cellIndex(start, end)]?.[rule] === 0 ? 0 : (anchoring.unaryWeight?.(start, end, rule) ?? 1),
  })
}

function bracketsFrom(step: DerivationNode, unary: readonly BracketRule[], pins: SpanPins): LabelledSpan[] {
  const { start, end, children } = step
  const { labels } = unary[step.unary]
  const pinned = pins.at(start, end)?.pinned ?? []
  const own = (hasSubsequence(labels, pinned) ? labels : pinned).map((label) => ({ label, start, end }))
  return [...own, ...children.flatMap((child) => bracketsFrom(child, unary, pins))]
}

/** The probabilities of these brackets, by key. */
function bracketPosteriors(
  brackets: readonly LabelledSpan[],
  chart: Chart,
  unary: readonly BracketRule[],
  pins: SpanPins,
): Map<string, number> {
  const places = new Set(brackets.map(({ start, end }) => pins.cellIndex(start, end)))
  const posteriors = new Map<string, number>()
  chart.expect({
    least: MIN_POSTERIOR,
    unary(start, end, rule, probability) {
      if (!places.has(pins.cellIndex(start, end))) return
      for (const label of new Set(unary[rule].labels)) {
        const key = keyOf({ label, start, end })
        posteriors.set(key, Math.min(1, probability + (posteriors.get(key) ?? 0)))
      }
    },
  })
  for (const { start, end, pinned } of pins.cells.values())
    for (const label of pinned) posteriors.set(keyOf({ label, start, end }), 1)
  return posteriors
}

function parseWhole(
  model: ChartModel,
  words: readonly string[],
  tags: readonly string[],
  given: TreePins,
  { count, withProbabilities }: ParseRequest,
): Parse[] {
  const pins = new SpanPins(given, words.length)
  let problem: ParsingProblem = { grammar: model.grammar, anchoring: model.anchor(words, tags, pins.canSpan) }
  let chart = pinnedChart(problem, pins)
  if (chart.total === 0 && model.anchorWidely) {
    problem = { ...problem, anchoring: model.anchorWidely(words, tags, pins.canSpan) }
    chart = pinnedChart(problem, pins)
  }
  if (chart.total === 0) {
    problem = withGlue(problem, pins)
    chart = pinnedChart(problem, pins)
  }
  const { unary } = problem.grammar.rules
  const found = new Map<string, { brackets: LabelledSpan[]; probability: number }>()
  let tries = 0
  for (const { root, probability } of derivationsOf(chart)) {
    const brackets = bracketsFrom(root, unary, pins)
    const key = brackets.map(keyOf).join('\n')
    if (!found.has(key)) found.set(key, { brackets, probability })
    if (found.size >= count || ++tries >= DERIVATIONS_PER_PARSE * count) break
  }
  const parses = [...found.values()]
  const all = parses.flatMap(({ brackets }) => brackets)
  const posteriors = withProbabilities ? bracketPosteriors(all, chart, unary, pins) : undefined
  return parses.map(({ brackets, probability }) => ({
    brackets: brackets.map((bracket) => ({ ...bracket, probability: posteriors?.get(keyOf(bracket)) ?? 0 })),
    // Glue can join the same pieces in many ways, so one derivation's share would say little.
    probability: problem.lastResort === undefined ? probability : undefined,
  }))
}

function decode(
  model: ChartModel,
  words: readonly string[],
  tags: readonly string[],
  pins: TreePins,
  request: ParseRequest,
): Parse[] {
  const pieces = splitLongSpan({ start: 0, end: words.length }, words, pins.brackets, model.longest)
  const parsed = pieces.map((piece: Span) => {
    const { start, end } = piece
    const own = (spans: readonly LabelledSpan[]): LabelledSpan[] =>
      shifted(
        spans.filter((span) => isWithin(span, piece)),
        -start,
      )
    const given = { brackets: own(pins.brackets), rejected: own(pins.rejected), cleared: own(pins.cleared ?? []) }
    const asked = pieces.length > 1 ? { ...request, count: 1 } : request
    const parses = parseWhole(model, words.slice(start, end), tags.slice(start, end), given, asked)
    return parses.length > 0 ? parses : [{ brackets: given.brackets.map((pin) => ({ ...pin, probability: 1 })) }]
  })
  if (pieces.length === 1) return parsed[0]
  const around = pins.brackets.filter((pin) => !pieces.some((piece) => isWithin(pin, piece)))
  const brackets = [
    ...around.map((pin) => ({ ...pin, probability: 1 })),
    ...parsed.flatMap(([best], index) => shifted(best.brackets, pieces[index].start)),
  ]
  return [{ brackets: brackets.sort(outermostFirst) }]
}

export abstract class ChartParser implements Parser {
  parse(words: readonly string[], tags: readonly string[], pins = NO_PINS): LabelledSpan[] | undefined {
    const model = this.model()
    const parses = model && decode(model, words, tags, pins, { count: 1, withProbabilities: false })
    return parses?.[0].brackets.map(({ label, start, end }) => ({ label, start, end }))
  }

  analyse(words: readonly string[], tags: readonly string[], pins: TreePins, count: number): Parse[] {
    const model = this.model()
    return model ? decode(model, words, tags, pins, { count, withProbabilities: true }) : []
  }

  abstract save(): ModelData

  /** Undefined until a tree has been learned. */
  protected abstract model(): ChartModel | undefined
}
