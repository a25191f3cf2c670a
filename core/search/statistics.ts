import { isApproved, type Layer, LAYERS, type Sentence } from '../corpus/sentence'
import { countUses } from '../corpus/tagset-edits'

/** Commonest first. */
export type Frequencies = readonly (readonly [value: string, count: number])[]

export interface DocumentProgress {
  readonly name: string
  /** The id of its first sentence. */
  readonly first: string
  sentences: number
  words: number
  /** The words of the sentences in which each layer is approved. */
  readonly approved: Record<Layer, number>
  /** The words whose tags were accepted in bulk, unread. */
  unseen: number
}

export interface Statistics {
  readonly documents: readonly DocumentProgress[]
  readonly forms: number
  /** This field and the following count approved layers only. */
  readonly labels: Readonly<Record<'tags' | 'chunks' | 'phrases', Frequencies>>
  /** The forms that have several tags, commonest first. */
  readonly ambiguous: readonly { readonly form: string; readonly count: number; readonly tags: Frequencies }[]
  /** How many tags a running word's form has, on average. */
  readonly tagsAWord: number
}

export const ranked = (counts: ReadonlyMap<string, number>): Frequencies => [...counts].sort((a, b) => b[1] - a[1])
export const totalOf = (counts: Frequencies): number => counts.reduce((sum, [, count]) => sum + count, 0)

function progressOf(sentences: readonly Sentence[]): DocumentProgress[] {
  const documents = new Map<string, DocumentProgress>()
  for (const sentence of sentences) {
    const { id, document: name = '', tokens, approved } = sentence
    const empty = { name, first: id, sentences: 0, words: 0, approved: { tags: 0, chunks: 0, tree: 0 }, unseen: 0 }
    const document = documents.get(name) ?? empty
    documents.set(name, document)
    document.sentences++
    document.words += tokens.length
    for (const layer of LAYERS) if (isApproved(sentence, layer)) document.approved[layer] += tokens.length
    if (approved?.tags === 'unseen') document.unseen += tokens.length
  }
  return [...documents.values()]
}

export function statisticsOf(sentences: readonly Sentence[]): Statistics {
  const tagsByForm = new Map<string, Map<string, number> | undefined>()
  for (const sentence of sentences) {
    const isTagged = isApproved(sentence, 'tags')
    for (const { form, tag } of sentence.tokens) {
      let tags = tagsByForm.get(form)
      if (isTagged && tag) (tags ??= new Map()).set(tag.value, (tags.get(tag.value) ?? 0) + 1)
      tagsByForm.set(form, tags)
    }
  }
  const tagged = [...tagsByForm].flatMap(([form, counts]) => {
    const tags = counts && ranked(counts)
    return tags ? { form, tags, count: totalOf(tags) } : []
  })
  const words = tagged.reduce((sum, { count }) => sum + count, 0)
  const labelsOf = (list: keyof Statistics['labels'], layer: Layer): Frequencies =>
    ranked(
      countUses(
        sentences.filter((sentence) => isApproved(sentence, layer)),
        list,
      ),
    )
  return {
    documents: progressOf(sentences),
    forms: tagsByForm.size,
    labels: {
      tags: labelsOf('tags', 'tags'),
      chunks: labelsOf('chunks', 'chunks'),
      phrases: labelsOf('phrases', 'tree'),
    },
    ambiguous: tagged.filter(({ tags }) => tags.length > 1).sort((a, b) => b.count - a.count),
    tagsAWord: words && tagged.reduce((sum, { count, tags }) => sum + count * tags.length, 0) / words,
  }
}
