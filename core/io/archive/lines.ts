import { InputError } from '../../base/errors'
import { LIMITS, LINE_TOO_LONG } from '../limits'
import type { ZipEntry } from '../zip'

/** The numbered lines of a UTF-8 zip entry, unpacked lazily. Unlike `LineDecoder`, this does not normalise the text. */
export function* zipEntryLines(entry: ZipEntry, file: string): Generator<[text: string, line: number]> {
  const decoder = new TextDecoder('utf-8', { ignoreBOM: true })
  let [rest, line] = ['', 1]
  const checked = (text: string): string => {
    if (text.length > LIMITS.lineLength) throw new InputError({ file, line, cause: LINE_TOO_LONG })
    return text
  }
  for (const piece of entry.pieces()) {
    const text = decoder.decode(piece, { stream: true })
    let start = 0
    for (let end; (end = text.indexOf('\n', start)) >= 0; start = end + 1, rest = '')
      yield [checked(rest + text.slice(start, end)), line++]
    rest = checked(rest + text.slice(start))
  }
  rest += decoder.decode()
  if (rest) yield [rest, line]
}
