// Removing a layer is kept among the tagset's relabellings, as a step with no label. So it reaches annotators' versions
// and later shares when they are read, as a deleted label does, and can be taken back.
import { withoutLayers } from '../../corpus/approval'
import { layersIn } from '../../corpus/layers/kinds'
import { isBuiltIn, kindNameOf, type LayerId } from '../../corpus/layers/layer'
import type { Sentence } from '../../corpus/sentence'
import type { PastRelabelling } from '../../corpus/tagset'
import { miscField, withoutMiscField } from '../../io/formats/conllu/misc-fields'
import { rawColumnOf, tableColumnOf, withColumn } from '../../io/raw-columns'

/** The keys of MISC in which a file may have brought a built-in layer. */
const MISC_KEYS: Partial<Record<LayerId, string>> = { chunks: 'Chunk', fullTags: 'FullTag' }

export const removalOf = (id: LayerId): PastRelabelling => ({ list: id, from: '', to: '', isMerge: false })

/** The layer that the step removes, if it removes one. */
export function layerRemovedBy({ list, from }: PastRelabelling): LayerId | undefined {
  return from || list === 'phrases' || list === 'roles' ? undefined : list
}

function withoutRawCopy(sentence: Sentence, id: LayerId): Sentence {
  const { tokens } = sentence
  const key = MISC_KEYS[id]
  if (key && tokens.some(({ columns }) => miscField(columns?.misc, key))) {
    const misc = tokens.map(({ columns }) => withoutMiscField(columns?.misc ?? '', key) || undefined)
    return { ...sentence, tokens: tokens.map((token, word) => withColumn(token, 'misc', misc[word])) }
  }
  if (isBuiltIn(id)) return sentence
  const column = kindNameOf(id) === 'sentence' ? tableColumnOf(sentence, id) : rawColumnOf(sentence, id)
  return column ? { ...sentence, tokens: tokens.map(column.clear) } : sentence
}

/** Blanks the layer, and any copy of it among the raw columns. The very sentence, if it has neither. */
export function withoutLayer(sentence: Sentence, id: LayerId): Sentence {
  return withoutRawCopy(layersIn(sentence).includes(id) ? withoutLayers(sentence, [id]) : sentence, id)
}
