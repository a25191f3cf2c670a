// Sets one layer's value at many search hits at once.
import { isRefusal, type Refusal, refuse } from '../base/errors'
import { setField } from '../corpus/field-edits'
import { withFeatures } from '../corpus/field-values'
import { arcOf, mapArcs } from '../corpus/layers/dependency'
import { type KindName, kindNameOf, type LayerDefinition, type LayerId } from '../corpus/layers/layer'
import { findLayer, hasLabels } from '../corpus/layers/project-layers'
import { sentenceFieldOf, withSentenceField } from '../corpus/layers/sentence-field'
import { spansOf } from '../corpus/layers/spans'
import { fieldOf } from '../corpus/layers/word-field'
import { countMissing, type EditLosses, editLossesOf } from '../corpus/losses'
import type { Setup } from '../corpus/project'
import type { Sentence } from '../corpus/sentence'
import { setSpan } from '../corpus/span-edits'
import { shortFormOf } from '../corpus/tagsets'
import { replaceLabel } from '../corpus/tree-edits'
import { joinLabel, splitLabel } from '../corpus/tree-labels'
import { nameOf, outlineOf } from '../corpus/tree-outline'
import type { Span } from '../corpus/values'
import { setFullTag } from '../tasks/morphology/edits'
import type { Hit } from './hit'
import { labelsInList, type NewLabel } from './label-lists'

/** Which word of a hit is meant. A Grew pattern's words go by the names of their nodes. */
export type TargetWord = 'marked' | 'first' | 'last' | `node ${string}`

/** One value that can be changed: a word's, a span's, a phrase's or the sentence's. */
export interface BulkSlot extends Span {
  readonly value: string | undefined
  readonly phrase?: number
}

/** Undefined if the hit has no such value, as when its word is in no span. */
export function slotOf(
  sentence: Sentence,
  hit: Omit<Hit, 'sentence'>,
  id: LayerId,
  aim: TargetWord,
  isSought: (label: string) => boolean = () => true,
): BulkSlot | undefined {
  const { start, end, marked, phrase, nodes } = hit
  const kind = kindNameOf(id)
  if (kind === 'sentence') return { start: 0, end: sentence.tokens.length, value: sentenceFieldOf(sentence, id) }
  if (kind === 'constituency')
    return phrase === undefined ? undefined : { start, end, phrase, value: nameOf(outlineOf(sentence)[phrase]) }
  const word =
    aim === 'marked' || aim === 'first' || aim === 'last'
      ? { marked, first: start, last: end - 1 }[aim]
      : nodes?.find(({ name }) => aim === `node ${name}`)?.word
  if (word === undefined || start === end) return undefined
  const slot = { start: word, end: word + 1 }
  if (kind === 'word') return { ...slot, value: fieldOf(sentence.tokens[word], id)?.value }
  if (kind === 'dependency') {
    const arc = arcOf(sentence.tokens[word])
    return arc && { ...slot, value: arc.relation }
  }
  // Of nested spans, one that the query asked for is meant: the hit itself, or else the innermost.
  const around = spansOf(sentence, id)?.filter((one) => one.start <= word && word < one.end) ?? []
  const sought = around.filter(({ label }) => isSought(label))
  const span = sought.find((one) => one.start === start && one.end === end) ?? sought.at(-1) ?? around.at(-1)
  return span && { start: span.start, end: span.end, value: span.label }
}

export interface BulkChange {
  readonly field: LayerId
  readonly value: string
  readonly setup: Setup
  /** Whether a phrase label without function tags removes those that a phrase has. */
  readonly removesFunctionTags?: boolean
  /** Whether the value lists features to set (`Case=Nom`) or remove (`Case=`) in a bundle, whose other features stay. */
  readonly keepsFeatures?: boolean
}

/** Indices stay unless the new label has its own, since traces elsewhere in the tree refer to them. */
function newLabel({ value: label = '' }: BulkSlot, { value, removesFunctionTags }: BulkChange): string {
  const old = splitLabel(label)
  const { category, roles, index = old.index, gap = old.gap } = splitLabel(value)
  return joinLabel({ category, roles: roles.length > 0 || removesFunctionTags ? roles : old.roles, index, gap })
}

const layerOf = ({ setup, field }: BulkChange): LayerDefinition => findLayer(setup, field) ?? { id: field }

export const NOT_FEATURES = refuse(
  'Write Number=Plur to set a feature, or Number= to remove one.',
  'Escribe Number=Plur para poner un rasgo, o Number= para quitarlo.',
)

/** Undefined if the change should list features and does not. */
function newValue({ value: old = '' }: BulkSlot, { value, keepsFeatures }: BulkChange): string | undefined {
  return keepsFeatures ? withFeatures(old, value) : value
}

function fillField(sentence: Sentence, slot: BulkSlot, change: BulkChange): Sentence | Refusal {
  const value = newValue(slot, change)
  if (value === undefined) return NOT_FEATURES
  return change.field === 'fullTags'
    ? setFullTag(sentence, slot.start, change.setup.tagset, value)
    : setField(sentence, layerOf(change), slot.start, value)
}

/** Heads stay, so the relation `root` must stay with the root. */
function fillRelation(sentence: Sentence, { start, value: old }: BulkSlot, { value }: BulkChange): Sentence | Refusal {
  if (/\s/.test(value)) return refuse('A label cannot have spaces.', 'Una etiqueta no puede llevar espacios.')
  if (arcOf(sentence.tokens[start])?.head === 0 ? old === 'root' && value !== old : value === 'root')
    return refuse(
      'The root, and no other word, has the relation root.',
      'La raíz, y ninguna otra palabra, lleva la relación root.',
    )
  return mapArcs(sentence, (arc, word) => (arc && word === start ? { ...arc, relation: value, origin: 'person' } : arc))
}

const FILL: Record<KindName, (sentence: Sentence, slot: BulkSlot, change: BulkChange) => Sentence | Refusal> = {
  word: fillField,
  spans: (sentence, slot, change) => setSpan(sentence, layerOf(change), slot, change.value),
  constituency: (sentence, slot, change) => replaceLabel(sentence, slot.phrase ?? -1, newLabel(slot, change)),
  dependency: fillRelation,
  sentence: (sentence, _, { field, value }) => withSentenceField(sentence, field, value),
}

function fill(sentence: Sentence, slot: BulkSlot, change: BulkChange): Sentence | Refusal {
  return FILL[kindNameOf(change.field)](sentence, slot, change)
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
  if (kindNameOf(change.field) === 'constituency') {
    // Computed from the label alone: rebuilding a tree for each hit at each keystroke would be too slow.
    const [old, value] = [splitLabel(slot.value ?? ''), newLabel(slot, change)]
    if (value === slot.value || value === joinLabel(old)) return undefined
    const lost = countMissing(old.roles, splitLabel(value).roles)
    return { value, losses: { functionTags: lost } }
  }
  const [{ field }, value] = [change, newValue(slot, change)]
  if (value === undefined || (slot.value ?? '') === value) return undefined
  const after = fill(sentence, slot, change)
  if (isRefusal(after)) return { value, losses: {} }
  // A full tag that says no more than the short tag is not stored.
  const [was, is] = [sentence, after].map(({ tokens }) => tokens[slot.start])
  if (field === 'fullTags' && was.fullTag?.value === is.fullTag?.value && was.tag?.value === is.tag?.value)
    return undefined
  return { value, losses: editLossesOf(sentence, after) }
}

function labelsNeeded(change: BulkChange): NewLabel[] {
  const { field, value, setup } = change
  if (field === 'fullTags') return [{ list: 'tags', name: shortFormOf(setup.tagset, value) }]
  if (kindNameOf(field) !== 'constituency') return hasLabels(layerOf(change)) ? [{ list: field, name: value }] : []
  const { category, roles } = splitLabel(value)
  return [{ list: 'phrases', name: category }, ...[...new Set(roles)].map((name) => ({ list: 'roles' as const, name }))]
}

/** The labels that the change needs and the project lacks. */
export function newLabelsOf(change: BulkChange): NewLabel[] {
  return labelsNeeded(change).filter(
    ({ list, name }) => name && !labelsInList(change.setup, list).some((label) => label.name === name),
  )
}
