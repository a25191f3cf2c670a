// Scripts that are written without spaces, cut with the platform's dictionaries.

const SOUTHEAST_ASIAN = String.raw`\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}`
export const UNSPACED_LETTER = String.raw`[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}ー${SOUTHEAST_ASIAN}]`

const STRETCH = new RegExp(`${UNSPACED_LETTER}+`, 'gu')
const SPACE_BETWEEN = new RegExp(String.raw`${UNSPACED_LETTER}[ \t\u3000]+(?=${UNSPACED_LETTER})`, 'gu')
const HAS_LONG_WORDS = new RegExp(`[${SOUTHEAST_ASIAN}]`, 'u')

/** Whether somebody has already put spaces between the words, which shows in how short the stretches are. */
export function isAlreadySpaced(text: string): boolean {
  const stretches = /[\u0e00-\u17ff\u3000-\uffff]/.test(text) ? text.match(STRETCH) : null
  if (!stretches) return false
  const meanLength = stretches.join('').length / stretches.length
  const spaces = text.match(SPACE_BETWEEN)?.length ?? 0
  return spaces >= stretches.length / 3 && meanLength < (HAS_LONG_WORDS.test(text) ? 8 : 4)
}

/** Intl.Segmenter slows down on long strings, so it sees this many characters at a time. */
const WINDOW = 400

let segmenter: Intl.Segmenter | undefined

export function cutByDictionary(run: string): string[] {
  // A fixed locale, since the default is the machine's and the result must not depend on it.
  segmenter ??= new Intl.Segmenter('en', { granularity: 'word' })
  const pieces: string[] = []
  for (let start = 0; start < run.length;) {
    const found = Array.from(segmenter.segment(run.slice(start, start + WINDOW)), ({ segment }) => segment)
    if (start + WINDOW < run.length && found.length > 1) found.pop()
    for (const piece of found) {
      pieces.push(piece)
      start += piece.length
    }
  }
  return pieces
}
