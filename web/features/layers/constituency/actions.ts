// Edits of the selected nodes, shared by the keyboard, the pointer and the label picker.
import type { Bilingual, Refusal } from '../../../../core/base/errors'
import type { Sentence } from '../../../../core/corpus/sentence'
import { setTag } from '../../../../core/corpus/tag-edits'
import type { Tagset } from '../../../../core/corpus/tagset'
import { categoryOf } from '../../../../core/corpus/tree'
import {
  coindexNodes,
  groupNodes,
  insertEmpty,
  relabelNode,
  removeIndex,
  toggleRole,
} from '../../../../core/corpus/tree-edits'
import { type TreeLabels, withLabel } from '../../../../core/corpus/tree-label-lists'
import { type Gap, moveNodes } from '../../../../core/corpus/tree-moves'
import { quoteWords } from '../../../../core/corpus/tree-rewrite'
import { notify } from '../../../lib/notices'
import { currentProject, perform } from '../../../project/corpus'
import { storedSentence } from '../../../project/cursor'
import { approveAndAdvance } from '../../../workspace/approve'
import { checkNotRefused, reviseSentence } from '../../../workspace/open-sentence'
import { completions, treeKey } from './analyses'
import { suggestCompletion } from './completion'
import { treeLabels } from './labels'
import { t } from './messages'
import {
  focusedPlace,
  selectedNodes,
  selectedRange,
  selectNodes,
  syncTree,
  treeSentence,
  useOpenTree,
} from './open-tree'

/** Stores an edited tree in one undo step, with any label that is new to the tagset. */
export function storeTree(label: Bilingual, after: Sentence, additions?: Partial<Tagset>): void {
  const before = currentProject()
  completions.delete(treeKey(after, after.tree))
  if (additions) {
    const project = { before, after: { ...before, tagset: { ...before.tagset, ...additions } } }
    perform({ label, sentences: [{ before: storedSentence(), after }], project })
  } else reviseSentence(label, after)
  syncTree()
}

export function reviseTree(label: Bilingual, result: Sentence | Refusal, additions?: Partial<Tagset>): boolean {
  if (!checkNotRefused(result)) return false
  storeTree(label, result, additions)
  suggestCompletion()
  return true
}

export function selectedText(): string {
  const nodes = selectedNodes()
  return quoteWords(treeSentence(), nodes[0].start, nodes[nodes.length - 1].end) || '∅'
}

/** The lists to store, unless the tagset already has this name in them. */
function labelListsWith(list: keyof TreeLabels, name: string): TreeLabels | undefined {
  const { tagset } = currentProject()
  const { phrases, roles } = treeLabels(tagset)
  const lists = { phrases, roles }
  lists[list] = withLabel(lists[list], name)
  return lists[list] === tagset[list] ? undefined : lists
}

const phraseAdded = (label: string): TreeLabels | undefined => labelListsWith('phrases', categoryOf(label))

export function groupSelection(label: string): void {
  const [{ node: first }] = selectedNodes()
  const result = groupNodes(treeSentence(), selectedRange(), label)
  if (!reviseTree(t.both('grouped', { label, words: selectedText() }), result, phraseAdded(label))) return
  selectNodes(useOpenTree.getState().outline.find(({ node }) => node === first)?.parent?.id ?? 1)
}

/** Sets a phrase's label, a word's tag or an empty element's form. */
export function relabelFocus(label: string): void {
  const [sentence, { id, node }] = [treeSentence(), focusedPlace()]
  selectNodes(id)
  const result = node.kind === 'word' ? setTag(sentence, node.index, label) : relabelNode(sentence, id, label)
  const additions = node.kind === 'phrase' ? phraseAdded(label) : undefined
  // A sentence with no tree may be chunked anew, but otherwise the node is where it was.
  if (reviseTree(t.both('relabelled', { label, words: selectedText() }), result, additions) && node.kind !== 'word') {
    selectNodes(id)
  }
}

export function switchRole(role: string): void {
  const { id } = focusedPlace()
  const label = t.both('roleSwitched', { label: role, words: selectedText() })
  if (reviseTree(label, toggleRole(treeSentence(), id, role), labelListsWith('roles', role))) selectNodes(id)
}

export function addEmpty(side: 'before' | 'after', form: string): void {
  const old = new Set(useOpenTree.getState().outline.map(({ node }) => node))
  const result = insertEmpty(treeSentence(), focusedPlace().id, side, form)
  if (!reviseTree(t.both('emptyAdded', { label: form }), result)) return
  selectNodes(useOpenTree.getState().outline.find(({ node }) => node.kind === 'empty' && !old.has(node))?.id ?? 1)
}

export function moveSelection(gap: Gap | Refusal): void {
  if (!checkNotRefused(gap)) return
  reviseTree(t.both('moved', { words: selectedText() }), moveNodes(treeSentence(), selectedRange(), gap))
}

/** Links the two ends of the selection. With one node selected, the first call marks it and the second links it. */
export function coindex(): void {
  const { anchor, focus, linking } = useOpenTree.getState()
  const first = anchor === focus ? linking : anchor
  useOpenTree.setState({ linking: first === undefined ? focus : undefined })
  if (first === focus) reviseTree(t.both('indexRemoved'), removeIndex(treeSentence(), focus))
  else if (first !== undefined) reviseTree(t.both('coindex'), coindexNodes(treeSentence(), [first, focus]))
}

/** A forest is refused: one stray key must not teach the parser that chunks are a whole tree. */
export function approveTree(): void {
  const sentence = treeSentence()
  const roots = useOpenTree.getState().outline[0].children
  if (!sentence.approved?.tree) {
    if (roots.length > 1) return notify({ text: t('manyRoots', { count: roots.length }) })
    if (roots[0].node.kind !== 'phrase') return notify({ text: t('noRoot') })
  }
  approveAndAdvance({ ...sentence, tree: sentence.tree ?? { forest: roots.map(({ node }) => node) } }, ['tree'])
}
