// The features for choosing a full tag or a lemma in context.
import { hashText } from '../../base/hash'
import { mix } from '../../ml/crf/features'
import { isCapitalised } from './candidates'
import type { RankerFeatures } from './ranker'

const LONGEST_SUFFIX = 5
const BIAS = 0

/** Saved models depend on these numbers. */
const TEMPLATE = {
  word: 1,
  wordAndPrevious: 2,
  wordAndNext: 3,
  wordAndNextLemma: 4,
  previousWord: 5,
  nextWord: 6,
  secondPreviousWord: 7,
  secondNextWord: 8,
  surroundingTags: 9,
  secondPreviousTagAndPreviousWord: 10,
  nextTwoTags: 11,
  nextThreeTags: 12,
  eitherNextLemma: 13,
  nextLemma: 14,
  nextFullTag: 15,
  previousEnding: 16,
  suffix: 19,
  partCountAndCase: 20,
  firstPart: 21,
  laterPart: 22,
} as const

/** A sentence whose words are decided from right to left, so that a clitic sees the lemma of its verb. */
export class FeatureContext {
  readonly lemmas: string[]
  readonly fullTags: string[]
  private readonly hashes: number[] = []

  constructor(
    readonly words: readonly string[],
    readonly tags: readonly string[],
  ) {
    this.lemmas = words.map(() => '')
    this.fullTags = words.map(() => '')
  }

  /** `isRare` adds the spelling, which the lexicon's counts make needless for a common word. */
  featuresAt(at: number, isRare: boolean): RankerFeatures {
    const { words, tags, lemmas, fullTags } = this
    const [word, before, after] = [this.word(at), this.word(at - 1), this.word(at + 1)]
    const tag = (offset: number): number => hashText(tags[at + offset] ?? '')
    const lemma = (offset: number): number => hashText(lemmas[at + offset] ?? '')
    const [left, right] = [tag(-1), tag(1)]
    const own = [
      mix(TEMPLATE.word, word),
      mix(mix(TEMPLATE.wordAndPrevious, word), before),
      mix(mix(TEMPLATE.wordAndNext, word), after),
      mix(mix(TEMPLATE.wordAndNextLemma, word), lemma(1)),
    ]
    const near = [
      BIAS,
      mix(TEMPLATE.previousWord, before),
      mix(TEMPLATE.nextWord, after),
      mix(TEMPLATE.secondPreviousWord, this.word(at - 2)),
      mix(TEMPLATE.secondNextWord, this.word(at + 2)),
      mix(mix(TEMPLATE.surroundingTags, left), right),
      mix(mix(TEMPLATE.secondPreviousTagAndPreviousWord, tag(-2)), before),
      mix(mix(TEMPLATE.nextTwoTags, right), tag(2)),
      mix(mix(mix(TEMPLATE.nextThreeTags, right), tag(2)), tag(3)),
      mix(TEMPLATE.eitherNextLemma, lemma(1)),
      mix(TEMPLATE.eitherNextLemma, lemma(2)),
      mix(TEMPLATE.nextLemma, lemma(1)),
      mix(TEMPLATE.nextFullTag, hashText(fullTags[at + 1] ?? '')),
      mix(TEMPLATE.previousEnding, hashText(words[at - 1]?.slice(-2) ?? '')),
    ]
    const form = words[at]
    if (isRare || isCapitalised(form)) addSpelling(near, form)
    return { lexical: own, contextual: near }
  }

  private word(at: number): number {
    return at < 0 || at >= this.words.length ? 0 : (this.hashes[at] ??= hashText(this.words[at].toLowerCase()))
  }
}

/** A token of several words inflects in its first: `puntos_de_vista`, `tomó_parte`. */
function addSpelling(features: number[], form: string): void {
  const parts = form.toLowerCase().split('_')
  const [head] = parts
  for (let length = 1; length <= Math.min(LONGEST_SUFFIX, head.length); length++) {
    features.push(mix(TEMPLATE.suffix, hashText(head, head.length - length)))
  }
  features.push(mix(mix(TEMPLATE.partCountAndCase, Math.min(parts.length, 4)), Number(form === form.toUpperCase())))
  if (parts.length === 1) return
  features.push(mix(TEMPLATE.firstPart, hashText(head)))
  for (const part of parts.slice(1, 5)) features.push(mix(TEMPLATE.laterPart, hashText(part)))
}
