import { approve, countCorrections } from '../../core/corpus/approval'
import { hasLayer } from '../../core/corpus/layers/kinds'
import type { Layer, Sentence } from '../../core/corpus/sentence'
import { isUnaided } from '../../core/team/annotators'
import { defineMessages } from '../lib/i18n/messages'
import { notify } from '../lib/notices'
import { useShown } from '../models/suggestions'
import { currentProject } from '../project/corpus'
import { moveToSentence, moveToWord } from '../project/cursor'
import { neighbourSentence, nextUnapproved } from './listing'
import { checkNotRefused, reviseSentence } from './open-sentence'

const t = defineMessages('approve', {
  approved: ['Approved', 'Aprobación'],
  allApproved: ['Every sentence in the list is approved.', 'Todas las oraciones de la lista están aprobadas.'],
  notReady: [
    'The model is still loading. Try again in a moment.',
    'El modelo aún se está cargando. Prueba en un momento.',
  ],
})

/** Pinning the tag that the model would have given anyway is no correction. */
function correctionsMade(sentence: Sentence): number {
  const { candidates } = useShown.getState()
  const confirmed = sentence.tokens.filter(
    ({ tag }, word) => tag?.origin === 'person' && tag.value === candidates?.[word][0]?.tag,
  )
  return countCorrections(sentence, ['tags', 'chunks']) - confirmed.length
}

/** Approves these layers and stores the result as the open sentence, then moves to the next unapproved sentence. */
export function approveAndAdvance(sentence: Sentence, layers: readonly Layer[]): void {
  const unchecked = layers.filter((layer) => (sentence.approved?.[layer] ?? 'unseen') === 'unseen')
  if (unchecked.length > 0) {
    if (useShown.getState().waiting && !hasLayer(sentence, 'tags')) return notify({ text: t('notReady') })
    const approved = approve(sentence, unchecked)
    if (!checkNotRefused(approved)) return moveToWord(sentence.tokens.findIndex(({ tag }) => !tag))
    const effort = unchecked.includes('tags')
      ? {
          approvedAt: Date.now(),
          corrections: correctionsMade(sentence),
          ...(isUnaided(currentProject()) && { unaided: true }),
        }
      : sentence.effort
    reviseSentence(t.both('approved'), effort ? { ...approved, effort } : approved)
  }
  const next = nextUnapproved(layers.includes('tree') ? 'tree' : 'tags')
  if (next === undefined) notify({ text: t('allApproved') })
  const target = next ?? neighbourSentence(1)
  if (target !== undefined) moveToSentence(target)
}
