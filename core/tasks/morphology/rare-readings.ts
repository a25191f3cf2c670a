// Drops very rare analyses, which are probably annotation errors and would block careful (`C`) constraints.
import type { WordAnalysis, WordLookup } from './word-lookup'

const MIN_SHARE = { ofTag: 0.02, ofLemma: 0.05 }

const countOf = (options: readonly WordAnalysis[]): number => options.reduce((sum, { count }) => sum + count, 0)

/** Whether `option` looks like an error for `other`: a truncated full tag, or a much rarer lemma. */
function isErrorFor(option: WordAnalysis, other: WordAnalysis): boolean {
  if (option.count >= other.count) return false
  if (option.fullTag.length === 1 && other.fullTag.length > 2) return other.fullTag.startsWith(option.fullTag)
  const differsInLemma = option.tag === other.tag && option.fullTag === other.fullTag && option.lemma !== other.lemma
  return differsInLemma && option.count < MIN_SHARE.ofLemma * other.count
}

/** A rare tag stays if the word is then a form of another word, as `para` is of `parar`. */
export function pruneRareReadings(
  word: string,
  listed: readonly WordAnalysis[],
  knowledge: WordLookup,
): WordAnalysis[] {
  const least = MIN_SHARE.ofTag * countOf(listed)
  const isInflected = ({ tag, lemma }: WordAnalysis): boolean =>
    knowledge.inflectsFirstWord(tag) && lemma !== '' && lemma.toLowerCase() !== word.toLowerCase()
  const isCommon = ({ tag }: WordAnalysis): boolean => countOf(listed.filter((other) => other.tag === tag)) >= least
  return listed.filter(
    (option) =>
      option.source !== 'lexicon' ||
      ((isCommon(option) || isInflected(option)) && !listed.some((other) => isErrorFor(option, other))),
  )
}
