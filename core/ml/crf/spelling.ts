// Word-form features shared by the CRF models: normalised form, shape and suffix.
import { normalised } from '../../base/combining-marks'
import { hashText } from '../../base/hash'
import { mix } from './features'

/** The word as features see it: spaces look like underscores, and typographic marks like plain ones. */
export function normalise(word: string): string {
  if (/^[!-~]*$/.test(word)) return word
  return normalised(word)
    .replace(/\s/g, '_')
    .replace(/[‘’]/g, "'")
    .replace(/[“”«»]/g, '"')
    .replace(/[–—―]/g, '-')
    .replaceAll('…', '...')
}

/** The key of a normalised word, as it is written. */
export function exactKeyOf(word: string): number {
  return mix(1, hashText(word))
}

/** Lower case, with all digits alike. */
export function foldCaseAndDigits(word: string): string {
  return word.toLowerCase().replace(/[1-9]/g, '0')
}

function kindOf(character: string): string {
  if (character >= 'a' && character <= 'z') return 'x'
  if (character >= '0' && character <= '9') return '0'
  if (character !== character.toLowerCase()) return 'X'
  return character > 'z' && /[\p{L}\p{M}]/u.test(character) ? 'x' : character
}

/** A hash of the word's runs of capitals, small letters, digits and signs: `Xx-0` for "Covid-19". */
export function shapeOf(word: string): number {
  let shape = ''
  let last = ''
  for (const character of word) {
    const kind = kindOf(character)
    if (kind !== last) shape += kind
    last = kind
  }
  return hashText(shape, 0, Math.min(shape.length, 6))
}

export function suffixOf(word: string, length: number): number {
  return hashText(word, Math.max(0, word.length - length))
}
