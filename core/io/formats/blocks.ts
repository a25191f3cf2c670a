import { LIMITS, TOO_MANY_WORDS } from '../limits'
import { isBlank } from '../lines'
import type { LineReader, ReadContext } from './format'

/** A reader for formats with a row per word. `readBlock` gets each run of lines, and the number of the first. */
export function blockReader(context: ReadContext, readBlock: (lines: string[], first: number) => void): LineReader {
  let lines: string[] = []
  let first = 0
  let overflowed = false
  const end = (): void => {
    if (overflowed) context.reject(first, ...TOO_MANY_WORDS)
    else if (lines.length) readBlock(lines, first)
    lines = []
    overflowed = false
  }
  return {
    read(text, line) {
      if (isBlank(text)) return end()
      if (!lines.length) first = line
      // Comments, ranges and empty nodes take lines too.
      if (lines.length < 2 * LIMITS.sentenceWords) lines.push(text)
      else overflowed = true
    },
    end,
  }
}
