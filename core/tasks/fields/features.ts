// The features of a word in its sentence. Saved models hold their hashes, so a template's number must never change.
import { normalised } from '../../base/combining-marks'
import { hashText } from '../../base/hash'
import { fieldOf } from '../../corpus/layers/word-field'
import type { Sentence } from '../../corpus/sentence'
import { mix } from '../../ml/crf/features'
import { foldCaseAndDigits, normalise, shapeOf, suffixOf } from '../../ml/crf/spelling'
import type { Field } from './field'

export interface Word {
  readonly form: string
  readonly lower: string
  /** The hash of `lower`. */
  readonly key: number
  readonly shape: number
  readonly suffix: number
  /** The hash of the part of speech, or 0. */
  readonly tag: number
  /** For each input layer, the hash of the layer and the word's value, or 0. */
  readonly inputs: readonly number[]
  /** The word's value in the morpheme line, or else its form. */
  readonly segmented: string
}

const EDGE: Word = { form: '', lower: '', key: 1, shape: 1, suffix: 1, tag: 1, inputs: [], segmented: '' }
/** How many words away the nearest word of each part of speech is looked for. */
const REACH = { left: 10, right: 4 }

const hashOf = (...values: number[]): number => values.reduce(mix)

export function describeWords({ tokens }: Sentence, field: Field): Word[] {
  return tokens.map((token) => {
    const written = normalise(token.form)
    // Two numbers behave alike in a list or a bundle, but each has its own gloss.
    const lower = field.values === 'text' ? written.toLowerCase() : foldCaseAndDigits(written)
    const tag = field.partOfSpeech && fieldOf(token, field.partOfSpeech)?.value
    return {
      form: token.form,
      lower,
      key: hashText(lower),
      shape: shapeOf(written),
      suffix: suffixOf(lower, 2),
      tag: tag ? hashText(tag) : 0,
      inputs: field.inputs.map((id) => {
        const value = fieldOf(token, id)?.value
        return value ? mix(hashText(id), hashText(value)) : 0
      }),
      segmented: (field.alignsWith && fieldOf(token, field.alignsWith)?.value) || token.form,
    }
  })
}

export const taggedKeyOf = ({ key, tag }: Word): number => tag && hashOf(101, key, tag)

/** The keys under which the lexicon counts a word's values. A key of 0 does not apply to the word. */
export function lexiconKeysOf(words: readonly Word[], at: number, field: Field): number[] {
  const { key, tag, lower, inputs } = words[at]
  const keys = [key, taggedKeyOf(words[at])]
  if (field.values !== 'text') return [...keys, hashOf(102, tag)]
  return [
    ...keys,
    hashOf(103, hashText(normalised(lower, 'NFD').replace(/\p{M}/gu, ''))),
    hashOf(104, key, (words[at - 1] ?? EDGE).key),
    hashOf(105, key, (words[at + 1] ?? EDGE).key),
    ...inputs.map((input) => input && hashOf(106, input, tag)),
  ]
}

/** Agreement and government reach past the neighbours: to a verb's subject, or from an article to its noun. */
function addNearest(features: number[], words: readonly Word[], usual: readonly number[], at: number): void {
  const { tag } = words[at]
  for (const [step, reach] of [
    [-1, REACH.left],
    [1, REACH.right],
  ]) {
    const seen: number[] = []
    for (let other = at + step; words[other] && Math.abs(other - at) <= reach; other += step) {
      const near = words[other]
      if (seen.includes(near.tag)) continue
      const rank = Math.min(seen.push(near.tag), 3)
      features.push(hashOf(40, step, tag, near.tag, near.key), hashOf(41, step, tag, near.tag, usual[other], rank))
    }
  }
}

/** `usual` holds a hash of each word's commonest value. */
export function featuresOf(words: readonly Word[], usual: readonly number[], at: number, field: Field): number[] {
  const { key, lower, tag, shape, suffix, inputs } = words[at]
  const [second, previous, next, afterNext] = [-2, -1, 1, 2].map((offset) => words[at + offset] ?? EDGE)
  const features = [
    hashOf(1, tag),
    hashOf(2, key),
    hashOf(3, key, tag),
    hashOf(4, shape, tag),
    hashOf(5, previous.key, tag),
    hashOf(6, next.key, tag),
    hashOf(7, second.key, tag),
    hashOf(8, afterNext.key, tag),
    hashOf(9, key, previous.key),
    hashOf(10, key, next.key),
    hashOf(11, usual[at - 1] ?? 1, previous.tag, tag),
    hashOf(12, usual[at + 1] ?? 1, next.tag, tag),
    hashOf(13, previous.suffix, previous.shape, tag),
    hashOf(14, next.suffix, next.shape, tag),
  ]
  if (tag) {
    features.push(
      hashOf(15, key, previous.tag),
      hashOf(16, key, next.tag),
      hashOf(17, second.tag, previous.tag, tag),
      hashOf(18, tag, next.tag, afterNext.tag),
      hashOf(19, previous.tag, tag, next.tag),
      hashOf(20, key, next.tag, afterNext.tag),
    )
  }
  inputs.forEach((input, layer) => {
    if (input) features.push(hashOf(21, input), hashOf(22, input, suffix, tag))
    features.push(hashOf(23, previous.inputs[layer] ?? 1, tag), hashOf(24, next.inputs[layer] ?? 1, tag))
  })
  if (tag) addNearest(features, words, usual, at)
  if (field.values === 'text') return features
  features.push(hashOf(30, usual[at], tag), hashOf(31, suffix, previous.key, tag), hashOf(32, suffix))
  for (let size = 1; size <= Math.min(5, lower.length - 1); size++)
    features.push(hashOf(33, suffixOf(lower, size), tag))
  for (let size = 1; size <= Math.min(3, lower.length - 1); size++)
    features.push(hashOf(34, hashText(lower, 0, size), tag))
  return features
}
