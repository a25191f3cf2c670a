// Caches of recent parses, keyed by the tree's content. An entry thus survives a change of tag, applies again after
// an undo, and never applies to a tree that has been edited since.
import type { Sentence } from '../../../../core/corpus/sentence'
import type { Tree } from '../../../../core/corpus/tree'
import type { TreeAnalysis } from '../../../../core/tasks/constituency/parser'

/** An n-best list, and the rank of the analysis shown. */
export interface NBestChoice {
  readonly analyses: readonly TreeAnalysis[]
  readonly rank: number
}

const CACHE_SIZE = 200

class BoundedCache<Value> extends Map<string, Value> {
  override set(key: string, value: Value): this {
    this.delete(key)
    if (this.size >= CACHE_SIZE) this.delete(this.keys().next().value ?? '')
    return super.set(key, value)
  }
}

export function treeKey({ id, tokens }: Sentence, tree: Tree | undefined): string {
  return `${id} ${tokens.length} ${tree ? JSON.stringify(tree) : ''}`
}

/** The completion that is shown in place of a stored tree. Like a suggested tag, it is stored by the next edit. */
export const completions = new BoundedCache<Tree>()

/** The n-best list that each parsed tree came from. */
export const choices = new BoundedCache<NBestChoice>()
