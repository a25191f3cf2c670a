// Guesses the tags and lemma of an unknown word by a vote of the known words with the most similar suffixes.
import { applyRule, type LemmaRule } from './lemma-rule'
import { compareEndings, type Entry, type MorphologicalLexicon, type TagEntries } from './lexicon'

export interface Analogy {
  readonly entry: Entry
  readonly weight: number
}

const NEIGHBOURS_EACH_SIDE = 12
/** How much more a neighbour counts for each further letter that it shares. */
const WEIGHT_PER_SHARED_LETTER = 2.5
const LONGEST_ENDING = 8
const CASE_MISMATCH_WEIGHT = 0.05
/** If other forms of a lemma are known, its score is (share of votes + floor) × factor. */
const ATTESTED = { floor: 0.01, factor: 60 }
const SHORTEST_STEM = 2

function commonSuffixLength(a: string, b: string): number {
  let length = 0
  while (length < LONGEST_ENDING && a.charCodeAt(a.length - 1 - length) === b.charCodeAt(b.length - 1 - length))
    length++
  return length
}

const isLower = (word: string): boolean => word === word.toLowerCase()

export function analogiesOf(wordClass: TagEntries, word: string): Analogy[] {
  const entries = wordClass.sortedBySuffix()
  let [low, high] = [0, entries.length]
  while (low < high) {
    const middle = (low + high) >> 1
    if (compareEndings(entries[middle].form, word) < 0) low = middle + 1
    else high = middle
  }
  const lower = isLower(word)
  return entries.slice(Math.max(0, low - NEIGHBOURS_EACH_SIDE), low + NEIGHBOURS_EACH_SIDE).map((entry) => ({
    entry,
    weight:
      WEIGHT_PER_SHARED_LETTER ** commonSuffixLength(entry.form, word) *
      (isLower(entry.form) === lower ? 1 : CASE_MISMATCH_WEIGHT),
  }))
}

/** How well the class's suffixes match the word. Neighbours that share no suffix are discounted as chance. */
export function suffixSimilarity(wordClass: TagEntries, word: string): number {
  const votes = analogiesOf(wordClass, word).reduce((sum, { weight }) => sum + (weight > 1 ? weight : weight / 10), 0)
  return votes * Math.log(1 + wordClass.entries.length)
}

/** The likeliest lemma of an unknown word with this tag, or an empty string if no word of the tag has one. */
export function guessLemma(lexicon: MorphologicalLexicon, tag: string, word: string): string {
  const wordClass = lexicon.classes.get(tag)
  if (!wordClass?.rules.size) return ''
  const lowers = isLower(word) || wordClass.caseBalance >= 0
  const form = lowers ? word.toLowerCase() : word
  const votes = new Map([[form, 0]])
  const vote = ({ cut, add }: LemmaRule, weight: number): void => {
    const lemma = form.length - cut.length >= SHORTEST_STEM && applyRule({ lowers: false, cut, add }, form)
    if (lemma) votes.set(lemma, (votes.get(lemma) ?? 0) + weight)
  }
  for (const { entry, weight } of analogiesOf(wordClass, form)) if (entry.rule) vote(entry.rule, weight)
  // A rare rule, such as a change of stem, is worth trying in case it gives a known lemma.
  if (lowers) for (const rule of wordClass.rules) if (rule.cut && form.endsWith(rule.cut)) vote(rule, 0)
  if (votes.size === 1) return form

  let total = 0
  for (const weight of votes.values()) total += weight
  let [best, most] = [form, 0]
  for (const [lemma, weight] of votes) {
    const share = total && weight / total
    const isAttested = lowers && lexicon.inflectionsOf(lemma).some((entry) => entry.tag[0] === tag[0])
    const score = isAttested ? (share + ATTESTED.floor) * ATTESTED.factor : share
    if (score > most) [best, most] = [lemma, score]
  }
  return best
}
