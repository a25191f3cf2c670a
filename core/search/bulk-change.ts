// Sets one field (tag, lemma, chunk or phrase label) at many search hits at once.
import { isRefusal, type Refusal } from '../base/errors'
import { CHUNKS } from '../corpus/layers/layer'
import { countMissing, type EditLosses, editLossesOf } from '../corpus/losses'
import type { Sentence } from '../corpus/sentence'
import { setSpan } from '../corpus/span-edits'
import { setTag } from '../corpus/tag-edits'
import type { LabelList, Tagset } from '../corpus/tagset'
import { shortFormOf } from '../corpus/tagsets'
import { replaceLabel } from '../corpus/tree-edits'
import { joinLabel, splitLabel } from '../corpus/tree-labels'
import { nameOf, outlineOf } from '../corpus/tree-outline'
import type { Span } from '../corpus/values'
import { setFullTag, setLemma } from '../tasks/morphology/edits'
import type { Hit } from './hit'

export const BULK_FIELDS = ['tag', 'fullTag', 'lemma', 'chunk', 'phrase'] as const
export type BulkField = (typeof BULK_FIELDS)[number]

/** Which word of a hit is meant. */
export type TargetWord = 'marked' | 'first' | 'last'

/** One value that can be changed: a word's, a chunk's or a phrase's. */
export interface BulkSlot extends Span {
  readonly value: string | undefined
  readonly phrase?: number
}

/** Undefined if the hit has no such value, as when its word is in no chunk. */
export function slotOf(
  sentence: Sentence,
  hit: Omit<Hit, 'sentence'>,
  field: BulkField,
  aim: TargetWord,
): BulkSlot | undefined {
  const { start, end, marked, phrase } = hit
  if (field === 'phrase')
    return phrase === undefined ? undefined : { start, end, phrase, value: nameOf(outlineOf(sentence)[phrase]) }
  const word = { marked, first: start, last: end - 1 }[aim]
  if (word === undefined || start === end) return undefined
  if (field !== 'chunk') return { start: word, end: word + 1, value: sentence.tokens[word][field]?.value }
  const chunk = sentence.chunks?.find((one) => one.start <= word && word < one.end)
  return chunk && { start: chunk.start, end: chunk.end, value: chunk.label }
}

export interface BulkChange {
  readonly field: BulkField
  readonly value: string
  readonly tagset: Tagset
  /** Whether a phrase label without function tags removes those that a phrase has. */
  readonly removesFunctionTags?: boolean
}

/** Indices stay unless the new label has its own, since traces elsewhere in the tree refer to them. */
function newLabel({ value: label = '' }: BulkSlot, { value, removesFunctionTags }: BulkChange): string {
  const old = splitLabel(label)
  const { category, roles, index = old.index, gap = old.gap } = splitLabel(value)
  return joinLabel({ category, roles: roles.length > 0 || removesFunctionTags ? roles : old.roles, index, gap })
}

function fill(sentence: Sentence, slot: BulkSlot, change: BulkChange): Sentence | Refusal {
  const { field, value, tagset } = change
  if (field === 'tag') return setTag(sentence, slot.start, value)
  if (field === 'fullTag') return setFullTag(sentence, slot.start, tagset, value)
  if (field === 'lemma') return setLemma(sentence, slot.start, value)
  if (field === 'chunk') return setSpan(sentence, CHUNKS, slot, value)
  return replaceLabel(sentence, slot.phrase ?? -1, newLabel(slot, change))
}

/** The sentence with the value pinned in each slot. Its approvals stay. */
export function fillSlots(sentence: Sentence, slots: readonly BulkSlot[], change: BulkChange): Sentence | Refusal {
  return slots.reduce<Sentence | Refusal>(
    (result, slot) => (isRefusal(result) ? result : fill(result, slot, change)),
    sentence,
  )
}

export interface BulkEffect {
  /** What the slot will hold. */
  readonly value: string
  readonly losses: EditLosses
}

/** What the change will do at one slot. Undefined if the slot would stay as it is. */
export function effectOn(sentence: Sentence, slot: BulkSlot, change: BulkChange): BulkEffect | undefined {
  if (change.field === 'phrase') {
    // Computed from the label alone: rebuilding a tree for each hit at each keystroke would be too slow.
    const [old, value] = [splitLabel(slot.value ?? ''), newLabel(slot, change)]
    if (value === slot.value || value === joinLabel(old)) return undefined
    const lost = countMissing(old.roles, splitLabel(value).roles)
    return { value, losses: { functionTags: lost } }
  }
  const { field, value } = change
  if (slot.value === value) return undefined
  const after = fill(sentence, slot, change)
  if (isRefusal(after)) return { value, losses: {} }
  // A full tag that says no more than the short tag is not stored.
  const [was, is] = [sentence, after].map(({ tokens }) => tokens[slot.start])
  if (field === 'fullTag' && was.fullTag?.value === is.fullTag?.value && was.tag?.value === is.tag?.value)
    return undefined
  return { value, losses: editLossesOf(sentence, after) }
}

export interface NewLabel {
  readonly list: LabelList
  readonly name: string
}

/** The labels that the change needs and the tagset lacks. */
export function newLabelsOf({ field, value, tagset }: BulkChange): NewLabel[] {
  const { category, roles } = splitLabel(value)
  const needed: Record<BulkField, NewLabel[]> = {
    tag: [{ list: 'tags', name: value }],
    fullTag: [{ list: 'tags', name: shortFormOf(tagset, value) }],
    lemma: [],
    chunk: [{ list: 'chunks', name: value }],
    phrase: [
      { list: 'phrases', name: category },
      ...[...new Set(roles)].map((name) => ({ list: 'roles' as const, name })),
    ],
  }
  return needed[field].filter(({ list, name }) => name && !tagset[list].some((label) => label.name === name))
}
