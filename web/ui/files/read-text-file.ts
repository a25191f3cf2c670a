import { InputError } from '../../../core/base/errors'
import { LineDecoder } from '../../../core/io/decode'
import { describeError } from '../../lib/i18n/errors'
import { defineMessages } from '../../lib/i18n/messages'
import { notify } from '../../lib/notices'

const t = defineMessages('read-text-file', {
  tooLarge: ['the file is larger than {{megabytes}} MB', 'el archivo ocupa más de {{megabytes}} MB'],
  empty: ['the file is empty', 'el archivo está vacío'],
})

const MOST_MEGABYTES = 50

/** The text of a list, lexicon or grammar, however it was saved. If it is not text, the user is told and gets nothing. */
export async function readTextFile(file: File): Promise<string | undefined> {
  const lines: string[] = []
  try {
    if (file.size > MOST_MEGABYTES * 1e6)
      throw new InputError({ cause: t.both('tooLarge', { megabytes: MOST_MEGABYTES }) })
    const decoder = new LineDecoder((line) => lines.push(line))
    decoder.push(new Uint8Array(await file.arrayBuffer()))
    decoder.end()
    if (lines.every((line) => !line.trim())) throw new InputError({ line: 1, cause: t.both('empty') })
    return lines.join('\n')
  } catch (error) {
    const named =
      error instanceof InputError ? new InputError(error.faults.map((fault) => ({ ...fault, file: file.name }))) : error
    notify({ kind: 'error', text: describeError(named) })
  }
}
