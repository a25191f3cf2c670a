import { releaseArc } from '../../../../core/corpus/arc-edits'
import { copyBasicArc, hasOutdatedEdges } from '../../../../core/corpus/enhanced-dependencies'
import { arcOf } from '../../../../core/corpus/layers/dependency'
import { labelsOf } from '../../../../core/corpus/layers/project-layers'
import type { Project } from '../../../../core/corpus/project'
import { showDialog } from '../../../lib/dialog'
import { layerInHand, useCursor } from '../../../project/cursor'
import type { Command } from '../../../ui/commands/command'
import { focusWorkArea } from '../../../ui/controls/return-focus'
import { useFoldedLines } from '../../../workspace/folded-lines'
import { onOneWord, reviseSentence, shownSentence } from '../../../workspace/open-sentence'
import { focusValueSearch, KEYED_CANDIDATES } from '../value-search'
import { applyArc, askForHead, attach } from './actions'
import { EnhancedDialog } from './EnhancedDialog'
import { t } from './messages'
import { headFor, rankedArcs } from './ranked-arcs'

const group = 'dependencies'

/** A command's availability and effect, for the word under the cursor while the arcs are in hand. */
function onArc(
  run: (word: number) => unknown,
  available: (word: number) => boolean = () => true,
): Pick<Command, 'group' | 'available' | 'run'> {
  return {
    group,
    available: () => layerInHand() === 'dependencies' && onOneWord() && available(useCursor.getState().word),
    run: () => run(useCursor.getState().word),
  }
}

const takeCandidate = (rank: number): Command => ({
  id: `arc-candidate-${rank}`,
  title: t.both('takeCandidate', { rank }),
  series: { title: t.both('takeCandidates'), keys: `1…${KEYED_CANDIDATES}` },
  keys: [String(rank)],
  ...onArc(
    (word) => applyArc(rankedArcs(shownSentence(), word)[rank - 1]),
    (word) => rankedArcs(shownSentence(), word).length >= rank,
  ),
})

export const chooseHead: Command = {
  id: 'choose-head',
  title: t.both('chooseHead'),
  keys: ['.'],
  ...onArc(() => {
    focusWorkArea()
    askForHead()
  }),
}

export const makeRoot: Command = {
  id: 'make-root',
  title: t.both('makeRoot'),
  keys: ['0'],
  ...onArc((word) => attach(word, 0)),
}

export const unpinArc: Command = {
  id: 'release-arc',
  title: t.both('release'),
  keys: ['Backspace'],
  ...onArc(
    (word) => reviseSentence(t.both('release'), releaseArc(shownSentence(), word)),
    (word) => (arcOf(shownSentence().tokens[word])?.origin ?? 'model') !== 'model',
  ),
}

export const copyBasic: Command = {
  id: 'copy-basic-arc',
  title: t.both('copyBasic'),
  keys: ['='],
  ...onArc(
    (word) => reviseSentence(t.both('enhancedTitle'), copyBasicArc(shownSentence(), word)),
    (word) => hasOutdatedEdges(shownSentence().tokens[word]),
  ),
}

export const foldLines: Command = {
  id: 'fold-lines',
  title: t.both('foldLines'),
  keys: ['-'],
  ...onArc(() => useFoldedLines.setState(({ isFolded }) => ({ isFolded: !isFolded }))),
}

export const editEnhanced: Command = {
  id: 'edit-enhanced',
  group,
  title: t.both('editEnhanced'),
  run: () => showDialog(<EnhancedDialog />),
}

export const exportArcs: Command = {
  id: 'export-arcs',
  group,
  title: t.both('export'),
  async run() {
    const { ExportArcsDialog } = await import('./ExportArcsDialog')
    showDialog(<ExportArcsDialog />)
  },
}

const COMMANDS: readonly Command[] = [
  ...Array.from({ length: KEYED_CANDIDATES }, (_, index) => takeCandidate(index + 1)),
  // No key is bound: any character typed among the words starts the search.
  { id: 'find-relation', title: t.both('findRelation'), keys: ['a…z'], ...onArc(() => setTimeout(focusValueSearch)) },
  chooseHead,
  makeRoot,
  unpinArc,
  foldLines,
  copyBasic,
  editEnhanced,
  exportArcs,
]

/** The fixed commands, and the keys that the user has given to relations. */
export function dependencyCommands(project: Project): Command[] {
  const keyed = labelsOf(project, 'dependencies').flatMap(({ name: relation, key }) =>
    key
      ? {
          id: `relation-${relation}`,
          title: t.both('relateAs', { relation }),
          keys: [key],
          ...onArc((word) => applyArc({ relation, head: headFor(shownSentence(), word, relation) })),
        }
      : [],
  )
  return [...COMMANDS, ...keyed]
}
