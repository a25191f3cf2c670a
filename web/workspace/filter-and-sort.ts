import { countCorrections } from '../../core/corpus/approval'
import { withCompanions } from '../../core/corpus/layers/kinds'
import { approvedWith, type LayerId } from '../../core/corpus/layers/layer'
import { sentenceField, sentenceFieldOf } from '../../core/corpus/layers/sentence-field'
import { isApproved, type Sentence, textOf } from '../../core/corpus/sentence'
import { foldCaseAndAccents } from '../ui/controls/fold'

const STATUSES = ['open', 'edited', 'unseen', 'approved'] as const
export type SentenceStatus = (typeof STATUSES)[number]

export const STATUS_FILTERS = ['all', 'open', 'edited', 'approved', 'unseen', 'flagged', 'noted'] as const
export const SORT_KEYS = ['number', 'status', 'text', 'document', 'length', 'measure'] as const
export type SortKey = (typeof SORT_KEYS)[number]

export interface Filter {
  readonly text?: string
  readonly status?: (typeof STATUS_FILTERS)[number]
  readonly document?: string
  readonly shortest?: number
  readonly longest?: number
  readonly leastDoubt?: number
}

export interface ListOptions {
  readonly filter: Filter
  readonly sort: { readonly id: SortKey; readonly desc: boolean }
  /** The layer whose status counts. A project that shows no layer has none. */
  readonly layer?: LayerId
  /** The doubts are about the sentences in which this layer is not approved. */
  readonly doubtLayer?: LayerId
  readonly doubts: ReadonlyMap<string, number>
  readonly measures: ReadonlyMap<string, number>
}

export function sentenceStatus(sentence: Sentence, layer: LayerId | undefined): SentenceStatus {
  if (!layer) return 'open'
  if (isApproved(sentence, layer)) return sentence.approved?.[approvedWith(layer)] === 'unseen' ? 'unseen' : 'approved'
  return countCorrections(sentence, withCompanions(sentence, [layer])) > 0 ? 'edited' : 'open'
}

export function isFlagged({ note, tokens }: Sentence): boolean {
  return note?.flagged === true || tokens.some((token) => token.note?.flagged)
}

export function isNoted({ note, tokens }: Sentence): boolean {
  return note !== undefined || tokens.some((token) => token.note)
}

const foldedTexts = new WeakMap<Sentence, string>()

function searchableText(sentence: Sentence): string {
  const fields = sentenceField.layersIn(sentence).map((id) => sentenceFieldOf(sentence, id))
  return [textOf(sentence).replace(/[\n\t\r]+/g, ' '), ...fields].join('\n')
}

/** The sentence's text and then its fields, a line each, without case or accents. */
export function foldedText(sentence: Sentence): string {
  const text = foldedTexts.get(sentence) ?? foldCaseAndAccents(searchableText(sentence))
  foldedTexts.set(sentence, text)
  return text
}

function hasStatus(sentence: Sentence, layer: LayerId | undefined, wanted: Filter['status'] = 'all'): boolean {
  if (wanted === 'all') return true
  if (wanted === 'flagged') return isFlagged(sentence)
  if (wanted === 'noted') return isNoted(sentence)
  return wanted === 'open' ? !(layer && isApproved(sentence, layer)) : sentenceStatus(sentence, layer) === wanted
}

/** The indices of the sentences that pass the filter, sorted. Ties keep the project's order. */
export function filterAndSort(
  sentences: readonly Sentence[],
  { filter, sort, layer, doubtLayer, doubts, measures }: ListOptions,
): number[] {
  const { status, document, shortest = 0, longest = Infinity, leastDoubt = 0 } = filter
  const text = foldCaseAndAccents(filter.text ?? '').trim()
  // Words are unpacked when they are first read, so a filter that is not set must not look at them.
  const passes = (sentence: Sentence): boolean =>
    (shortest === 0 || sentence.tokens.length >= shortest) &&
    (longest === Infinity || sentence.tokens.length <= longest) &&
    (document === undefined || sentence.document === document) &&
    (leastDoubt === 0 || (hasStatus(sentence, doubtLayer, 'open') && (doubts.get(sentence.id) ?? 0) >= leastDoubt)) &&
    hasStatus(sentence, layer, status) &&
    (!text || foldedText(sentence).includes(text))
  const indices = [...sentences.keys()].filter((index) => passes(sentences[index]))
  if (sort.id === 'number') return sort.desc ? indices.reverse() : indices

  const keyOf = {
    status: (sentence: Sentence) => STATUSES.indexOf(sentenceStatus(sentence, layer)),
    text: foldedText,
    document: (sentence: Sentence) => sentence.document ?? '',
    length: (sentence: Sentence) => sentence.tokens.length,
    // A sentence with no score goes last either way.
    measure: ({ id }: Sentence) => measures.get(id) ?? (sort.desc ? -Infinity : Infinity),
  }[sort.id]
  const keys = sentences.map((sentence): string | number => keyOf(sentence))
  const sign = sort.desc ? -1 : 1
  return indices.sort((a, b) => (keys[a] < keys[b] ? -sign : keys[a] > keys[b] ? sign : 0))
}
