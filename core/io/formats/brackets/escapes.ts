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

export function unescapeWord(written: string): string {
  if (!written.includes('-')) return written
  return written.replace(/-(?:[LR][RCS]B|Fp[at])-/g, (escape) => BRACKETS.get(escape) ?? escape)
}

/** Makes a word, tag or label safe between brackets. */
export function escapeAtom(value: string): string {
  if (!/[() \t\r\n]/.test(value)) return value
  return withUnderscores(value).replaceAll('(', '-LRB-').replaceAll(')', '-RRB-')
}
