// What of a sentence goes to a writer: the project's layers and no others.
import { withdraw } from '../../corpus/approval'
import { acrossLayers, kindOf, layersIn } from '../../corpus/layers/kinds'
import { approvedWith, kindNameOf, type LayerId } from '../../corpus/layers/layer'
import type { Sentence } from '../../corpus/sentence'
import { withFullTags } from './fit-tags'
import type { Format, WriteOptions } from './format'

/** Comments and heads are raw columns wherever no layer holds them. So is all that goes from CoNLL-U back to CoNLL-U. */
function cameWithFile(sentence: Sentence, id: LayerId, format: Format): boolean {
  const kind = kindNameOf(id)
  if (kind === 'sentence') return true
  if (kind !== 'dependency' && !(sentence.tagColumn && format.name === 'conllu')) return false
  // Release 0.1.0 stored imported gold as `person`, so there only the approval tells.
  const isImported = sentence.approved?.[approvedWith(id)] === 'imported'
  const origins = kindOf(id).originsIn(sentence, id)
  return (
    origins.length > 0 &&
    origins.every((origin) => origin === 'imported' || origin === 'file' || (isImported && origin === 'person'))
  )
}

export function asWritten(given: Sentence, format: Format, { layers, fullTags }: WriteOptions): Sentence {
  const lacking = layers ? layersIn(given).filter((id) => !layers.some((layer) => layer.id === id)) : []
  const sentence = acrossLayers(given, lacking, (kind, one, id) => {
    const own = kind.withoutSuggestions(one, id)
    return cameWithFile(own, id, format) ? own : withdraw(kind.blank(one, id), [id])
  })
  return fullTags ? withFullTags(sentence) : sentence
}

/** Only those that the project lists. Other comments have no place outside CoNLL-U. */
export function sentenceFieldsIn({ layers = [] }: WriteOptions): LayerId[] {
  return layers.map(({ id }) => id).filter((id) => kindNameOf(id) === 'sentence')
}
