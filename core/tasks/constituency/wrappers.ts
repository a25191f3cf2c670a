import * as v from 'valibot'
import { type TreeNode, wrapperOf } from '../../corpus/tree'

export const SavedWrappers = v.array(v.tuple([v.nullable(v.string()), v.number()]))
type Saved = v.InferOutput<typeof SavedWrappers>

/** Counts the wrapping roots of a treebank, so that a parser can write its trees the same way. */
export class Wrappers {
  private readonly counts: Map<string | null, number>

  constructor(saved: Saved = []) {
    this.counts = new Map(saved)
  }

  get isEmpty(): boolean {
    return this.counts.size === 0
  }

  get usual(): string | undefined {
    return this.save().sort((a, b) => b[1] - a[1])[0]?.[0] ?? undefined
  }

  add(forest: readonly TreeNode[]): void {
    const label = wrapperOf(forest)?.label ?? null
    this.counts.set(label, 1 + (this.counts.get(label) ?? 0))
  }

  save(): Saved {
    return [...this.counts]
  }
}
