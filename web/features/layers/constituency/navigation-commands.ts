import { contains, neighbourOf, type OutlineNode } from '../../../../core/corpus/tree-outline'
import { moveToWord, useCursor } from '../../../project/cursor'
import type { Command } from '../../../ui/commands/command'
import { stepInWords } from '../../../workspace/direction'
import { targetWords } from '../../../workspace/open-sentence'
import { cancelParsing, useParsing } from './completion'
import {
  enterTree,
  focusDrawing,
  focusedPlace,
  inTree,
  selectedNodes,
  selectNodes,
  treeSentence,
  useOpenTree,
} from './open-tree'
import { inSeries, nodeCommand } from './tree-command'

/** Converts left or right on the screen to a step in reading order. */
export const readingStep = (step: 1 | -1): 1 | -1 => (stepInWords(treeSentence(), step) > 0 ? 1 : -1)

/** The node that the last steps up came from, so that the steps down retrace them. */
let climbedFrom: OutlineNode | undefined

function stepUp(): void {
  const [place] = selectedNodes()
  const { outline } = useOpenTree.getState()
  if (!climbedFrom || outline[climbedFrom.id] !== climbedFrom || !contains(place, climbedFrom)) climbedFrom = place
  selectNodes(place.parent?.id || place.id)
}

function stepDown(): void {
  const { id, children } = focusedPlace()
  const from = climbedFrom && useOpenTree.getState().outline[climbedFrom.id] === climbedFrom ? climbedFrom : undefined
  selectNodes((children.find((child) => from && contains(child, from)) ?? children[0])?.id ?? id)
}

function leafBeside({ id, last }: OutlineNode, step: 1 | -1): OutlineNode | undefined {
  const leaves = useOpenTree.getState().outline.filter(({ children }) => children.length === 0)
  return step > 0 ? leaves.find((leaf) => leaf.id > last) : leaves.findLast((leaf) => leaf.id < id)
}

function stepAside(side: 1 | -1, by: 'node' | 'word', isExtending: boolean): void {
  const { anchor, outline } = useOpenTree.getState()
  const [place, step] = [focusedPlace(), readingStep(side)]
  const next = (by === 'node' ? neighbourOf(place, step) : leafBeside(place, step)) ?? place
  if (!isExtending) return selectNodes(next.id)
  const isBack = contains(next, outline[anchor]) || contains(outline[anchor], next)
  selectNodes(isBack ? anchor : next.id, anchor)
}

function selectRoots(): void {
  const roots = useOpenTree.getState().outline[0].children
  selectNodes(roots[roots.length - 1].id, roots[0].id)
}

function goToTree(): void {
  const { start, end } = targetWords()
  enterTree()
  focusDrawing()
  const words = useOpenTree.getState().outline.filter(({ node }) => node.kind === 'word')
  selectNodes(words[end - 1].id, words[start].id)
}

function goToWords(): void {
  moveToWord(useCursor.getState().word)
}

/** Escape never leaves the tree: after one press too many, the next label key would retag a word. */
function escape(): void {
  const { focus, linking } = useOpenTree.getState()
  if (useParsing.getState().request) cancelParsing()
  else if (linking !== undefined) useOpenTree.setState({ linking: undefined })
  else selectNodes(focus)
}

const switchRegion = nodeCommand('enter', ['Alt+t'], () => (inTree() ? goToWords() : goToTree()), {
  available: undefined,
  whileTyping: true,
})

const SIDES = [
  ['ArrowLeft', -1],
  ['ArrowRight', 1],
] as const
const walking = inSeries('walk', '← ↑ ↓ →')

export const WALK_COMMANDS: readonly Command[] = [
  switchRegion,
  nodeCommand('walk', ['ArrowUp'], stepUp, { ...walking, alias: true }),
  nodeCommand('walk', ['ArrowDown'], stepDown, { ...walking, alias: true }),
  ...SIDES.flatMap(([key, side]) =>
    [
      nodeCommand('walk', [key], () => stepAside(side, 'node', false), walking),
      nodeCommand('walkWords', [`Mod+${key}`], () => stepAside(side, 'word', false)),
      nodeCommand('extend', [`Shift+${key}`], () => stepAside(side, 'node', true)),
      nodeCommand('extendWords', [`Mod+Shift+${key}`], () => stepAside(side, 'word', true)),
    ].map((command) => ({ ...command, alias: true })),
  ),
  nodeCommand('toRoot', ['Home'], () => selectNodes(1), { alias: true }),
  nodeCommand('selectRoots', ['Mod+a'], selectRoots, inSeries('selectRoots', 'Mod+a')),
  nodeCommand('escape', ['Escape'], escape, { alias: true }),
]
