// Counts of the values that words, parts of speech and morphemes have had.
import { mix } from '../../ml/crf/features'
import { TagCounts } from '../tagging/crf/tag-counts'
import { type Lookup, morphemeKeysOf } from './candidates'
import { lexiconKeysOf, taggedKeyOf, type Word } from './features'
import type { Field } from './field'
import { alignedMorphemes } from './morphemes'
import type { Values } from './values'

const ANY_WORD = mix(100, 0)
const MOST_GLOSSES = 3

export function countsIn(words: readonly Word[], gold: readonly string[], values: Values, field: Field): TagCounts {
  const counts = new TagCounts()
  words.forEach((word, at) => {
    const value = values.add(gold[at])
    for (const key of lexiconKeysOf(words, at, field)) if (key) counts.add(key, value)
    if (field.values !== 'text') counts.add(ANY_WORD, value)
    if (!field.alignsWith) return
    alignedMorphemes(word.segmented, gold[at]).forEach(([morpheme, gloss], place) => {
      for (const key of morphemeKeysOf(morpheme, place)) counts.add(key, values.add(gloss))
    })
  })
  return counts
}

/** `own` holds a training sentence's own counts, which would reveal its gold values. */
export function lookUp(
  words: readonly Word[],
  at: number,
  lexicon: TagCounts,
  values: Values,
  field: Field,
  own?: TagCounts,
): Lookup {
  const glossesOf = (morpheme: string, place: number): string[] => {
    const counts = morphemeKeysOf(morpheme, place).flatMap((key) => lexicon.tagsOf(key, own))
    return [...new Set(counts.map(({ tag }) => values.names[tag]))].slice(0, MOST_GLOSSES)
  }
  const word = words[at]
  const keys = lexiconKeysOf(words, at, field)
  const counts = keys.map((key) => (key ? lexicon.tagsOf(key, own) : []))
  const ofTag = word.tag && field.values !== 'text' ? lexicon.tagsOf(keys[keys.length - 1]) : []
  return { word, counts, inventory: ofTag.length ? ofTag : lexicon.tagsOf(ANY_WORD), glossesOf }
}

/** The hash of the word's commonest value, or 0. */
export function usualValueOf(word: Word, lexicon: TagCounts, values: Values, own?: TagCounts): number {
  const commonest = lexicon.tagsOf(taggedKeyOf(word), own).at(0) ?? lexicon.tagsOf(word.key, own).at(0)
  return commonest ? values.at(commonest.tag).hash : 0
}
