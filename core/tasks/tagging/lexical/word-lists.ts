// The criteria by which words are picked to specialise a model (Pla, 2000, 3.6) or to lexicalise rules.
// The lists are in lower case, commonest first.
import { getOrInsert, ranked, tally } from '../../../base/maps'
import type { Sentence } from '../../../corpus/sentence'
import type { Tagset } from '../../../corpus/tagset'

/** Holds out every fifth sentence. */
export function holdOut(sentences: readonly Sentence[]): { kept: Sentence[]; heldOut: Sentence[] } {
  return {
    kept: sentences.filter((_, index) => index % 5 !== 4),
    heldOut: sentences.filter((_, index) => index % 5 === 4),
  }
}

export function atLeast(counts: ReadonlyMap<string, number>, least: number): string[] {
  return ranked(counts).flatMap(([word, count]) => (count >= least ? [word] : []))
}

/** Counts the words that have a letter and pass the test, so never punctuation or figures. */
export function frequenciesOf(
  sentences: readonly Sentence[],
  passes: (sentence: Sentence, index: number) => boolean,
): Map<string, number> {
  const counts = new Map<string, number>()
  for (const sentence of sentences)
    sentence.tokens.forEach(({ form }, index) => {
      if (passes(sentence, index)) tally(counts, form.toLowerCase())
    })
  return new Map([...counts].filter(([word]) => /\p{L}/u.test(word)))
}

/** The frequent words other than names, which are recognised by a capital inside the sentence. */
export function frequentWords(sentences: readonly Sentence[], least: number): string[] {
  const isNoName = ({ tokens }: Sentence, index: number): boolean =>
    !index || tokens[index].form.length < 2 || !/^\p{Lu}/u.test(tokens[index].form)
  return atLeast(frequenciesOf(sentences, isNoName), least)
}

/** The tagset's closed classes. Where it marks none, those in which at most one word in fifty is seen only once. */
export function closedTags(sentences: readonly Sentence[], tagset: Tagset): Set<string> {
  const marked = tagset.tags.flatMap(({ name, closed }) => (closed ? [name] : []))
  if (marked.length) return new Set(marked)
  const wordsByTag = new Map<string, Map<string, number>>()
  for (const { tokens } of sentences)
    for (const { form, tag } of tokens) {
      const words = tag && getOrInsert(wordsByTag, tag.value, () => new Map<string, number>())
      if (words) tally(words, form.toLowerCase())
    }
  const isClosed = (counts: readonly number[]): boolean =>
    50 * counts.filter((count) => count === 1).length <= counts.reduce((sum, count) => sum + count, 0) &&
    10 * counts.length <= counts.reduce((sum, count) => sum + count, 0)
  return new Set([...wordsByTag].flatMap(([tag, words]) => (isClosed([...words.values()]) ? [tag] : [])))
}

export function closedWords(sentences: readonly Sentence[], tagset: Tagset, least: number): string[] {
  const closed = closedTags(sentences, tagset)
  const counts = frequenciesOf(sentences, ({ tokens }, index) => closed.has(tokens[index].tag?.value ?? ''))
  return atLeast(counts, least)
}

/** The words that a model gets wrong more than twice. `mistakes` marks them in a sentence. */
export function oftenWrongWords(heldOut: readonly Sentence[], mistakes: (gold: Sentence) => boolean[]): string[] {
  const marks = new Map(heldOut.map((sentence) => [sentence, mistakes(sentence)]))
  const counts = frequenciesOf(heldOut, (sentence, index) => marks.get(sentence)?.[index] ?? false)
  return atLeast(counts, 3)
}
