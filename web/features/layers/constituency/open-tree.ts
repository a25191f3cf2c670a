// The tree on the screen, and what is selected and folded in it.
import { create } from 'zustand'
import type { Fault } from '../../../../core/base/errors'
import { compact } from '../../../../core/corpus/revise'
import { isApproved, type Sentence } from '../../../../core/corpus/sentence'
import {
  ancestorsOf,
  matchNodes,
  nameOf,
  type NodeRange,
  nodesIn,
  type Outline,
  type OutlineNode,
  outlineOf,
} from '../../../../core/corpus/tree-outline'
import { bracketKey } from '../../../../core/corpus/tree-rewrite'
import type { TreeAnalysis } from '../../../../core/tasks/constituency/parser'
import { useShown } from '../../../models/suggestions'
import { storedSentence, useCursor } from '../../../project/cursor'
import { choices, completions, treeKey } from './analyses'
import { useTreePreferences } from './preferences'

export type PickerKind = 'group' | 'relabel' | 'role' | 'before' | 'after'

/** The text being typed in text mode. It belongs to the tree with this `key`, and is dropped when the tree changes. */
export interface TreeTextDraft {
  readonly text: string
  readonly key: string
  /** The sentence before the typing began, so that half-typed labels leave no trace among the pins. */
  readonly base: Sentence
  /** The tags as they were last typed without a fault. */
  readonly tags: readonly string[]
  readonly faults?: readonly Fault[]
}

export interface OpenTree {
  readonly sentence?: Sentence
  /** Equal for equal trees of one sentence. */
  readonly key: string
  readonly outline: Outline
  /** For each node, an id that is stable across edits. */
  readonly serials: readonly number[]
  /** The two ends of the selection. The arrow keys move `focus`. */
  readonly anchor: number
  readonly focus: number
  readonly folded: ReadonlySet<number>
  /** The parser's probabilities, by `bracketKey`. */
  readonly posteriors?: ReadonlyMap<string, number>
  /** The first of two nodes to co-index. */
  readonly linking?: number
  readonly picker?: PickerKind
  /** During a drag: the legal drop targets, and the node under the pointer. */
  readonly drop?: { readonly legal: ReadonlySet<number>; readonly over?: number }
  readonly draft?: TreeTextDraft
  readonly wide: boolean
}

/** A bracket less likely than this is marked. */
const DOUBT_THRESHOLD = 0.7

export const useOpenTree = create<OpenTree>(() => ({
  key: '',
  outline: [],
  serials: [],
  anchor: 1,
  focus: 1,
  folded: new Set(),
  wide: false,
}))

let lastSerial = 0
let lastShown: Sentence | undefined

export function inTree(): boolean {
  return useCursor.getState().region === 'tree'
}

export function posteriorsOf({ probabilities }: TreeAnalysis): Map<string, number> {
  return new Map(probabilities.map((bracket) => [bracketKey(bracket), bracket.probability]))
}

type NodeState = Pick<OpenTree, 'serials' | 'anchor' | 'focus' | 'folded' | 'linking'>

function initialNodeState(outline: Outline): NodeState {
  const focus = outline.find(({ node }) => node.kind === 'word')?.parent?.id || 1
  return { serials: outline.map(() => ++lastSerial), anchor: focus, focus, folded: new Set(), linking: undefined }
}

function carryOverNodeState(old: OpenTree, outline: Outline): NodeState {
  const matches = matchNodes(old.outline, outline)
  const newIds = new Map([...matches].map(([now, before]) => [before.id, now.id]))
  // A deleted node passes the selection to its first surviving descendant, or else to an ancestor.
  const follow = (id: number): number => {
    const place = old.outline[id]
    const relatives = [...old.outline.slice(id, place.last + 1), ...ancestorsOf(place)]
    return newIds.get(relatives.find((relative) => newIds.has(relative.id))?.id ?? 0) ?? 1
  }
  const focus = follow(old.focus)
  const hides = (id: number): boolean => id < focus && focus <= outline[id].last
  return {
    serials: outline.map((place) => old.serials[matches.get(place)?.id ?? -1] ?? ++lastSerial),
    anchor: follow(old.anchor),
    focus,
    folded: new Set([...old.folded].flatMap((id) => newIds.get(id) ?? []).filter((id) => !hides(id))),
    linking: newIds.get(old.linking ?? 0),
  }
}

/** Brings the tree up to date with the open sentence. */
export function syncTree(): void {
  const [shown, stored, old] = [useShown.getState().sentence, storedSentence(), useOpenTree.getState()]
  if (!shown || shown.id !== stored?.id) return
  const storedKey = treeKey(stored, stored.tree)
  const completes = useTreePreferences.getState().autoComplete && !isApproved(stored, 'tree')
  const completion = completes ? completions.get(storedKey) : undefined
  const key = completion ? treeKey(stored, completion) : storedKey
  if (shown === lastShown && key === old.key) return
  lastShown = shown
  // Results from the worker are copies. Reusing the tree object avoids matching the tree to itself.
  const tree = key === old.key ? old.sentence?.tree : (completion ?? stored.tree)
  const sentence = compact({ ...shown, tree })
  const outline = outlineOf(sentence)
  const isSame = sentence.id === old.sentence?.id
  const choice = choices.get(key)
  useOpenTree.setState({
    sentence,
    key,
    outline,
    ...(outline === old.outline ? {} : isSame ? carryOverNodeState(old, outline) : initialNodeState(outline)),
    posteriors: choice ? posteriorsOf(choice.analyses[choice.rank]) : isSame ? old.posteriors : undefined,
    ...(!isSame && { picker: undefined, draft: undefined }),
  })
}

/** The sentence whose tree is on the screen: what the user sees, edits and approves. */
export function treeSentence(): Sentence {
  const { sentence } = useOpenTree.getState()
  if (!sentence) throw new Error('No sentence is open')
  return sentence
}

export function focusedPlace(): OutlineNode {
  const { outline, focus } = useOpenTree.getState()
  return outline[focus]
}

export function selectedRange(): NodeRange {
  const { anchor, focus } = useOpenTree.getState()
  return [anchor, focus]
}

export function selectedNodes(): OutlineNode[] {
  return nodesIn(useOpenTree.getState().outline, selectedRange())
}

/** Selects from `anchor` to `focus`, and unfolds whatever hides the focus. */
export function selectNodes(focus: number, anchor = focus): void {
  const { outline, folded } = useOpenTree.getState()
  const place = outline[focus]
  if (!place?.parent) return
  const hiding = ancestorsOf(place).map(({ id }) => id)
  const unfolded = [...folded].filter((id) => !hiding.includes(id))
  useOpenTree.setState({ anchor, focus, folded: unfolded.length < folded.size ? new Set(unfolded) : folded })
  // The side panel then shows this word's candidates.
  if (place.node.kind === 'word' && useCursor.getState().word !== place.start) useCursor.setState({ word: place.start })
}

/** The parser's probability for a phrase that nobody has checked. */
export function posteriorOf({ sentence, posteriors: chances }: OpenTree, place: OutlineNode): number | undefined {
  const { node, start, end } = place
  if (!chances || !sentence || isApproved(sentence, 'tree') || node.kind !== 'phrase' || node.origin !== 'model') return
  return chances.get(bracketKey({ label: nameOf(place), start, end }))
}

export function isDoubtful(state: OpenTree, place: OutlineNode): boolean {
  return (posteriorOf(state, place) ?? 1) < DOUBT_THRESHOLD
}

export function openPicker(picker: PickerKind | undefined): void {
  useOpenTree.setState({ picker })
}

export function focusDrawing(): void {
  document.querySelector<HTMLElement>('.tree-drawing')?.focus({ preventScroll: true })
}

/** Makes the tree the region that receives keyboard commands. */
export function enterTree(): void {
  if (!inTree()) useCursor.setState({ region: 'tree', anchor: undefined })
  syncTree()
}
