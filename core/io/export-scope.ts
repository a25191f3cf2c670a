// Which sentences an export holds, and which of their values.
import { withoutLayers } from '../corpus/approval'
import { acrossLayers, approvedLayers, hasLayer, layersIn } from '../corpus/layers/kinds'
import { approvedWith, type LayerDefinition, type LayerId } from '../corpus/layers/layer'
import type { Sentence } from '../corpus/sentence'
import { isGold } from '../corpus/unseen'
import { isSettled } from '../corpus/values'
import { layersWithStatus } from './formats/status'

/** `all` adds the model's suggestions to what is stored. */
export type ExportScope = 'approved' | 'stored' | 'all'

type Layers = readonly LayerDefinition[]

const listedIn = (layers: Layers, ids: readonly LayerId[]): LayerId[] =>
  ids.filter((id) => layers.some((layer) => layer.id === id))

const hasApproval = (sentence: Sentence, layers: Layers): boolean =>
  listedIn(layers, approvedLayers(sentence)).length > 0

export const suggestedLayers = (sentence: Sentence, layers: Layers): LayerId[] =>
  listedIn(layers, layersWithStatus(sentence, 'suggested'))

export const hasUnseen = (sentence: Sentence, layers: Layers): boolean =>
  listedIn(layers, layersWithStatus(sentence, 'unseen')).length > 0

/** Removes unapproved model suggestions, which every edit stores along with the person's change. */
export function withoutSuggestions(sentence: Sentence): Sentence {
  return acrossLayers(sentence, layersIn(sentence), (kind, one, id) => {
    const approval = sentence.approved?.[approvedWith(id)]
    if (approval && approval !== 'imported') return one
    const own = kind.withoutSuggestions(one, id)
    // An imported approval covers what the file held, and not a lemma or a gloss that was suggested since.
    return !approval || approvedWith(id) !== id || hasLayer(own, id) ? own : one
  })
}

/** The sentences that have an approved layer, without the layers that are only suggested. */
export function approvedOnly(sentences: readonly Sentence[], layers: Layers): Sentence[] {
  return sentences
    .filter((sentence) => hasApproval(sentence, layers))
    .map((sentence) => withoutLayers(sentence, suggestedLayers(sentence, layers)))
}

/** Leaves out the layers that were accepted unseen, and the sentences that this leaves with no approval. */
export function withoutUnseenLayers(sentences: readonly Sentence[], layers: Layers): Sentence[] {
  return sentences
    .filter((sentence) => !hasUnseen(sentence, layers) || layers.some(({ id }) => isGold(sentence, id)))
    .map((sentence) => withoutLayers(sentence, layersWithStatus(sentence, 'unseen')))
}

/** A sentence of a gold CoNLL-U file stays unapproved if a word lacks its tag, or if the file says that it is. */
function isUnapprovedByItsFile(sentence: Sentence): boolean {
  const { tagColumn, tokens, comments } = sentence
  if (comments?.some((line) => line.startsWith('# glosa_status'))) return true
  return tagColumn !== undefined && tokens.every(({ tag }) => !tag || isSettled(tag))
}

/** The default scope, given the sentences without suggestions. For an imported gold file, that scope exports the whole file. */
export function defaultExportScope(stored: readonly Sentence[], layers: Layers): ExportScope {
  const pending = stored.filter(
    (sentence) => !hasApproval(sentence, layers) || suggestedLayers(sentence, layers).length > 0,
  )
  const hasOnlyGaps = pending.length > 0 && pending.every(isUnapprovedByItsFile)
  return hasOnlyGaps ? 'stored' : stored.some((sentence) => hasApproval(sentence, layers)) ? 'approved' : 'all'
}
