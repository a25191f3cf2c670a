import { approve, countCorrections } from '../../core/corpus/approval'
import { arcOf } from '../../core/corpus/layers/dependency'
import { hasLayer, withCompanions } from '../../core/corpus/layers/kinds'
import { approvedWith, type LayerId } from '../../core/corpus/layers/layer'
import { mainLayer } from '../../core/corpus/layers/project-layers'
import { fieldOf } from '../../core/corpus/layers/word-field'
import type { Sentence } from '../../core/corpus/sentence'
import { isUnaided } from '../../core/team/annotators'
import { defineMessages } from '../lib/i18n/messages'
import { notify } from '../lib/notices'
import { useShown } from '../models/suggestions'
import { currentProject } from '../project/corpus'
import { layerInHand, moveToSentence, moveToValue } from '../project/cursor'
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

/** Pinning the value that the model would have given anyway is no correction. */
function correctionsIn(sentence: Sentence, id: LayerId): number {
  const { candidates, arcs } = useShown.getState().layers?.[id] ?? {}
  const confirmed = sentence.tokens.filter((token, word) => {
    const [arc, likeliest] = [arcOf(token), arcs?.[word]?.[0]]
    if (likeliest) return arc?.origin === 'person' && arc.head === likeliest.head && arc.relation === likeliest.relation
    const decision = fieldOf(token, id)
    return decision?.origin === 'person' && decision.value === candidates?.[word]?.[0]?.tag
  })
  return countCorrections(sentence, [id]) - confirmed.length
}

function effortAfter(sentence: Sentence, layers: readonly LayerId[]): Sentence['effort'] {
  const [project, earlier] = [currentProject(), sentence.effort]
  const main = mainLayer(project) ?? layers[0]
  const byLayer = { ...(earlier && (earlier.byLayer ?? { [main]: earlier.corrections })) }
  for (const id of withCompanions(sentence, layers)) byLayer[id] = correctionsIn(sentence, id)
  const isFirst = !earlier || layers.includes(main)
  return {
    ...(isFirst ? { approvedAt: Date.now(), ...(isUnaided(project) && { unaided: true }) } : earlier),
    corrections: Object.values(byLayer).reduce((sum: number, count = 0) => sum + count, 0),
    byLayer,
  }
}

export function uncheckedLayers({ approved }: Sentence, layers: readonly LayerId[]): LayerId[] {
  return layers.filter((id) => (approved?.[id] ?? 'unseen') === 'unseen')
}

/** Approves these layers and stores the result as the open sentence, then moves to the next unapproved sentence. */
export function approveAndAdvance(sentence: Sentence, layers: readonly LayerId[]): void {
  const unchecked = uncheckedLayers(sentence, layers)
  if (unchecked.length > 0) {
    const incomplete = unchecked.find((id) => !hasLayer(sentence, id))
    if (useShown.getState().waiting && incomplete) return notify({ text: t('notReady') })
    const approved = approve(sentence, unchecked)
    if (!checkNotRefused(approved)) {
      if (incomplete)
        moveToValue(
          incomplete,
          sentence.tokens.findIndex(
            (token) => !(incomplete === 'dependencies' ? arcOf(token) : fieldOf(token, incomplete)),
          ),
        )
      return
    }
    reviseSentence(t.both('approved'), { ...approved, effort: effortAfter(sentence, unchecked) })
  }
  const inHand = layerInHand()
  const followed = layers.find((id) => inHand && id === approvedWith(inHand)) ?? layers.at(0)
  const next = followed && nextUnapproved(followed)
  if (followed && next === undefined) notify({ text: t('allApproved') })
  const target = next ?? neighbourSentence(1)
  if (target !== undefined) moveToSentence(target)
}
