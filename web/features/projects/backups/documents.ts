// A document is the sentences that share its name.
import { type Refusal, refuse } from '../../../../core/base/errors'
import type { SentenceChange } from '../../../../core/corpus/edit'
import { commentOf, setComment } from '../../../../core/corpus/layers/sentence-field'
import { withMetadata } from '../../../../core/corpus/packing'
import { appendSentences } from '../../../../core/corpus/position'
import { isApproved, type Sentence } from '../../../../core/corpus/sentence'

export interface DocumentSummary {
  readonly name: string
  /** The id of its first sentence. */
  readonly first: string
  sentences: number
  approved: number
}

export function listDocuments(sentences: readonly Sentence[]): DocumentSummary[] {
  const documents = new Map<string, DocumentSummary>()
  for (const sentence of sentences) {
    const name = sentence.document ?? ''
    const summary = documents.get(name) ?? { name, first: sentence.id, sentences: 0, approved: 0 }
    documents.set(name, summary)
    summary.sentences++
    if (isApproved(sentence, 'tags')) summary.approved++
  }
  return [...documents.values()]
}

export function sentencesOfDocument(sentences: readonly Sentence[], name: string): Sentence[] {
  return sentences.filter(({ document = '' }) => document === name)
}

/** A CoNLL-U comment that names the document follows the new name. */
function withDocument(sentence: Sentence, document: string): Sentence {
  const comments = [...(sentence.comments ?? [])]
  if (!commentOf(comments, 'newdoc id')) return withMetadata(sentence, { document })
  setComment(comments, 'newdoc id', document)
  return { ...sentence, document, comments }
}

export function renameDocument(sentences: readonly Sentence[], from: string, to: string): SentenceChange[] | Refusal {
  if (to === from) return []
  if (!to) return refuse('A document needs a name.', 'El documento necesita un nombre.')
  if (sentences.some(({ document }) => document === to)) {
    return refuse(`Another document is called “${to}”.`, `Ya hay otro documento llamado «${to}».`)
  }
  return sentencesOfDocument(sentences, from).map((before) => ({ before, after: withDocument(before, to) }))
}

/** Restores a deleted document, with a new position or name if the old one has been taken since. */
export function putBackDocument(existing: readonly Sentence[], deleted: readonly Sentence[]): SentenceChange[] {
  const [from = '', to = ''] = [deleted[0].position, deleted[deleted.length - 1].position]
  const placeIsTaken = existing.some(({ position = '' }) => position >= from && position <= to)
  return appendSentences(deleted, { existing, idPrefix: '' }).map(({ document, position }, index) => ({
    after: withMetadata(deleted[index], placeIsTaken ? { document, position } : { document }),
  }))
}
