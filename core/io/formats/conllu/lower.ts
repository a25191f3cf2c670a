// The inverse of lifting: puts word fields and span layers into the columns of CoNLL-U.
import { isBuiltIn, type LayerId, layerName } from '../../../corpus/layers/layer'
import { spans, spansOf } from '../../../corpus/layers/spans'
import { fieldValues, wordField } from '../../../corpus/layers/word-field'
import type { Sentence } from '../../../corpus/sentence'
import { onOneLine } from '../../lines'
import { CONLLU_FIELDS, withColumn } from '../../raw-columns'
import { isChunkLabel } from '../chunk-labels'
import type { TagColumn } from '../format'
import { labelsFromSpans, spansFromLabels } from '../span-labels'
import { miscField, miscKeyOf, withMiscField, withoutEmptyPlaces, withoutMiscField } from './misc-fields'

/** The labels to write, or nothing if those that MISC still holds are right, in whatever encoding. */
function spanLabelsOf(sentence: Sentence, id: LayerId): (string | undefined)[] | undefined {
  const { tokens } = sentence
  const wanted = labelsFromSpans(spansOf(sentence, id) ?? [], tokens.length)
  const existing = tokens.map(({ columns }) => miscField(columns?.misc, miscKeyOf(id)))
  if (!existing.some(Boolean) || !existing.every((label) => !label || isChunkLabel(label))) return wanted
  if (labelsFromSpans(spansFromLabels(existing), tokens.length).every((label, at) => label === wanted[at])) return
  // A file that labels only the words inside spans stays so.
  const isSparse = !existing.includes('O') && existing.includes(undefined) && wanted.some((label) => label !== 'O')
  return isSparse ? wanted.map((label) => (label === 'O' ? undefined : label)) : wanted
}

export function withLayersInColumns(sentence: Sentence, tagColumn: TagColumn): Sentence {
  let { tokens } = sentence
  const setMisc = (change: (misc: string, word: number) => string): void => {
    tokens = tokens.map((token, word) =>
      withColumn(token, 'misc', change(token.columns?.misc ?? '', word) || undefined),
    )
  }
  const isTagged = tokens.some(({ tag }) => tag)
  for (const id of wordField.layersIn(sentence).filter((one) => !isBuiltIn(one))) {
    const [values, name, key] = [fieldValues(sentence, id), layerName(id), miscKeyOf(id)]
    if (CONLLU_FIELDS.includes(id) && !(isTagged && name === tagColumn))
      tokens = tokens.map((token, word) => withColumn(token, name, values[word] || undefined))
    else setMisc((misc, word) => (values[word] ? withMiscField(misc, key, onOneLine(values[word])) : misc))
  }
  for (const id of spans.layersIn(sentence).filter((one) => !isBuiltIn(one))) {
    const [labels, key] = [spanLabelsOf(sentence, id), miscKeyOf(id)]
    if (labels)
      setMisc((misc, word) => (labels[word] ? withMiscField(misc, key, labels[word]) : withoutMiscField(misc, key)))
  }
  setMisc(withoutEmptyPlaces)
  return { ...sentence, tokens }
}
