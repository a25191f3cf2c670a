// The values that a word may take, each with the lexicon's evidence for it.
import { hashText } from '../../base/hash'
import { getOrInsert } from '../../base/maps'
import { mix } from '../../ml/crf/features'
import type { TagCount } from '../tagging/crf/tag-counts'
import type { Word } from './features'
import type { Field } from './field'
import { composeGlosses, morphemesOf } from './morphemes'
import type { Value, Values } from './values'

export interface Candidate {
  readonly value: Value
  /** Features that say why this is a candidate. Their weights are shared by all values. */
  readonly evidence: number[]
  /** A fixed score, so that a value is suggested after one approval, before any weight is learned. */
  prior: number
  /** Whether nothing but the word's own spelling speaks for it. */
  isCopy?: boolean
}

/** What is known of one word. */
export interface Lookup {
  readonly word: Word
  /** For each of the word's lexicon keys, its values from commonest down. */
  readonly counts: readonly (readonly TagCount[])[]
  /** The value that the word was last given in the project. */
  readonly last?: string
  /** The values that the word's part of speech has had. */
  readonly inventory: readonly TagCount[]
  glossesOf(morpheme: string, at: number): string[]
}

/** Stands for every text that is not among the candidates, so that an unseen word's guesses are not sure. */
export const OTHER: Value = { text: '\0', hash: 0, parts: [], attributes: [] }

const MOST_TEXTS = 12
const PRIOR = { word: 2, otherKey: 1, last: 1, composed: 3, misaligned: -4, other: 1.5, empty: 0.1 }
const EVIDENCE = { share: 201, last: 202, other: 203, copy: 204, composed: 205, misaligned: 206, empty: 207 }

const sizeClass = (count: number): number => Math.min(32 - Math.clz32(count), 4)

class CandidateList {
  readonly byText = new Map<string, Candidate>()

  add(value: Value, prior = 0, ...evidence: number[]): Candidate {
    const candidate = getOrInsert(this.byText, value.text, (): Candidate => ({ value, evidence: [], prior: 0 }))
    candidate.prior += prior
    candidate.evidence.push(...evidence)
    return candidate
  }
}

function addCounted(list: CandidateList, { counts, last }: Lookup, values: Values, field: Field): void {
  const isText = field.values === 'text'
  counts.forEach((entries, source) => {
    const total = entries.reduce((sum, { count }) => sum + count, 0)
    const weight = source === 0 ? PRIOR.word : PRIOR.otherKey
    for (const { tag, count } of isText ? entries.slice(0, MOST_TEXTS) : entries) {
      const value = values.at(tag)
      if (!isText && !list.byText.has(value.text)) continue
      const share = count === total ? 0 : 1 + Math.min(Math.floor(-1.5 * Math.log2(count / total)), 8)
      const prior = weight * Math.sqrt(count / entries[0].count)
      list.add(value, prior, mix(mix(EVIDENCE.share, source), share * 8 + sizeClass(total)))
    }
  })
  if (last !== undefined && (isText || list.byText.has(last)))
    list.add(values.of(last), PRIOR.last, mix(EVIDENCE.last, 0), mix(EVIDENCE.last, 1 + sizeClass(counts[0].length)))
}

function addGuessedTexts(list: CandidateList, lookup: Lookup, values: Values, field: Field): void {
  const { word, counts } = lookup
  const known = counts.reduce((bits, { length }) => mix(bits, Number(length > 0)), 1)
  const isSeen = Number(counts[0].length > 0)
  const describe = (template: number): number[] => [
    mix(template, known),
    mix(mix(template, word.shape), isSeen),
    mix(mix(template, word.tag), 2 + isSeen),
  ]
  if (field.alignsWith) {
    const composed = composeGlosses(word.segmented, lookup.glossesOf).slice(0, MOST_TEXTS)
    composed.forEach((gloss, rank) =>
      list.add(
        values.of(gloss),
        PRIOR.composed - Number(rank > 0),
        mix(mix(EVIDENCE.composed, isSeen), Math.min(rank, 1)),
      ),
    )
    const { length } = morphemesOf(word.segmented)
    for (const { value } of word.segmented === word.form ? [] : list.byText.values())
      if (value.text && morphemesOf(value.text).length !== length)
        list.add(value, PRIOR.misaligned, EVIDENCE.misaligned)
  }
  list.add(values.at(0), PRIOR.empty, ...describe(EVIDENCE.empty))
  const isCopy = !list.byText.has(word.form)
  list.add(values.of(word.form), 0, ...describe(EVIDENCE.copy)).isCopy = isCopy
  list.add(OTHER, PRIOR.other, ...describe(EVIDENCE.other), mix(EVIDENCE.other, sizeClass(counts[0].at(0)?.count ?? 0)))
}

/** `required` is a gold or pinned value, which a list or a bundle must offer. */
export function candidatesOf(lookup: Lookup, values: Values, field: Field, required?: string): Candidate[] {
  const list = new CandidateList()
  if (field.values !== 'text') {
    list.add(values.at(0))
    for (const label of field.labels) list.add(values.of(label))
    if (!field.closed) for (const { tag } of lookup.inventory) list.add(values.at(tag))
    if (field.values === 'label' && !field.closed) for (const { tag } of lookup.counts[0]) list.add(values.at(tag))
    if (required !== undefined) list.add(values.of(required))
  }
  addCounted(list, lookup, values, field)
  if (field.values === 'text') addGuessedTexts(list, lookup, values, field)
  return [...list.byText.values()]
}

/** A morpheme is counted on its own, and also as the first of its word or as a later one. */
export function morphemeKeysOf(morpheme: string, at: number): number[] {
  const key = mix(107, hashText(morpheme.toLowerCase()))
  return [mix(key, Number(at > 0)), key]
}
