import type { LabelledSpan, Origin } from './values'

export interface Phrase {
  readonly kind: 'phrase'
  /** As written, with function tags and indices (`NP-SBJ-1`). Empty for an unlabelled root. */
  readonly label: string
  readonly children: readonly TreeNode[]
  readonly origin: Origin
}

/** A word of the sentence. Its form and tag live on the token alone, so the tree and the tag row cannot disagree. */
export interface Leaf {
  readonly kind: 'word'
  readonly index: number
}

/** A trace or elided element, such as `(-NONE- *T*-1)`. It is not a word. */
export interface EmptyElement {
  readonly kind: 'empty'
  readonly tag: string
  readonly form: string
}

export type TreeNode = Phrase | Leaf | EmptyElement

export interface Tree {
  /** Its leaves are all the sentence's words, in order. It has one root once it is complete. */
  readonly forest: readonly TreeNode[]
  /** Brackets that a person deleted, which a parser must not bring back. */
  readonly rejected?: readonly LabelledSpan[]
}

/** A label without its function tags and indices: `NP` for `NP-SBJ=2`. */
export function categoryOf(label: string): string {
  return label.startsWith('-') ? label : label.replace(/(?<=.)[-=].*/, '')
}

/** The root that some treebanks put around every tree, and that says nothing about the sentence. */
export function wrapperOf(forest: readonly TreeNode[]): Phrase | undefined {
  const [root] = forest
  return forest.length === 1 && root.kind === 'phrase' && /^(?:ROOT|TOP|)$/.test(root.label) ? root : undefined
}
