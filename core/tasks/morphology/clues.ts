import { hashText } from '../../base/hash'
import { mix } from '../../ml/crf/features'
import { isCapitalised } from './choices'
import type { Clues } from './chooser'

const LONGEST_SUFFIX = 5

/** A sentence whose words are settled from right to left, so that a clitic sees the lemma of its verb. */
export class Context {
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
  cluesAt(at: number, isRare: boolean): Clues {
    const { words, tags, lemmas, fullTags } = this
    const [word, before, after] = [this.word(at), this.word(at - 1), this.word(at + 1)]
    const tag = (offset: number): number => hashText(tags[at + offset] ?? '')
    const lemma = (offset: number): number => hashText(lemmas[at + offset] ?? '')
    const [left, right] = [tag(-1), tag(1)]
    const own = [mix(1, word), mix(mix(2, word), before), mix(mix(3, word), after), mix(mix(4, word), lemma(1))]
    const near = [
      0,
      mix(5, before),
      mix(6, after),
      mix(7, this.word(at - 2)),
      mix(8, this.word(at + 2)),
      mix(mix(9, left), right),
      mix(mix(10, tag(-2)), before),
      mix(mix(11, right), tag(2)),
      mix(mix(mix(12, right), tag(2)), tag(3)),
      mix(13, lemma(1)),
      mix(13, lemma(2)),
      mix(14, lemma(1)),
      mix(15, hashText(fullTags[at + 1] ?? '')),
      mix(16, hashText(words[at - 1]?.slice(-2) ?? '')),
    ]
    const form = words[at]
    if (isRare || isCapitalised(form)) addSpelling(near, form)
    return { own, near }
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
    features.push(mix(19, hashText(head, head.length - length)))
  }
  features.push(mix(mix(20, Math.min(parts.length, 4)), Number(form === form.toUpperCase())))
  if (parts.length === 1) return
  features.push(mix(21, hashText(head)))
  for (const part of parts.slice(1, 5)) features.push(mix(22, hashText(part)))
}
