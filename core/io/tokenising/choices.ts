// Changes to a language's way of cutting, by the user's choices.
import type { TokeniserRules } from './conventions'

type Cut = TokeniserRules['cut']

/** Letters that no pattern treats specially, by their length in code units. */
const STAND_INS = ['', 'ŧ', '𐐨']

/** Cuts as if each of `letters` were a letter. */
export function withLetters(cut: Cut, letters: string): Cut {
  const codes = [...letters.replace(/\s/g, '')].map((letter) => `\\u{${letter.codePointAt(0)?.toString(16)}}`)
  if (codes.length === 0) return cut
  const chosen = new RegExp(`[${codes.join('')}]`, 'gu')
  return (run) => {
    let end = 0
    return cut(run.replace(chosen, (letter) => STAND_INS[letter.length])).map(({ length }) =>
      run.slice(end, (end += length)),
    )
  }
}

const DOTTED_WORD = /^([^\p{L}\p{N}]{0,5}(?:\p{L}{1,4}['’])?)([\p{L}\p{N}][\p{L}\p{N}\p{M}./-]{0,30}\.)(?![.\p{L}])/u

/** Cuts so that each of `abbreviations`, given in lower case with its full stop, is one token. */
export function keepingAbbreviations(cut: Cut, abbreviations: ReadonlySet<string>): Cut {
  if (abbreviations.size === 0) return cut
  return (run) => {
    const match = run.includes('.') ? DOTTED_WORD.exec(run) : null
    if (!match || !abbreviations.has(match[2].toLowerCase())) return cut(run)
    const rest = run.slice(match[0].length)
    return [...(match[1] ? cut(match[1]) : []), match[2], ...(rest ? cut(rest) : [])]
  }
}
