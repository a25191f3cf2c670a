// Unicode's default word boundaries (UAX 29), with the platform's dictionaries for scripts written without spaces.
import type { TokeniserRules } from './conventions'

/** Intl.Segmenter slows down on long strings, so it sees this many characters at a time. */
const WINDOW = 400
const PLAIN_WORD = /^[A-Za-zÀ-ÖØ-öø-ɏΑ-Ρα-ωЀ-џ]+$/

let segmenter: Intl.Segmenter | undefined

function cut(run: string): string[] {
  if (PLAIN_WORD.test(run)) return [run]
  // A fixed locale, since the default is the machine's and the result must not depend on it.
  segmenter ??= new Intl.Segmenter('en', { granularity: 'word' })
  const pieces: string[] = []
  for (let start = 0; start < run.length;) {
    const found = Array.from(segmenter.segment(run.slice(start, start + WINDOW)), ({ segment }) => segment)
    if (start + WINDOW < run.length && found.length > 1) found.pop()
    for (const piece of found) {
      if (piece === '.' && run[start - 1] === '.') pieces[pieces.length - 1] += piece
      else pieces.push(piece)
      start += piece.length
    }
  }
  return pieces
}

export const UNICODE: TokeniserRules = {
  cut,
  openers: new Set(),
  titles: new Set(),
  lowerCaseStarts: false,
  words: (tokens) => ({ tokens }),
}
