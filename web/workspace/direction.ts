import type { Sentence } from '../../core/corpus/sentence'

const RIGHT_TO_LEFT =
  /[\p{Script=Arabic}\p{Script=Hebrew}\p{Script=Syriac}\p{Script=Thaana}\p{Script=Nko}\p{Script=Adlam}]/u

/** The way most of the sentence's words are written. */
export function directionOf({ tokens }: Sentence): 'ltr' | 'rtl' {
  if (!tokens.some(({ form }) => RIGHT_TO_LEFT.test(form))) return 'ltr'
  const words = tokens.filter(({ form }) => /\p{L}/u.test(form))
  return words.filter(({ form }) => RIGHT_TO_LEFT.test(form)).length * 2 > words.length ? 'rtl' : 'ltr'
}

export function directionOfText(text: string): 'ltr' | 'rtl' {
  return RIGHT_TO_LEFT.test(text) ? 'rtl' : 'ltr'
}

/** A step to the right (1) or left (-1) on the screen, as a step through the words. */
export function stepInWords(sentence: Sentence, step: 1 | -1): number {
  return directionOf(sentence) === 'rtl' ? -step : step
}
