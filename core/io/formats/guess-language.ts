import { shareOf } from '../lines'
import { wordSet } from '../tokenising/conventions'

/** Frequent words that the neighbouring languages do not share. */
const STOP_WORDS = Object.entries({
  en: "the and of to that it with you this are they have not be she from don't can't it's i'm didn't won't isn't doesn't wasn't",
  es: 'el los las y del al una con pero muy más fue hay sus también cuando',
  fr: "le les des du et est une dans pour pas qui elle sur avec au aux ce cette je nous vous sont être à il qu' j' n' c' l' d'",
  it: "il di che è per non gli della delle dei nel nella sono anche più questo alla una con del ha l' dell' all' nell' un'",
  pt: 'não uma os com da do dos das em ao é são foi mais também muito você pelo pela',
  ca: "els amb és això però més aquest aquesta dels també molt per una el del al les i l' d' s'",
  de: 'der die das und ist nicht ein eine mit von zu den dem ich sie auf für sich auch',
  nl: 'het een van niet dat zijn voor met ik op ook wordt naar zij hij',
  ru: 'и не что он она это как был была но из от его я мы',
}).map(([language, words]) => ({ language, words: wordSet(words) }))
const MIN_STOP_WORD_SHARE = 0.06
/** Short words recur by chance in unrelated languages, so the languages with no starter need more evidence. */
const MIN_OTHER_SHARE = 0.12
const MIN_OTHER_KINDS = 3
const ELIDED = /^(?:[cdjlns]|qu|un|dell|all|nell)'(?=\p{L}{2})/u

/** The code of the language whose rules suit the text, or `und`. */
export function guessLanguage(text: string): string {
  const written =
    text
      .slice(0, 20_000)
      .toLowerCase()
      .replace(/[’´ʼ]/g, "'")
      .match(/[\p{L}']+/gu) ?? []
  if (shareOf(written, (word) => /\p{sc=Greek}/u.test(word)) > 0.5) return 'el'
  const words = written.map((word) => ELIDED.exec(word)?.[0] ?? word)
  let [best, bestCount] = ['und', 0]
  for (const { language, words: stopWords } of STOP_WORDS) {
    const found = words.filter((word) => stopWords.has(word))
    const share = found.length / words.length
    const isEnough =
      language === 'en' || language === 'es'
        ? share >= MIN_STOP_WORD_SHARE
        : share >= MIN_OTHER_SHARE && new Set(found).size >= Math.min(10, MIN_OTHER_KINDS + words.length / 100 - 1)
    if (isEnough && found.length > bestCount) [best, bestCount] = [language, found.length]
  }
  return best
}
