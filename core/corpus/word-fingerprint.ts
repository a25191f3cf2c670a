import { EMPTY_HASH, extendHash } from '../base/hash'
import type { Sentence } from './sentence'

/** A 52-bit hash of the words. Some formats write a space in a word as an underscore, so the two count as one. */
export function wordFingerprintOf({ tokens }: Sentence): number {
  const text = tokens.map(({ form }) => form.replace(/\s/g, '_')).join(' ')
  let [low, high] = [EMPTY_HASH, 0]
  for (let index = 0; index < text.length; index++) {
    low = extendHash(low, text.charCodeAt(index))
    high = Math.imul(high + low, 0x9e3779b1)
  }
  return (high >>> 12) * 2 ** 32 + (low >>> 0)
}
