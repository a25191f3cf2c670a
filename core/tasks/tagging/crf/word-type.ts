// The tagger's features that do not depend on context, computed once for each word type.
import { hashText } from '../../../base/hash'
import { mix } from '../../../ml/crf/features'
import { exactKeyOf, foldCaseAndDigits, normalise, shapeOf, suffixOf } from '../../../ml/crf/spelling'
import type { ClassFeatures, WordClassFeatures } from './classes'
import type { TagCount, TagCounts } from './tag-counts'
import { LEXICAL } from './templates'

/** A word seen less often than this also needs the tags of its stems. */
const RARE_WORD_COUNT = 10
/** The lexicon's key for all words together. */
export const ANY_WORD = 0

/** The features of the word's form, and its induced class. */
export interface FormFeatures {
  /** The word's keys in the lexicon: as written, and whatever its case. */
  readonly exact: number
  readonly folded: number
  /** Keys of the word without its last letters, each with the hash of those letters. */
  readonly stems: readonly (readonly [key: number, ending: number])[]
  readonly shape: number
  readonly suffix: number
  readonly isCapitalised: boolean
  readonly keys: readonly number[]
  readonly wordClass?: ClassFeatures
}

interface TagPrior {
  readonly tag: number
  readonly score: number
}

/** The form's features together with those from the tag counts. */
export interface WordType {
  readonly folded: number
  readonly shape: number
  readonly suffix: number
  readonly isCapitalised: boolean
  /** The set of tags that the word takes: its ambiguity class. */
  readonly ambiguity: number
  /** Its commonest tag. */
  readonly commonestTag: number
  /** A hash of its induced class, or 0. */
  readonly wordClass: number
  /** Fixed scores for its likely tags, so that even a tag seen only once can be suggested before it has weights. */
  readonly tagPriors: readonly TagPrior[]
  /** The features that do not depend on the context. */
  readonly keys: readonly number[]
}

export function formFeaturesOf(word: string, classes: WordClassFeatures): FormFeatures {
  const written = normalise(word)
  const lower = foldCaseAndDigits(written)
  const { length } = lower
  const exact = exactKeyOf(written)
  const folded = hashText(lower)
  const shape = shapeOf(written)
  const isCapitalised = written.charAt(0) !== written.charAt(0).toLowerCase()
  const keys = [
    exact,
    mix(LEXICAL.word, folded),
    mix(LEXICAL.shape, shape),
    mix(mix(LEXICAL.shapeAndLength, shape), Math.min(length, 8)),
  ]
  for (let size = 1; size <= Math.min(6, length - 1); size++) keys.push(mix(LEXICAL.suffix, suffixOf(lower, size)))
  for (let size = 1; size <= Math.min(4, length - 1); size++) keys.push(mix(LEXICAL.prefix, hashText(lower, 0, size)))
  keys.push(mix(mix(LEXICAL.shapeAndSuffix, shape), suffixOf(lower, 2)))
  const stems: [number, number][] = []
  for (let size = 1; size <= Math.min(4, length - 3); size++)
    stems.push([hashText(lower, 0, length - size), suffixOf(lower, size)])
  if (length > 2 && (lower.includes('-') || lower.includes('_'))) {
    const parts = lower.split(/[-_]/)
    const [first, last] = [hashText(parts[0]), hashText(parts[parts.length - 1])]
    keys.push(mix(LEXICAL.firstPart, first), mix(LEXICAL.lastPart, last))
    stems.push([first, 1], [last, 2])
  }
  const wordClass = classes.of(exact) ?? (written !== lower ? classes.of(exactKeyOf(written.toLowerCase())) : undefined)
  if (wordClass) keys.push(...wordClass.keys, mix(wordClass.key, suffixOf(lower, 1)))
  return { exact, folded, stems, shape, suffix: suffixOf(lower, 3), isCapitalised, keys, wordClass }
}

export function totalCountOf(counts: readonly TagCount[]): number {
  return counts.reduce((sum, { count }) => sum + count, 0)
}

function ambiguityOf(counts: readonly TagCount[]): number {
  let hash = 0
  for (const { tag, count } of counts)
    if (count * 30 >= counts[0].count) hash = (hash + mix(LEXICAL.ambiguityMember, tag)) | 0
  return hash
}

/** A feature for each of the word's main tags, which says how common it is and on how much evidence. */
function addShares(keys: number[], template: number, counts: readonly TagCount[]): void {
  const total = totalCountOf(counts)
  const evidence = total < 2 ? 0 : total < 6 ? 1 : 2
  for (let rank = 0; rank < Math.min(4, counts.length); rank++) {
    const { tag, count } = counts[rank]
    const share = count === total ? 0 : count > 0.7 * total ? 1 : count > 0.3 * total ? 2 : count > 0.05 * total ? 3 : 4
    keys.push(mix(mix(template, tag), share * 3 + evidence))
  }
}

/** A prior score for a tag that the word is known to take. The prior shrinks as the tag is seen and gains weights. */
function priorFor({ tag, count }: TagCount, commonest: TagCount, lexicon: TagCounts): TagPrior {
  const fullScore = 5 / (1 + lexicon.count(ANY_WORD, tag) / 100)
  return { tag, score: fullScore * Math.sqrt(Math.sqrt(count / commonest.count)) }
}

export function wordTypeOf(spelling: FormFeatures, lexicon: TagCounts, without?: TagCounts): WordType {
  const { exact, folded, shape, suffix, isCapitalised, wordClass } = spelling
  const asWritten = lexicon.tagsOf(exact, without)
  const anyCase = lexicon.tagsOf(folded, without)
  const counts = asWritten.length ? asWritten : anyCase
  const keys = spelling.keys.slice()
  keys.push(mix(mix(LEXICAL.ambiguityAndCase, ambiguityOf(asWritten)), Number(isCapitalised)))
  addShares(keys, LEXICAL.tagShare, asWritten)
  if (totalCountOf(anyCase) !== totalCountOf(asWritten))
    addShares(keys, isCapitalised ? LEXICAL.anyCaseTagShareIfCapitalised : LEXICAL.anyCaseTagShare, anyCase)
  const ofClass = wordClass && totalCountOf(anyCase) < RARE_WORD_COUNT ? lexicon.tagsOf(wordClass.key, without) : []
  addShares(keys, LEXICAL.classTagShare, ofClass)
  const guesses = wordClass?.tag === undefined ? [] : [{ tag: wordClass.tag, count: 1 }]
  const likely = counts.length ? counts : guesses
  if (totalCountOf(anyCase) < RARE_WORD_COUNT) {
    keys.push(mix(mix(LEXICAL.rareShape, shape), counts.length))
    for (const [key, ending] of spelling.stems) {
      const stem = lexicon.tagsOf(key, without)
      if (stem.length) keys.push(mix(mix(LEXICAL.stemTag, ending), stem[0].tag))
    }
  }
  return {
    folded,
    shape,
    suffix,
    isCapitalised,
    ambiguity: counts.length ? ambiguityOf(counts) : mix(LEXICAL.unknownAmbiguity, isCapitalised ? 0 : suffix),
    commonestTag: counts.at(0)?.tag ?? (isCapitalised ? -1 : (ofClass.at(0)?.tag ?? -2)),
    wordClass: wordClass?.key ?? 0,
    tagPriors: likely.map((count) => priorFor(count, likely[0], lexicon)),
    keys,
  }
}

/** The tag of a common word that has hardly ever had another. */
export function onlyTagOf({ exact }: FormFeatures, lexicon: TagCounts): number | undefined {
  const counts = lexicon.tagsOf(exact)
  const total = totalCountOf(counts)
  return total >= 100 && counts[0].count > 0.998 * total ? counts[0].tag : undefined
}

/** `row` is where the word's scores start. */
export function addTagPriors(scores: Float64Array, row: number, { tagPriors: headStarts }: WordType): void {
  for (const { tag, score } of headStarts) scores[row + tag] += score
}
