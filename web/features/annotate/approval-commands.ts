import { withdraw } from '../../../core/corpus/approval'
import { hasLayer } from '../../../core/corpus/layers/kinds'
import { isApproved, type Layer, LAYERS, type Sentence } from '../../../core/corpus/sentence'
import { releaseImported } from '../../../core/corpus/tag-edits'
import { perform } from '../../project/corpus'
import { storedSentence } from '../../project/cursor'
import type { Command } from '../../ui/commands/command'
import { approveAndAdvance } from '../../workspace/approve'
import { isCursorInWords, onOneWord, reviseSentence, shownSentence } from '../../workspace/open-sentence'
import { t } from './messages'

/** The layers that the word row shows. The tree is approved in the tree panel. */
export function wordLayers(sentence: Sentence): Layer[] {
  return hasLayer(sentence, 'chunks') ? ['tags', 'chunks'] : ['tags']
}

export const approveSentence: Command = {
  id: 'approve',
  group: 'sentence',
  title: t.both('approve'),
  keys: ['Enter'],
  available: onOneWord,
  run: () => approveAndAdvance(shownSentence(), wordLayers(shownSentence())),
}

const layersToWithdraw = (): readonly Layer[] => (isCursorInWords() ? LAYERS : ['tree'])

export const withdrawApproval: Command = {
  id: 'withdraw',
  group: 'sentence',
  title: t.both('withdraw'),
  keys: ['Shift+Enter'],
  available: () => layersToWithdraw().some((layer) => isApproved(shownSentence(), layer)),
  run: () => reviseSentence(t.both('withdrawn'), withdraw(shownSentence(), layersToWithdraw())),
}

const group = 'sentence'

export const APPROVAL_COMMANDS: readonly Command[] = [
  approveSentence,
  {
    id: 'approve-tags',
    group,
    title: t.both('approveTags'),
    keys: ['Mod+Enter'],
    run: () => approveAndAdvance(shownSentence(), ['tags']),
  },
  withdrawApproval,
  {
    id: 'release-imported',
    group,
    title: t.both('releaseImported'),
    available: () => shownSentence().tokens.some(({ tag }) => tag?.origin === 'file'),
    run: () => reviseSentence(t.both('releaseImported'), releaseImported(shownSentence())),
  },
  {
    id: 'delete-sentence',
    group,
    title: t.both('deleteSentence'),
    run: () => perform({ label: t.both('deleteSentence'), sentences: [{ before: storedSentence() }] }),
  },
]
