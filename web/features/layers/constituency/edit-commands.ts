import type { Refusal } from '../../../../core/base/errors'
import type { Sentence } from '../../../../core/corpus/sentence'
import type { LabelDefinition } from '../../../../core/corpus/tagset'
import { deleteNodes, pinNodes, releaseNodes, ungroupNodes } from '../../../../core/corpus/tree-edits'
import { gapAbove, gapBeside } from '../../../../core/corpus/tree-moves'
import type { NodeRange } from '../../../../core/corpus/tree-outline'
import { useShown } from '../../../models/suggestions'
import { currentProject } from '../../../project/corpus'
import type { Command } from '../../../ui/commands/command'
import { type RankedLabel, rankLabels } from '../../../workspace/rank-labels'
import {
  approveTree,
  coindex,
  groupSelection,
  moveSelection,
  relabelFocus,
  reviseTree,
  selectedText,
  switchRole,
} from './actions'
import { completeOpenTree, jumpToDoubt, stepAnalysis, suggestCompletion } from './completion'
import { treeLabels } from './labels'
import { t } from './messages'
import { readingStep } from './navigation-commands'
import { focusedPlace, inTree, openPicker, selectedNodes, selectedRange, syncTree, treeSentence } from './open-tree'
import { useTreePreferences } from './preferences'
import { inSeries, nodeCommand, treeCommand } from './tree-command'

export const NUMBERED = 9

const onPhrase = (): boolean => inTree() && focusedPlace()?.node.kind === 'phrase'
const onMany = (): boolean => inTree() && selectedNodes().length > 1

function edit(
  title: 'removed' | 'pin' | 'release',
  operation: (sentence: Sentence, range: NodeRange) => Sentence | Refusal,
): () => void {
  return () => reviseTree(t.both(title, { words: selectedText() }), operation(treeSentence(), selectedRange()))
}

const moveAside = (side: 1 | -1) => (): void =>
  moveSelection(gapBeside(treeSentence(), selectedRange(), readingStep(side)))

export function tagsForFocus(query = ''): RankedLabel[] {
  return rankLabels(
    currentProject().tagset.tags,
    query,
    useShown.getState().layers?.tags?.candidates?.[focusedPlace().start],
  )
}

function takeNumbered(rank: number): void {
  const { kind } = focusedPlace().node
  const label = (kind === 'word' ? tagsForFocus() : treeLabels(currentProject().tagset).roles).at(rank - 1)
  if (label) (kind === 'word' ? relabelFocus : switchRole)(label.name)
}

function switchAutoComplete(): void {
  useTreePreferences.setState(({ autoComplete }) => ({ autoComplete: !autoComplete }))
  syncTree()
  suggestCompletion()
}

export const approveCommand = nodeCommand('approve', ['Enter'], approveTree, { available: () => inTree() && !onMany() })
export const group = nodeCommand('group', ['('], () => openPicker('group'))
export const relabelCommand = nodeCommand('relabel', ['F2'], () => openPicker('relabel'))
export const roles = nodeCommand('roles', [':'], () => openPicker('role'), { available: onPhrase })
export const ungroup = nodeCommand('ungroup', ['Delete', 'Backspace'], edit('removed', ungroupNodes))
export const complete = treeCommand('complete', ['Alt+p'], completeOpenTree)
export const nextAnalysis = nodeCommand('nextAnalysis', [','], () => stepAnalysis(1))
export const autoComplete = treeCommand('autoComplete', ['Alt+Shift+p'], switchAutoComplete)

export const EDIT_COMMANDS: readonly Command[] = [
  approveCommand,
  group,
  nodeCommand('group', ['Enter'], group.run, { available: onMany, alias: true }),
  relabelCommand,
  roles,
  ungroup,
  nodeCommand('deleteNodes', ['Shift+Delete', 'Shift+Backspace'], edit('removed', deleteNodes)),
  nodeCommand('moveLeft', ['Alt+ArrowLeft'], moveAside(-1), inSeries('moveLeft', 'Alt+ArrowLeft')),
  nodeCommand('moveRight', ['Alt+ArrowRight'], moveAside(1), inSeries('moveRight', 'Alt+ArrowRight')),
  nodeCommand('moveUp', ['Alt+ArrowUp'], () => moveSelection(gapAbove(treeSentence(), selectedRange()))),
  nodeCommand('emptyBefore', ['<'], () => openPicker('before')),
  nodeCommand('emptyAfter', ['>', '*'], () => openPicker('after')),
  nodeCommand('coindex', ['='], coindex),
  nodeCommand('pin', ['!'], edit('pin', pinNodes)),
  nodeCommand('release', ['Alt+Backspace'], edit('release', releaseNodes)),
  ...Array.from({ length: NUMBERED }, (_, index) =>
    nodeCommand('numbered', [String(index + 1)], () => takeNumbered(index + 1), {
      ...inSeries('numberedKeys', `1…${NUMBERED}`),
      alias: true,
    }),
  ),
  complete,
  nodeCommand('complete', ['.'], completeOpenTree, { alias: true }),
  autoComplete,
  nextAnalysis,
  nodeCommand('previousAnalysis', [';'], () => stepAnalysis(-1), inSeries('previousAnalysis', ';')),
  nodeCommand('nextDoubt', ['Space'], () => jumpToDoubt(1)),
  nodeCommand('previousDoubt', ['Shift+Space'], () => jumpToDoubt(-1), inSeries('previousDoubt', 'Shift+Space')),
]

export function phraseLabelCommands(labels: readonly LabelDefinition[]): Command[] {
  return labels.flatMap(({ name, key }) => [
    nodeCommand('group', key ? [key] : [], () => groupSelection(name), {
      ...inSeries('groupKeys', 'a…z'),
      id: `tree-group-as-${name}`,
      title: t.both('groupAs', { label: name }),
    }),
    nodeCommand('relabel', key ? [`Shift+${key}`] : [], () => relabelFocus(name), {
      ...inSeries('relabelKeys', 'Shift+a…z'),
      id: `tree-relabel-as-${name}`,
      title: t.both('relabelAs', { label: name }),
      available: onPhrase,
    }),
  ])
}
