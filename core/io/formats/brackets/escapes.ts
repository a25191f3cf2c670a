import { withUnderscores } from '../../lines'

const BRACKETS = new Map([
  ['-LRB-', '('],
  ['-RRB-', ')'],
  ['-LCB-', '{'],
  ['-RCB-', '}'],
  ['-LSB-', '['],
  ['-RSB-', ']'],
  // CESS-ESP writes a parenthesis as its EAGLES tag.
  ['-Fpa-', '('],
  ['-Fpt-', ')'],
])

/** Penn files write `3\/4` and `\*`. */
export function withoutBackslashes(written: string): string {
  return written.includes('\\') ? written.replace(/\\([/*])/g, '$1') : written
}

export function unescapeWord(written: string): string {
  const word = withoutBackslashes(written)
  if (!word.includes('-')) return word
  return word.replace(/-(?:[LR][RCS]B|Fp[at])-/g, (escape) => BRACKETS.get(escape) ?? escape)
}

/** Makes a word, tag or label safe between brackets. */
export function escapeAtom(value: string): string {
  if (!/[() \t\r\n]/.test(value)) return value
  return withUnderscores(value).replaceAll('(', '-LRB-').replaceAll(')', '-RRB-')
}
