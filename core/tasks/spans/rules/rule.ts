import type { LabelledSpan } from '../../../corpus/values'

/** Matches any word with the tag, or only the given word, which is in lower case. */
export interface RuleItem {
  readonly tag: string
  readonly word?: string
}

export interface ChunkRule {
  readonly label: string
  readonly items: readonly RuleItem[]
}

/** A rule with its record on the pruning sentences. */
export interface ScoredRule extends ChunkRule {
  readonly right: number
  /** `wrong` counts all wrong chunks, and `blamed` only those that no earlier error caused. */
  readonly wrong: number
  readonly blamed: number
}

export interface Match<R> extends LabelledSpan {
  readonly rule: R
}

export function benefitOf({ right, blamed }: ScoredRule): number {
  return right - blamed
}
