import { shareOf } from '../lines'

/** Frequent words that the neighbouring languages do not share. */
const MARKERS = {
  en: new Set("the and of to that it with you this are they have not be she from don't can't it's i'm".split(' ')),
  es: new Set('el los las y del al una con pero muy más fue hay sus también cuando'.split(' ')),
}
const LEAST_SHARE = 0.06

/** `en`, `es` or `und`: the languages that have their own rules for splitting text, or none of them. */
export function guessLanguage(text: string): string {
  const words =
    text
      .slice(0, 20_000)
      .toLowerCase()
      .replaceAll('’', "'")
      .match(/[\p{L}']+/gu) ?? []
  const [en, es] = [MARKERS.en, MARKERS.es].map((markers) => shareOf(words, (word) => markers.has(word)))
  return Math.max(en, es) < LEAST_SHARE ? 'und' : en >= es ? 'en' : 'es'
}
