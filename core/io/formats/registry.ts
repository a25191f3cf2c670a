import { InputError } from '../../base/errors'
import { isBlank } from '../lines'
import { brackets } from './brackets/format'
import { chunks } from './chunks'
import { conll, CONLL_SCHEMES, sharedTaskOf } from './columns/conll'
import { csv, tsv } from './columns/table'
import { vertical } from './columns/vertical'
import { conllu } from './conllu/format'
import { conlluPlus } from './conllu/plus'
import type { Format } from './format'
import { jsonl } from './jsonl'
import { isTabbedText } from './plausibility'
import { tagged, underscored } from './tagged'
import { text } from './text'
import { toolbox } from './toolbox/format'
import { refusalOf } from './unreadable'
import { webanno } from './webanno/format'
import { ancora } from './xml/ancora'
import { docx } from './xml/docx'
import { tei } from './xml/tei'
import { tiger } from './xml/tiger'

export type { Format }

/** Formats that a header or a root element gives away, whatever the file's extension. */
const SELF_DECLARING: readonly Format[] = [conlluPlus, webanno, toolbox, tei, tiger]

/** In the order in which they are tried on a file: the most distinctive first. */
export const FORMATS: readonly Format[] = [
  conllu,
  jsonl,
  brackets,
  vertical,
  ancora,
  tsv,
  csv,
  chunks,
  tagged,
  underscored,
  conll,
  ...CONLL_SCHEMES,
  text,
  docx,
  ...SELF_DECLARING,
]

/** The formats with no marks of their own, which another tool's file may resemble. */
const UNMARKED: readonly Format[] = [conllu, jsonl, vertical, ancora, tsv, csv, chunks, tagged, conll, text]

function recognisedFormat(lines: readonly string[], readable: readonly Format[], named?: Format): Format | undefined {
  const found = named?.recognises(lines, true) ? named : readable.find((format) => format.recognises(lines, false))
  if (found !== conll && found !== conllu) return found
  const task = lines.some((line) => /^# *global\.columns/.test(line)) ? undefined : sharedTaskOf(lines)
  if (task) return task === 'conll-x' ? conllu : conll
  return found === conll && isTabbedText(lines) ? text : found
}

/**
 * The content decides. The extension only breaks ties, and names a file too broken to recognise.
 * Throws `InputError` for another tool's file that Glosa cannot read.
 */
export function detectFormat(sample: readonly string[], file: string): Format {
  const extension = /\.([^./\\]+)$/.exec(file)?.[1].toLowerCase() ?? ''
  const lines = sample.filter((line) => !isBlank(line)).map((line) => line.slice(0, 4000))
  const declared = SELF_DECLARING.find((format) => format.recognises(lines, false))
  if (declared) return declared
  const readable = FORMATS.filter((format) => format.read && !format.variantOf && !format.unpack)
  const named = readable.find((format) => format.extensions.includes(extension))
  const found = recognisedFormat(lines, readable, named)
  const cause = (!found || UNMARKED.includes(found)) && refusalOf(lines, !found)
  if (cause) throw new InputError({ line: 1, cause })
  return found ?? (isTabbedText(lines) && (named === tsv || named === conll) ? text : (named ?? text))
}

export function formatThatCan<Action extends 'read' | 'write'>(
  action: Action,
  name: string,
): Format & Required<Pick<Format, Action>> {
  const able = FORMATS.filter((format): format is Format & Required<Pick<Format, Action>> => action in format)
  const found = able.find((format) => format.name === name)
  if (found) return found
  const names = able.map((format) => format.name).join(', ')
  throw new InputError({
    cause: {
      en: `cannot ${action} the format “${name}”; choose one of ${names}`,
      es: `no se puede ${action === 'read' ? 'leer' : 'escribir'} el formato «${name}»; elige entre ${names}`,
    },
  })
}
