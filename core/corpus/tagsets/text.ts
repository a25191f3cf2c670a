// A tagset as text. docs/tagsets.md describes it.
import { normalised } from '../../base/combining-marks'
import { type Bilingual, type Fault, InputError } from '../../base/errors'
import { type AttributeValue, COLOURS, LABEL_LISTS, type LabelList, type TagDefinition, type Tagset } from '../tagset'
import { categoriesOf } from './positional'
import { parseTagList } from './tag-list'
import { UPOS } from './upos'

const HEADING = /^\s*\[(\w+)\]\s*(?:\/\/.*)?$/
const PIECE = /\/\/.*|(?:[a-z]+=)?"(?:\\.|[^"\\])*"|\S+/g

const problem = (en: string, es: string): InputError => new InputError({ cause: { en, es } })
const plain = (text: string): string => (/^(?:$|\/\/|\[)|[\s"]/.test(text) ? JSON.stringify(text) : text)

function writeMeaning(meaning: Bilingual | undefined): string[] {
  return meaning ? [...new Set([meaning.en, meaning.es])].map((text) => JSON.stringify(text)) : []
}

function writeLabel({ name, meaning, upos, closed, key, colour }: TagDefinition): string {
  const settings = Object.entries({ upos, key, colour }).flatMap(([field, value]) =>
    value ? `${field}=${plain(value)}` : [],
  )
  return [plain(name).padEnd(5), ...writeMeaning(meaning), ...settings, ...(closed ? ['closed'] : [])].join(' ').trim()
}

export function writeTagset(tagset: Tagset): string {
  const lists = LABEL_LISTS.flatMap((list) =>
    tagset[list].length ? ['', `[${list}]`, ...tagset[list].map(writeLabel)] : [],
  )
  const positions = categoriesOf(tagset).flatMap(({ code, meaning, shortLength, attributes }) => [
    ['category', plain(code), ...writeMeaning(meaning), `short=${shortLength}`].join(' '),
    ...attributes.flatMap(({ name, values }) => [
      ['  attribute', ...writeMeaning(name)].join(' '),
      ...values.map((value) => [`    ${plain(value.code)}`, ...writeMeaning(value.meaning)].join(' ')),
    ]),
  ])
  return ['[name]', tagset.name, ...lists, ...(positions.length ? ['', '[positions]', ...positions] : []), ''].join(
    '\n',
  )
}

function unquoted(piece: string): string {
  try {
    return piece.startsWith('"') ? String(JSON.parse(piece)) : piece
  } catch {
    throw problem(`${piece} is not a whole text in quotation marks`, `${piece} no es un texto completo entre comillas`)
  }
}

/** What follows a name: its meaning in English and then Spanish, and settings. */
function readDetails(
  pieces: readonly string[],
  allowed: readonly string[],
): [Bilingual | undefined, Map<string, string>] {
  const texts: string[] = []
  const settings = new Map<string, string>()
  for (const piece of pieces) {
    const [name, ...value] = piece.split('=')
    if (piece.startsWith('"') && texts.length < 2) texts.push(unquoted(piece))
    else if (allowed.includes(name) && (name === 'closed') === (value.length === 0))
      settings.set(name, unquoted(value.join('=')))
    else {
      const settings = allowed.map((one) => (one === 'closed' ? `, ${one}` : `, ${one}=`)).join('')
      throw problem(
        `${piece} is out of place; a name takes "meaning"${settings}`,
        `${piece} sobra; un nombre admite "significado"${settings}`,
      )
    }
  }
  return [texts.length > 0 ? { en: texts[0], es: texts[1] ?? texts[0] } : undefined, settings]
}

/** Why a definition cannot stand beside the others of its list, if it cannot. */
export function flawOfLabel(
  { name, key, upos }: TagDefinition,
  others: readonly TagDefinition[],
): Bilingual | undefined {
  if (!/^\S+$/.test(name))
    return { en: 'a name cannot be empty or have spaces', es: 'un nombre no puede estar vacío ni llevar espacios' }
  if (others.some((other) => other.name === name))
    return { en: `${name} is already in the list`, es: `${name} ya está en la lista` }
  if (upos !== undefined && !UPOS.tags.some((tag) => tag.name === upos)) {
    return { en: `${upos} is not a universal tag`, es: `${upos} no es una etiqueta universal` }
  }
  if (key === undefined) return undefined
  if (!/^[a-z]$/.test(key))
    return { en: 'a key is one letter from a to z', es: 'una tecla es una letra de la a a la z' }
  const owner = others.find((other) => other.key === key)?.name
  return owner ? { en: `${owner} already has the key ${key}`, es: `${owner} ya tiene la tecla ${key}` } : undefined
}

/** The same for the code of a category or of a value. */
export function flawOfCode(code: string, others: readonly AttributeValue[]): Bilingual | undefined {
  if (!/^[^\s0]$/.test(code) || code !== code.toUpperCase()) {
    return {
      en: 'a code is one capital letter or digit, and not 0',
      es: 'un código es una mayúscula o un dígito distinto de 0',
    }
  }
  const isTaken = others.some((other) => other.code === code)
  return isTaken ? { en: `the code ${code} is already taken`, es: `el código ${code} ya está en uso` } : undefined
}

function readLabel(
  [first, ...rest]: readonly string[],
  list: LabelList,
  others: readonly TagDefinition[],
): TagDefinition {
  const [meaning, settings] = readDetails(
    rest,
    list === 'tags' ? ['upos', 'key', 'colour', 'closed'] : ['key', 'colour'],
  )
  const colour = COLOURS.find((name) => name === settings.get('colour'))
  if (settings.has('colour') && !colour)
    throw problem(`the colours are ${COLOURS.join(', ')}`, `los colores son ${COLOURS.join(', ')}`)
  const label = {
    name: unquoted(first),
    ...(meaning && { meaning }),
    ...(settings.has('upos') && { upos: settings.get('upos') }),
    ...(settings.has('key') && { key: settings.get('key') }),
    ...(colour && { colour }),
    ...(settings.has('closed') && { closed: true }),
  }
  const cause = flawOfLabel(label, others)
  if (cause) throw new InputError({ cause })
  return label
}

interface OpenCategory extends AttributeValue {
  readonly shortLength: number
  readonly attributes: { name: Bilingual; values: AttributeValue[] }[]
}

function readValue(
  [first = '', ...rest]: readonly string[],
  others: readonly AttributeValue[],
  allowed: string[] = [],
) {
  const code = unquoted(first)
  const cause = flawOfCode(code, others)
  if (cause) throw new InputError({ cause })
  const [meaning = { en: code, es: code }, settings] = readDetails(rest, allowed)
  return { value: { code, meaning }, settings }
}

function readPosition(pieces: readonly string[], categories: OpenCategory[]): void {
  const [first, ...rest] = pieces
  const attributes = categories.at(-1)?.attributes
  const values = attributes?.at(-1)?.values
  if (first === 'category') {
    const { value, settings } = readValue(rest, categories, ['short'])
    const short = settings.get('short') ?? '2'
    if (!/^[1-9]\d?$/.test(short))
      throw problem('short= takes a number of characters', 'short= lleva un número de caracteres')
    categories.push({ ...value, shortLength: Number(short), attributes: [] })
  } else if (first === 'attribute' && attributes) {
    const [name] = readDetails(rest, [])
    if (!name) throw problem('an attribute needs a "name"', 'un atributo necesita un "nombre"')
    attributes.push({ name, values: [] })
  } else if (values) values.push(readValue(pieces, values).value)
  else
    throw problem(
      'a category comes first, then an attribute, then its values',
      'primero va «category», luego «attribute» y después sus valores',
    )
}

/** Reads a tagset, or a bare list of tags. It throws every fault, with its line. */
export function readTagset(text: string, file?: string): Tagset {
  const lines = normalised(text)
    .replace(/^\ufeff/, '')
    .split(/\r\n?|\n/)
  const lists: Record<LabelList, TagDefinition[]> = { tags: [], chunks: [], phrases: [], roles: [] }
  let name = 'Custom'
  if (!lines.some((line) => HEADING.test(line))) return { name, ...lists, tags: parseTagList(text, file) }
  const categories: OpenCategory[] = []
  const faults: Fault[] = []
  const sections = ['name', ...LABEL_LISTS, 'positions'] as const
  let section: (typeof sections)[number] | 'unknown' | undefined
  for (const [index, line] of lines.entries()) {
    const pieces = (line.match(PIECE) ?? []).filter((piece) => !piece.startsWith('//'))
    const heading = HEADING.exec(line)?.[1]
    if (heading) section = sections.find((one) => one === heading) ?? 'unknown'
    try {
      if (pieces.length === 0) continue
      if (!section || (heading && section === 'unknown')) {
        const valid = sections.map((one) => `[${one}]`).join(', ')
        throw problem(`expected one of the headings ${valid}`, `se esperaba uno de los encabezados ${valid}`)
      }
      if (heading || section === 'unknown') continue
      if (section === 'name') name = line.trim()
      else if (section === 'positions') readPosition(pieces, categories)
      else lists[section].push(readLabel(pieces, section, lists[section]))
    } catch (error) {
      if (!(error instanceof InputError)) throw error
      faults.push({ ...error.faults[0], file, line: index + 1 })
    }
  }
  if (faults.length > 0) throw new InputError(faults)
  return { name, ...lists, categories }
}
