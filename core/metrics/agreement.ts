// How far annotators agree. Each coefficient is 1 - observed / expected disagreement (Artstein and Poesio, 2008), and
// each of those is a sum over labels. So one pass gives the whole coefficient, and each label's against all the rest.
import { percent } from '../base/percent'
import type { LabelledSpan } from '../corpus/values'
import { scoreSpans, type SpanScore } from './spans'

/** A row for each annotator and a column for each item, with nothing where they did not annotate it. */
export type ByAnnotator<Item> = readonly (readonly (Item | undefined)[])[]

/** 1 is full agreement and 0 is chance. A coefficient is absent if undefined, as when only one label was used. */
export interface Coefficients {
  /** Cohen's kappa (1960). With more than two annotators, its mean over the pairs. */
  readonly cohen?: number
  /** Fleiss's kappa (1971). Items may have different numbers of annotators: each item weighs the same. */
  readonly fleiss?: number
  /** Krippendorff's alpha for nominal data. */
  readonly alpha?: number
}

/** Two annotators, by row, and the number of items that both annotated. Pairs that share none are left out. */
interface Pair {
  readonly first: number
  readonly second: number
  readonly items: number
}

export interface TagAgreement extends Coefficients {
  /** The number of items with two annotators or more. Other items are ignored. */
  readonly items: number
  /** The percentage of pairs of judgements on an item that agree. */
  readonly observed: number
  /** Commonest first. `count` is how many times the label was given. */
  readonly byLabel: readonly (Coefficients & { readonly label: string; readonly count: number })[]
  readonly pairs: readonly (Pair & { readonly observed: number; readonly cohen?: number })[]
}

export interface SpanAgreement {
  readonly items: number
  /** F, pooled over all pairs. It is the same whichever of two annotators is taken as gold. */
  readonly f1?: number
  /** Commonest first. `count` is how many spans were compared. */
  readonly byLabel: readonly { readonly label: string; readonly count: number; readonly f1: number }[]
  /** In `score`, the first annotator stands as gold, and sentences keep their columns' numbers. */
  readonly pairs: readonly (Pair & { readonly score: SpanScore })[]
}

type Disagreement = ReadonlyMap<string, { readonly observed: number; readonly expected: number }>

const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0)

function add(counts: Map<string, number>, label: string, amount = 1): void {
  counts.set(label, (counts.get(label) ?? 0) + amount)
}

function coefficient(disagreement: Disagreement, label?: string): number | undefined {
  const parts = label === undefined ? [...disagreement.values()] : [disagreement.get(label)]
  const [observed, expected] = (['observed', 'expected'] as const).map((key) =>
    sum(parts.map((part) => part?.[key] ?? 0)),
  )
  return expected > 0 ? 1 - observed / expected : undefined
}

/** Each item's judgements, where it has two or more. */
function sharedItems<Item>(rows: ByAnnotator<Item>): Item[][] {
  const length = Math.max(0, ...rows.map((row) => row.length))
  const columns = Array.from({ length }, (_, item) => rows.map((row) => row[item]).filter((one) => one !== undefined))
  return columns.filter((judgements) => judgements.length > 1)
}

function pairsIn(rows: ByAnnotator<unknown>): Pair[] {
  const pairs = rows.flatMap((one, first) =>
    rows.slice(first + 1).map((other, offset) => {
      const items = one.filter((value, item) => value !== undefined && other[item] !== undefined).length
      return { first, second: first + 1 + offset, items }
    }),
  )
  return pairs.filter(({ items }) => items > 0)
}

/** Cohen's expected disagreement uses each annotator's own label distribution. */
function cohenDisagreement(ratings: ByAnnotator<string>, { first, second, items }: Pair): Disagreement {
  const [byFirst, bySecond, byOneOnly] = [0, 1, 2].map(() => new Map<string, number>())
  ratings[first].forEach((one, item) => {
    const other = ratings[second][item]
    if (one === undefined || other === undefined) return
    add(byFirst, one)
    add(bySecond, other)
    if (one !== other) for (const label of [one, other]) add(byOneOnly, label)
  })
  const labels = new Set([...byFirst.keys(), ...bySecond.keys()])
  return new Map(
    [...labels].map((label) => {
      const [a, b, observed] = [byFirst, bySecond, byOneOnly].map((counts) => (counts.get(label) ?? 0) / items)
      return [label, { observed, expected: a * (1 - b) + b * (1 - a) }]
    }),
  )
}

/**
 * Fleiss's and Krippendorff's expected disagreement uses the pooled label distribution. Fleiss weighs items alike and
 * draws with replacement; Krippendorff weighs judgements alike and draws without.
 */
function pooledDisagreement(items: readonly string[][], measure: 'fleiss' | 'alpha'): Disagreement {
  const [used, disputed] = [new Map<string, number>(), new Map<string, number>()]
  for (const judgements of items) {
    const weight = measure === 'fleiss' ? 1 / judgements.length : 1
    for (const label of judgements) {
      add(used, label, weight)
      add(disputed, label, (weight * judgements.filter((other) => other !== label).length) / (judgements.length - 1))
    }
  }
  const total = sum([...used.values()])
  const pool = measure === 'fleiss' ? total : total - 1
  return new Map(
    [...used].map(([label, count]) => [
      label,
      { observed: disputed.get(label) ?? 0, expected: (count * (total - count)) / pool },
    ]),
  )
}

export function tagAgreement(ratings: ByAnnotator<string>): TagAgreement {
  const items = sharedItems(ratings)
  const [fleiss, alpha] = [pooledDisagreement(items, 'fleiss'), pooledDisagreement(items, 'alpha')]
  const pairs = pairsIn(ratings)
  const cohens = pairs.map((pair) => cohenDisagreement(ratings, pair))
  const coefficients = (label?: string): Coefficients => {
    const kappas = cohens.flatMap((one) => coefficient(one, label) ?? [])
    const cohen = kappas.length > 0 ? sum(kappas) / kappas.length : undefined
    return { cohen, fleiss: coefficient(fleiss, label), alpha: coefficient(alpha, label) }
  }
  const observedIn = (disagreement: Disagreement): number => sum([...disagreement.values()].map((one) => one.observed))
  const counts = new Map<string, number>()
  for (const judgements of items) for (const label of judgements) add(counts, label)
  return {
    ...coefficients(),
    items: items.length,
    observed: percent(items.length - observedIn(fleiss), items.length),
    byLabel: [...counts]
      .sort((a, b) => b[1] - a[1])
      .map(([label, count]) => ({ label, count, ...coefficients(label) })),
    // A disagreement counts under both of its labels.
    pairs: pairs.map((pair, at) => ({
      ...pair,
      observed: 100 * (1 - observedIn(cohens[at]) / 2),
      cohen: coefficient(cohens[at]),
    })),
  }
}

/** Spans have no countable non-spans, so chance correction is impossible: F is used (Hripcsak and Rothschild, 2005). */
export function spanAgreement(spans: ByAnnotator<readonly LabelledSpan[]>): SpanAgreement {
  const pairs = pairsIn(spans).map((pair) => {
    const [one, other] = [spans[pair.first], spans[pair.second]]
    const shared = (own: typeof one, theirs: typeof one): (readonly LabelledSpan[])[] =>
      Array.from(one, (_, item) => (theirs[item] && own[item]) ?? [])
    return { ...pair, score: scoreSpans(shared(one, other), shared(other, one)) }
  })
  const [agreed, compared] = [new Map<string, number>(), new Map<string, number>()]
  for (const { label, correct, gold, predicted } of pairs.flatMap(({ score }) => score.byLabel)) {
    add(agreed, label, 2 * correct)
    add(compared, label, gold + predicted)
  }
  const byLabel = [...compared].map(([label, count]) => ({ label, count, f1: percent(agreed.get(label) ?? 0, count) }))
  const total = sum([...compared.values()])
  return {
    items: sharedItems(spans).length,
    f1: total > 0 ? percent(sum([...agreed.values()]), total) : undefined,
    byLabel: byLabel.sort((a, b) => b.count - a.count),
    pairs,
  }
}
