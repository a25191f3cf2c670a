import { kindOf } from '../corpus/layers/kinds'
import { kindNameOf, type LayerId } from '../corpus/layers/layer'
import { fieldOf } from '../corpus/layers/word-field'
import { isApproved, type Sentence } from '../corpus/sentence'
import { isUnseen } from '../corpus/unseen'

/** Commonest first. */
export type Frequencies = readonly (readonly [value: string, count: number])[]

export interface DocumentProgress {
  readonly name: string
  /** The id of its first sentence. */
  readonly first: string
  sentences: number
  words: number
  /** The words of the sentences in which each layer is approved. */
  readonly approved: Partial<Record<LayerId, number>>
  /** The words of the sentences in which any layer was accepted in bulk, unread. */
  unseen: number
}

export interface Statistics {
  readonly documents: readonly DocumentProgress[]
  readonly forms: number
  /** This field and the following count approved layers only. */
  readonly labels: Readonly<Partial<Record<LayerId, Frequencies>>>
  /** The forms that have several values in the chosen word field, commonest first. */
  readonly ambiguous: readonly { readonly form: string; readonly count: number; readonly values: Frequencies }[]
  /** How many values a running word's form has, on average. */
  readonly valuesAWord: number
}

export const ranked = (counts: ReadonlyMap<string, number>): Frequencies => [...counts].sort((a, b) => b[1] - a[1])
export const totalOf = (counts: Frequencies): number => counts.reduce((sum, [, count]) => sum + count, 0)

function addOne(counts: Map<string, number>, value: string): Map<string, number> {
  return counts.set(value, (counts.get(value) ?? 0) + 1)
}

function progressOf(sentences: readonly Sentence[], layers: readonly LayerId[]): DocumentProgress[] {
  const documents = new Map<string, DocumentProgress>()
  for (const sentence of sentences) {
    const { id, document: name = '', tokens } = sentence
    const document = documents.get(name) ?? { name, first: id, sentences: 0, words: 0, approved: {}, unseen: 0 }
    documents.set(name, document)
    document.sentences++
    document.words += tokens.length
    for (const layer of layers)
      document.approved[layer] = (document.approved[layer] ?? 0) + (isApproved(sentence, layer) ? tokens.length : 0)
    if (layers.some((layer) => isUnseen(sentence, layer))) document.unseen += tokens.length
  }
  return [...documents.values()]
}

/** Ambiguity is counted in `chosen`, if that layer is a word field. */
export function statisticsOf(sentences: readonly Sentence[], layers: readonly LayerId[], chosen?: LayerId): Statistics {
  const field = chosen && kindNameOf(chosen) === 'word' ? chosen : undefined
  const valuesByForm = new Map<string, Map<string, number> | undefined>()
  const uses = layers.map((id) => ({ id, counts: new Map<string, number>() }))
  for (const sentence of sentences) {
    const isCounted = field && isApproved(sentence, field)
    for (const token of sentence.tokens) {
      const [known, value] = [valuesByForm.get(token.form), isCounted && fieldOf(token, field)?.value]
      valuesByForm.set(token.form, value ? addOne(known ?? new Map(), value) : known)
    }
    for (const { id, counts } of uses)
      if (isApproved(sentence, id)) for (const label of kindOf(id).labelsIn(sentence, id)) addOne(counts, label)
  }
  const annotated = [...valuesByForm].flatMap(([form, counts]) => {
    const values = counts && ranked(counts)
    return values ? { form, values, count: totalOf(values) } : []
  })
  const words = annotated.reduce((sum, { count }) => sum + count, 0)
  return {
    documents: progressOf(sentences, layers),
    forms: valuesByForm.size,
    labels: Object.fromEntries(uses.map(({ id, counts }) => [id, ranked(counts)])),
    ambiguous: annotated.filter(({ values }) => values.length > 1).sort((a, b) => b.count - a.count),
    valuesAWord: words && annotated.reduce((sum, { count, values }) => sum + count * values.length, 0) / words,
  }
}
