import { shareOf } from '../lines'

/** Frequent words that the neighbouring languages do not share. */
const STOP_WORDS = {
  en: new Set("the and of to that it with you this are they have not be she from don't can't it's i'm".split(' ')),
  es: new Set('el los las y del al una con pero muy más fue hay sus también cuando'.split(' ')),
}
const MIN_STOP_WORD_SHARE = 0.06

/** `en`, `es` or `und`: the languages that have their own rules for splitting text, or none of them. */
export function guessLanguage(text: string): string {
  const words =
    text
      .slice(0, 20_000)
      .toLowerCase()
      .replaceAll('’', "'")
      .match(/[\p{L}']+/gu) ?? []
  const [en, es] = [STOP_WORDS.en, STOP_WORDS.es].map((stopWords) => shareOf(words, (word) => stopWords.has(word)))
  return Math.max(en, es) < MIN_STOP_WORD_SHARE ? 'und' : en >= es ? 'en' : 'es'
}
