// A corpus's own mistakes would be readings for ever, and would defeat careful rules.
import type { Option, WordKnowledge } from './word-knowledge'

const LEAST_SHARE = { ofTag: 0.02, ofLemma: 0.05 }

const countOf = (options: readonly Option[]): number => options.reduce((sum, { count }) => sum + count, 0)

/** A full tag left unfinished, or a very rare lemma. */
function isSlipFor(one: Option, other: Option): boolean {
  if (one.count >= other.count) return false
  if (one.fullTag.length === 1 && other.fullTag.length > 2) return other.fullTag.startsWith(one.fullTag)
  const differsInLemma = one.tag === other.tag && one.fullTag === other.fullTag && one.lemma !== other.lemma
  return differsInLemma && one.count < LEAST_SHARE.ofLemma * other.count
}

/** A rare tag stays if the word is then a form of another word, as `para` is of `parar`. */
export function withoutSlips(word: string, listed: readonly Option[], knowledge: WordKnowledge): Option[] {
  const least = LEAST_SHARE.ofTag * countOf(listed)
  const isInflected = ({ tag, lemma }: Option): boolean =>
    knowledge.inflectsFirstWord(tag) && lemma !== '' && lemma.toLowerCase() !== word.toLowerCase()
  const isCommon = ({ tag }: Option): boolean => countOf(listed.filter((other) => other.tag === tag)) >= least
  return listed.filter(
    (one) =>
      one.source !== 'lexicon' ||
      ((isCommon(one) || isInflected(one)) && !listed.some((other) => isSlipFor(one, other))),
  )
}
