// What the parser reads of each word, as hashes. Only the form is needed: any field may be missing.
import { hashText } from '../../base/hash'
import { getOrInsert } from '../../base/maps'
import type { Random } from '../../base/random'
import { fieldOf } from '../../corpus/layers/word-field'
import type { Sentence, Token } from '../../corpus/sentence'
import { mix } from '../../ml/crf/features'
import { normalise } from '../../ml/crf/spelling'

/** What a tagger would say of a word. */
interface Analysis {
  readonly tag: number
  readonly lemma: number
  /** The tag with the language's own tag, or else with the features that bear most on syntax. */
  readonly fineTag: number
  /** The tag with all the features. */
  readonly features: number
  /** The value of each feature in `AGREEING`, or 0. */
  readonly agreeing: readonly number[]
  readonly role: Role
}

export interface Word extends Analysis {
  readonly form: number
  readonly suffix: number
  readonly shape: number
  /** The form of a function word, and the tag of any other. */
  readonly cue: number
}

/** The universal tags' coarse roles. With other tags, short words are taken for function words. */
export type Role = 'verb' | 'marker' | 'conjunction' | 'punctuation' | 'function' | 'content'

const ROLES = new Map<string, Role>([
  ['VERB', 'verb'],
  ['CCONJ', 'conjunction'],
  ['PUNCT', 'punctuation'],
  ...['ADP', 'SCONJ', 'PART'].map((tag) => [tag, 'marker'] as const),
  ...['AUX', 'DET', 'PRON'].map((tag) => [tag, 'function'] as const),
  ...['NOUN', 'PROPN', 'ADJ', 'ADV', 'NUM', 'INTJ', 'SYM', 'X'].map((tag) => [tag, 'content'] as const),
])
const AGREEING = ['Gender', 'Number', 'Person', 'Case'].map((name) => new RegExp(`(?:^|\\|)${name}=([^|]+)`))
const SYNTACTIC = /\b(?:VerbForm|PronType|Case|Poss)=[^|]+/g

function placeholder(key: number): Word {
  const keys = { tag: key, lemma: key, fineTag: key, features: key }
  return wordOf(key, key, key, { ...keys, agreeing: AGREEING.map(() => 0), role: 'content' })
}

function wordOf(form: number, suffix: number, shape: number, analysis: Analysis): Word {
  const { tag, lemma, fineTag, features, agreeing, role } = analysis
  const cue = role === 'verb' || role === 'content' ? tag : mix(tag, form)
  return { form, suffix, shape, cue, tag, lemma, fineTag, features, agreeing, role }
}

const ROOT = placeholder(1)
/** Stands for a neighbour or relative that does not exist. */
export const NO_WORD = placeholder(2)

function shapeOf(form: string): number {
  if (/^\p{Ll}/u.test(form)) return 0
  if (/^\p{Lu}/u.test(form)) return /\p{Ll}/u.test(form) ? 1 : 2
  return /\p{N}/u.test(form) ? 3 + Math.min(5, form.length) : 3
}

function columnOf(token: Token, name: 'upos' | 'xpos' | 'feats'): string {
  return fieldOf(token, `word:${name}`)?.value ?? token.columns?.[name] ?? ''
}

/** The word's tag in CoNLL-U's other column of tags. */
function otherTagOf(token: Token): string {
  return [columnOf(token, 'xpos'), columnOf(token, 'upos')].find((other) => other && other !== token.tag?.value) ?? ''
}

/** More tags than this spell out the features, or even the relation, and no tagger would give them reliably. */
const MOST_OTHER_TAGS = 150

/** The other column's tags, if they are few enough to be worth reading. */
export function otherTagsIn(sentences: readonly Sentence[]): Set<string> {
  const tags = new Set(sentences.flatMap(({ tokens }) => tokens.flatMap((token) => otherTagOf(token) || [])))
  return tags.size <= MOST_OTHER_TAGS ? tags : new Set()
}

function describe(token: Token, otherTags: ReadonlySet<string> | undefined, hasFields: boolean): Word {
  const form = normalise(token.form).toLowerCase().replace(/\d/g, '0')
  const tag = token.tag?.value ?? ''
  const features = hasFields ? columnOf(token, 'feats') : ''
  const otherTag = otherTagOf(token)
  const lemma = hasFields ? token.lemma?.value.toLowerCase().replace(/\d/g, '0') : undefined
  const tagKey = hashText(tag)
  return wordOf(hashText(form), hashText(form.slice(-3)), shapeOf(token.form), {
    tag: tagKey,
    lemma: hashText(lemma || form),
    fineTag: mix(tagKey, hashText(otherTags?.has(otherTag) ? otherTag : (features.match(SYNTACTIC)?.join() ?? ''))),
    features: mix(tagKey, hashText(features || (token.fullTag?.value ?? ''))),
    agreeing: AGREEING.map((pattern) => (features ? hashText(pattern.exec(features)?.[1] ?? '') - hashText('') : 0)),
    role: ROLES.get(tag) ?? ROLES.get(columnOf(token, 'upos')) ?? (form.length <= 3 ? 'function' : 'content'),
  })
}

/** The root, then the words. Of the other column's tags, only those given are read. Lemmas and features need `hasFields`. */
export function describeWords({ tokens }: Sentence, otherTags?: ReadonlySet<string>, hasFields = true): Word[] {
  return [ROOT, ...tokens.map((token) => describe(token, otherTags, hasFields))]
}

/** For each agreeing feature: whether the two words have the same value, different values, or not both a value. */
export function agreementOf({ agreeing: first }: Word, { agreeing: second }: Word): number {
  let pattern = 0
  for (let at = 0; at < first.length; at++)
    pattern = 3 * pattern + (first[at] && second[at] ? (first[at] === second[at] ? 1 : 2) : 0)
  return pattern
}

const RARE_COUNT = 2
const RESAMPLED = { common: 0.2, rare: 0.25 }

/**
 * Imitates a tagger's mistakes, so that the parser does not trust tags blindly: some words take the analysis of another
 * occurrence of their form, or for a rare form, of another rare form with the same ending.
 */
export function withTaggingNoise(sentences: readonly (readonly Word[])[], random: Random): Word[][] {
  const [byForm, byEnding] = [new Map<number, Word[]>(), new Map<number, Word[]>()]
  for (const words of sentences) for (const word of words) getOrInsert(byForm, word.form, () => []).push(word)
  const endingOf = ({ suffix, shape }: Word): number => mix(suffix, shape)
  for (const same of byForm.values())
    if (same.length <= RARE_COUNT) for (const word of same) getOrInsert(byEnding, endingOf(word), () => []).push(word)
  return sentences.map((words) =>
    words.map((word) => {
      const same = byForm.get(word.form) ?? [word]
      const isRare = same.length <= RARE_COUNT
      if (random.next() >= RESAMPLED[isRare ? 'rare' : 'common']) return word
      const others = isRare ? (byEnding.get(endingOf(word)) ?? same) : same
      const other = others[random.below(others.length)]
      return wordOf(word.form, word.suffix, word.shape, isRare ? { ...other, lemma: word.lemma } : other)
    }),
  )
}
