import { InputError } from '../../../core/base/errors'
import { LineDecoder } from '../../../core/io/decode'
import { defineMessages } from '../../lib/i18n/messages'
import { notifyError } from '../../lib/notices'

const t = defineMessages('read-text-file', {
  tooLarge: ['the file is larger than {{megabytes}} MB', 'el archivo ocupa más de {{megabytes}} MB'],
  empty: ['the file is empty', 'el archivo está vacío'],
})

const MAX_MEGABYTES = 50

/** The text of a list, lexicon or grammar, in any encoding. On failure, shows a notice and returns undefined. */
export async function readTextFile(file: File): Promise<string | undefined> {
  const lines: string[] = []
  try {
    if (file.size > MAX_MEGABYTES * 1e6)
      throw new InputError({ cause: t.both('tooLarge', { megabytes: MAX_MEGABYTES }) })
    const decoder = new LineDecoder((line) => lines.push(line))
    decoder.push(new Uint8Array(await file.arrayBuffer()))
    decoder.end()
    if (lines.every((line) => !line.trim())) throw new InputError({ line: 1, cause: t.both('empty') })
    return lines.join('\n')
  } catch (error) {
    const named =
      error instanceof InputError ? new InputError(error.faults.map((fault) => ({ ...fault, file: file.name }))) : error
    notifyError(named)
  }
}
