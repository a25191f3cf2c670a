// CoNLL-U Plus: `# global.columns` names the columns. Rows are turned into CoNLL-U's ten, with the others in MISC, so
// that CoNLL-U's reader and writer do the rest.
import { InputError } from '../../../base/errors'
import { layersIn } from '../../../corpus/layers/kinds'
import { type LayerDefinition, type LayerId, layerName } from '../../../corpus/layers/layer'
import { liftLayers } from '../../layers'
import { LIMITS } from '../../limits'
import { isBlank, splitAtSpaces, withoutTrailingSpace } from '../../lines'
import { CONLLU_FIELDS, nameFromHeading } from '../../raw-columns'
import { isChunkLabel } from '../chunk-labels'
import type { Cause, Format, LineReader, ReadContext } from '../format'
import { conllu } from './format'
import { miscField, miscKeyOf, withMiscField, withoutEmptyPlaces, withoutMiscField } from './misc-fields'
import { COLUMNS, readConllu } from './read'
import { writeConllu } from './write'

const STANDARD = COLUMNS.map((name) => name.toUpperCase())
const MISC = STANDARD.indexOf('MISC')
const HEADER = /^#\s*global\.columns\s*=/
/** A column of a project's own must have a namespace. */
const NAMESPACE = 'GLOSA:'

const namesIn = (header: string): string[] => splitAtSpaces(header.replace(HEADER, '').replaceAll('\u00a0', ' '))
const isRow = (line: string): boolean => !isBlank(line) && line[0] !== '#'
const isEmpty = (cell: string | undefined): boolean => !cell || cell === '_'

interface Layout {
  readonly width: number
  /** Where each of CoNLL-U's columns stands, or -1. */
  readonly places: readonly number[]
  readonly extras: readonly (LayerDefinition & { readonly at: number })[]
}

function layoutOf(names: readonly string[], sample: readonly string[]): Layout {
  const rows = sample.filter(isRow).map((line) => withoutTrailingSpace(line).split('\t', names.length))
  const places = STANDARD.map((standard) => names.findIndex((name) => name.toUpperCase() === standard))
  const extras = names.flatMap((name, at) => {
    if (places.includes(at)) return []
    const values = rows.map((row) => row[at]).filter((cell) => !isEmpty(cell) && cell !== '*')
    const holdsSpans = values.length > 0 && values.every(isChunkLabel)
    const own = name.startsWith(NAMESPACE) ? name.slice(NAMESPACE.length) || name : name
    return { id: `${holdsSpans ? 'spans' : 'word'}:${nameFromHeading(own)}` as LayerId, at }
  })
  return { width: names.length, places, extras }
}

function faultInHeader(names: readonly string[]): Cause | undefined {
  if (names.length > LIMITS.columns)
    return [`there are more than ${LIMITS.columns} columns`, `hay más de ${LIMITS.columns} columnas`]
  if (new Set(names).size < names.length)
    return ['global.columns names a column twice', 'global.columns nombra dos veces una columna']
  if (!names.some((name) => name.toUpperCase() === 'FORM'))
    return [
      'global.columns has no FORM, so the file has no words',
      'global.columns no tiene FORM: el archivo no trae palabras',
    ]
}

/** `number` is the word's, for a file with no ID column. */
function standardRow(fields: readonly string[], { places, extras }: Layout, number: number): string {
  const row = places.map((at, column) => fields[at] ?? (column === 0 ? String(number) : '_'))
  let misc = row[MISC] === '_' ? '' : row[MISC]
  for (const { id, at } of extras) {
    const value = fields[at] === '*' && id.startsWith('spans:') ? 'O' : fields[at]
    if (!isEmpty(value)) misc = withMiscField(misc, miscKeyOf(id), value)
  }
  return row.with(MISC, misc || '_').join('\t')
}

function read(context: ReadContext): LineReader {
  const { sample, origin } = context
  const header = sample.find((line) => HEADER.test(line))
  let layout = layoutOf(header ? namesIn(header).slice(0, LIMITS.columns) : STANDARD, sample)
  let number = 0
  /** The rows of the wrong width, by line. CoNLL-U's reader gets an invalid row for each, and drops the sentence. */
  const widths = new Map<number, number>()
  const reader = readConllu({
    ...context,
    sample: sample.map((line) => (isRow(line) ? standardRow(line.split('\t', layout.width), layout, 1) : line)),
    accept: (draft, line, statuses) =>
      context.accept(liftLayers({ ...draft, id: '' }, layout.extras, origin === 'imported'), line, statuses),
    reject(line, en, es) {
      const found = widths.get(line)
      if (found === undefined) return context.reject(line, en, es)
      context.reject(
        line,
        `expected ${layout.width} fields separated by tabs, as in global.columns, but found ${found}`,
        `se esperaban ${layout.width} campos separados por tabuladores, como en global.columns, pero hay ${found}`,
      )
    },
  })
  return {
    read(text, line) {
      if (HEADER.test(text)) {
        reader.read('', line)
        const [en, es = ''] = faultInHeader(namesIn(text)) ?? []
        if (en) throw new InputError({ line, cause: { en, es } })
        layout = layoutOf(namesIn(text), sample)
        return
      }
      number = isRow(text) ? number + 1 : 0
      if (!isRow(text)) return reader.read(text, line)
      const fields = withoutTrailingSpace(text).split('\t', LIMITS.columns + 1)
      if (fields.length === layout.width) return reader.read(standardRow(fields, layout, number), line)
      if (widths.size < LIMITS.faults) widths.set(line, fields.length)
      reader.read('_', line)
    },
    end: () => reader.end(),
  }
}

/** A layer that the first sentences lack has no column, and stays in MISC. */
const write: Format['write'] = (options, sample) => {
  const writer = writeConllu(options, sample)
  const ids = [...new Set(sample.flatMap((sentence) => layersIn(sentence)))].filter(
    (id) => /^(?:word|spans):/.test(id) && !CONLLU_FIELDS.includes(id),
  )
  const names = ids.map(layerName).map((name) => (name.includes(':') ? name : NAMESPACE + name))
  let header = `# global.columns = ${[...STANDARD, ...names].join(' ')}\n`

  function widened(row: string): string {
    const fields = row.split('\t')
    const keys = ids.map(miscKeyOf)
    const misc = withoutEmptyPlaces(keys.reduce(withoutMiscField, fields[MISC])) || '_'
    return [...fields.with(MISC, misc), ...keys.map((key) => miscField(fields[MISC], key) ?? '_')].join('\t')
  }

  return {
    write(sentence) {
      const lines = writer.write(sentence).split('\n')
      const text =
        header + lines.flatMap((line) => (isRow(line) ? widened(line) : HEADER.test(line) ? [] : line)).join('\n')
      header = ''
      return text
    },
  }
}

export const conlluPlus: Format = {
  ...conllu,
  name: 'conllup',
  title: { en: 'CoNLL-U Plus', es: 'CoNLL-U Plus' },
  extensions: ['conllup', 'cupt'],
  // A file that declares the usual ten columns is plain CoNLL-U.
  recognises: (lines) =>
    lines.some((line) => HEADER.test(line) && namesIn(line).join().toUpperCase() !== STANDARD.join()),
  read,
  write,
}
