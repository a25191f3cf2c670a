// The features of an arc's relation: the two words, and the children that each has in a tree without relations.
import { mix } from '../../ml/crf/features'
import { distanceOf } from './arc-features'
import type { FeatureLists } from './weights'
import { agreementOf, NO_WORD, type Word } from './words'

/** Each position's children, from left to right. */
export function childrenOf(heads: ArrayLike<number>): number[][] {
  const children = Array.from(heads, (): number[] => [])
  for (let word = 1; word < heads.length; word++) children[heads[word]].push(word)
  return children
}

/** Makes `lists` hold this one list. */
export function relationFeatures(
  words: readonly Word[],
  children: readonly (readonly number[])[],
  head: number,
  word: number,
  lists: FeatureLists,
): FeatureLists {
  const [governor, dependent] = [words[head], words[word]]
  const [before, after] = [words[word - 1], words[word + 1] ?? NO_WORD]
  const side = head === 0 ? 0 : head < word ? 1 : 2
  let template = 0
  const add = (first: number, second: number): void => lists.add(mix(mix(mix(first, 4 * template++ + side), second), 0))
  const tags = mix(governor.tag, dependent.tag)
  lists.clear()
  add(dependent.tag, 0)
  add(tags, distanceOf(head, word))
  add(tags, agreementOf(governor, dependent))
  add(tags, 16 * governor.shape + dependent.shape)
  add(dependent.form, 0)
  add(dependent.lemma, tags)
  add(dependent.suffix, dependent.tag)
  add(dependent.features, governor.tag)
  add(dependent.fineTag, governor.fineTag)
  add(dependent.tag, governor.features)
  add(dependent.tag, governor.lemma)
  add(dependent.lemma, governor.lemma)
  add(dependent.tag, before.cue)
  add(dependent.tag, after.cue)
  add(tags, mix(before.tag, after.tag))
  add(tags, (words[head - 1] ?? NO_WORD).cue)
  add(tags, (words[head + 1] ?? NO_WORD).cue)
  let marker = 0
  for (const child of children[word]) {
    if (child === head) continue
    const { cue, tag, role } = words[child]
    if (role === 'marker' || role === 'conjunction') marker ||= cue
    template = child < word ? 20 : 22
    add(cue, dependent.tag)
    add(tag, tags)
  }
  template = 24
  add(marker, tags)
  add(mix(marker, dependent.tag), governor.lemma)
  add(marker, dependent.lemma)
  for (const sibling of children[head]) {
    if (sibling === word) continue
    template = 30 + Number(sibling < head) + 2 * Number(sibling < word)
    add(words[sibling].role === 'function' ? words[sibling].lemma : words[sibling].tag, dependent.tag)
  }
  lists.endList()
  return lists
}
