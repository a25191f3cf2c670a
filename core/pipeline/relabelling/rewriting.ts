import type { PastRelabelling, Tagset } from '../../corpus/tagset'
import type { Replacement, SourceRange } from './mentions'

/** A relabelling, with the tagset before and after. */
export interface TagsetChange extends PastRelabelling {
  readonly before: Tagset
  readonly after: Tagset
  /** Whether some word of the corpus is spelled like the old label. */
  readonly isAlsoWord: boolean
}

export interface Rewriting {
  readonly replacements: readonly Replacement[]
  /** The places that name the label and cannot be rewritten safely. */
  readonly unsafe: readonly Pick<SourceRange, 'line'>[]
}

/** Replaces nothing, and reports every mention as unsafe. */
export function allUnsafe({ replacements, unsafe }: Rewriting): Rewriting {
  return { replacements: [], unsafe: [...replacements, ...unsafe] }
}
