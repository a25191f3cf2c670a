import { withdraw } from '../../../core/corpus/approval'
import { kindOf, layersIn } from '../../../core/corpus/layers/kinds'
import { approvedWith, type LayerId } from '../../../core/corpus/layers/layer'
import { approvableLayers } from '../../../core/corpus/layers/project-layers'
import { isApproved, type Sentence } from '../../../core/corpus/sentence'
import { releaseImported } from '../../../core/corpus/tag-edits'
import { currentProject, perform } from '../../project/corpus'
import { layerInHand, storedSentence } from '../../project/cursor'
import type { Command } from '../../ui/commands/command'
import { approveAndAdvance } from '../../workspace/approve'
import { areLinesFolded } from '../../workspace/folded-lines'
import { isCursorInWords, onOneWord, reviseSentence, shownSentence } from '../../workspace/open-sentence'
import { editorOf } from '../../workspace/shown-layers'
import { t } from './messages'

export function isEmpty(sentence: Sentence, id: LayerId): boolean {
  return kindOf(id).labelsIn(sentence, id).length === 0
}

/**
 * What the Approve button approves: the layer in hand if it has an editor of its own or the other lines are folded, and
 * otherwise the lines. A line that neither a person nor the model has filled is approved only while it is in hand.
 */
export function layersToApprove(sentence: Sentence): LayerId[] {
  const inHand = layerInHand()
  if (inHand && (editorOf(inHand).approve ?? areLinesFolded())) return [inHand]
  const isStarted = (id: LayerId): boolean => isApproved(sentence, id) || kindOf(id).layersIn(sentence).includes(id)
  return approvableLayers(currentProject())
    .map(({ id }) => id)
    .filter((id) => editorOf(id).line && (isStarted(id) || (inHand && id === approvedWith(inHand))))
}

function approveLayers(layers: readonly LayerId[]): unknown {
  const own = layers.length === 1 && editorOf(layers[0]).approve
  return own ? own() : approveAndAdvance(shownSentence(), layers)
}

/** The button's command. Its key is bound only on a single word, since a selection and the tree have their own Enter. */
export const approveShown: Command = {
  id: 'approve',
  group: 'sentence',
  title: t.both('approve'),
  keys: ['Enter'],
  run: () => approveLayers(layersToApprove(shownSentence())),
}

function layersToWithdraw(): LayerId[] {
  const layers = approvableLayers(currentProject()).map(({ id }) => id)
  return isCursorInWords() ? layers : layers.filter((id) => id === layerInHand())
}

function approvableInHand(): LayerId[] {
  const id = layerInHand()
  return id && (editorOf(id).line ?? editorOf(id).approve) ? [approvedWith(id)] : []
}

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
  { ...approveShown, available: onOneWord },
  {
    id: 'approve-in-hand',
    group,
    title: t.both('approveOne'),
    keys: ['Mod+Enter'],
    available: () => approvableInHand().length > 0,
    run: () => approveLayers(approvableInHand()),
  },
  withdrawApproval,
  {
    id: 'release-imported',
    group,
    title: t.both('releaseImported'),
    available: () => layersIn(shownSentence()).some((id) => kindOf(id).originsIn(shownSentence(), id).includes('file')),
    run: () => reviseSentence(t.both('releaseImported'), releaseImported(shownSentence())),
  },
  {
    id: 'delete-sentence',
    group,
    title: t.both('deleteSentence'),
    run: () => perform({ label: t.both('deleteSentence'), sentences: [{ before: storedSentence() }] }),
  },
]
