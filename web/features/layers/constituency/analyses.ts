// What the parser has said lately. It is kept by the content of the tree that it is about, so it outlives a change of
// tag, comes back with an undo, and can never be laid over a tree that has been edited since.
import type { Sentence } from '../../../../core/corpus/sentence'
import type { Tree } from '../../../../core/corpus/tree'
import type { TreeAnalysis } from '../../../../core/tasks/constituency/parser'

/** One of the parser's analyses, among the others that came with it. */
export interface Choice {
  readonly analyses: readonly TreeAnalysis[]
  readonly rank: number
}

const MOST_KEPT = 200

class Recent<Value> extends Map<string, Value> {
  override set(key: string, value: Value): this {
    this.delete(key)
    if (this.size >= MOST_KEPT) this.delete(this.keys().next().value ?? '')
    return super.set(key, value)
  }
}

export function treeKey({ id, tokens }: Sentence, tree: Tree | undefined): string {
  return `${id} ${tokens.length} ${tree ? JSON.stringify(tree) : ''}`
}

/** The completion that is shown in place of a stored tree. Like a suggested tag, it is stored by the next edit. */
export const completions = new Recent<Tree>()

/** Where each tree that the parser gave came from. */
export const choices = new Recent<Choice>()
