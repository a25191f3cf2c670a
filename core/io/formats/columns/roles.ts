// What each column of a file holds, going by its header or else by its content.
import { shareOf } from '../../lines'
import { isChunkLabel } from '../chunk-labels'
import { areMeasures, looksLikeTag, resemblesLemma } from '../plausibility'
import { isNestedLabel } from '../span-labels'

/** `sentence` and `document` are ids; `number` is the word index; `text` is running text; `other` is kept as is. */
export const ROLES = [
  'word',
  'tag',
  'lemma',
  'chunk',
  'full-tag',
  'sentence',
  'number',
  'document',
  'text',
  'other',
  'skip',
] as const
export type Role = (typeof ROLES)[number]

type Rows = readonly (readonly string[])[]

/** Header names for each role, best first: in lower case, without accents or stop words such as "de" and "id". */
const HEADINGS: readonly (readonly [Role, string])[] = [
  ['word', 'word palabra form forma token wordform formapalabra'],
  ['tag', 'tag etiqueta pos postag etiquetapos partspeech upos xpos categoria categoriagramatical etiquetagramatical'],
  ['lemma', 'lemma lema baseform'],
  ['chunk', 'chunk sintagma chunktag chunklabel etiquetasintagma iob bio'],
  ['full-tag', 'fulltag etiquetacompleta msd'],
  ['sentence', 'sentence oracion frase sent s'],
  ['document', 'document documento doc file archivo'],
  ['text', 'text texto'],
]
/** Headings that name no role, but show that the row is a header. */
const LAYER_HEADINGS =
  /^(?:gloss|glosa|morpheme|morfema|ner|nertag|entity|namedentity|entidad|translation|traduccion)(?:e?s)?$/
const HEADER_STOP_WORDS = new Set('id idx index indice no num number numero nr n o de del la of'.split(' '))

function parseHeading(heading: string): { name: string; isNumbering: boolean } {
  // A layer's id, such as `word:pos`, heads that layer's own column.
  if (/^(?:word|spans|sentence):\S/.test(heading)) return { name: '', isNumbering: false }
  if (/^['’]s$/i.test(heading)) return { name: '', isNumbering: false }
  const plain = heading
    .slice(0, 60)
    .replace(/(?<=[a-z])(?=I[dD]$)/, ' ')
    .normalize('NFKD')
    .toLowerCase()
  const words = plain.replace(/\p{M}|\(.*\)/gu, '').match(/[a-z]+/g) ?? []
  const name = words.filter((word) => !HEADER_STOP_WORDS.has(word)).join('')
  return { name, isNumbering: words.some((word) => HEADER_STOP_WORDS.has(word) && !/^(?:de|del|la|of)$/.test(word)) }
}

/** The roles that the cells name, if they are a header: one that names two roles or more. */
export function rolesInHeader(cells: readonly string[]): Role[] | undefined {
  const headings = cells.map(parseHeading)
  const roles = headings.map(({ name, isNumbering }): Role =>
    isNumbering && /^(?:|word|token|palabra)$/.test(name) ? 'number' : 'other',
  )
  for (const [role, names] of HEADINGS) {
    for (const wanted of names.split(' ')) {
      const spellings = [wanted, `${wanted}s`, `${wanted}es`]
      const at = headings.findIndex(({ name }, column) => roles[column] === 'other' && spellings.includes(name))
      if (at >= 0 && !roles.includes(role)) roles[at] = role
    }
  }
  if (roles.includes('word')) roles.forEach((role, at) => role === 'text' && (roles[at] = 'other'))
  const named = roles.filter(
    (role, at) => role !== 'other' || (roles.includes('word') && LAYER_HEADINGS.test(headings[at].name)),
  ).length
  const namesWords = roles.includes('word') || roles.includes('text')
  return named > 1 && (namesWords || (roles.includes('tag') && roles.includes('sentence'))) ? roles : undefined
}

const column = (rows: Rows, at: number): string[] => rows.map((row) => row[at]).filter((cell) => cell && cell !== '_')

/** `s POS` and `word N` name two roles each, but are a word and its tag unless numbers stand under `s` or `N`. */
export function headsRows(cells: readonly string[], roles: readonly Role[], below: Rows): boolean {
  const borneOut = cells.map((cell, at) => {
    if (roles[at] !== 'number' && !(roles[at] === 'sentence' && /^\P{L}*s$/iu.test(cell))) return cell
    const values = column(below, at)
    return !values.length || shareOf(values, (value) => /\p{N}/u.test(value)) > 0.5 ? cell : ''
  })
  return rolesInHeader(borneOut) !== undefined
}

/** Whether the values count the words of each sentence, from 0 or from 1. A title or a damaged cell changes nothing. */
function isWordIndex(values: readonly string[]): boolean {
  const steps = values.filter((value, at) => /^\d+$/.test(value) && value === String(Number(values[at - 1]) + 1))
  const starts = values.filter((value, at) => value === '0' || (value === '1' && values[at - 1] !== '0'))
  return steps.length > 0 && starts.length > 0 && steps.length + starts.length > 0.7 * values.length
}

/** Ids such as `1-2` or `w12`, offsets and times. */
const areIds = (values: readonly string[]): boolean =>
  values.length > 2 && areMeasures(values.map((value) => value.replace(/\p{L}{1,4}(?=\d)/gu, '')))

/** ID FORM LEMMA PLEMMA POS PPOS FEAT PFEAT HEAD PHEAD DEPREL PDEPREL, and then the predicates. */
export function isConll2009(rows: Rows): boolean {
  const fits = (row: readonly string[]): boolean =>
    row.length >= 12 && /^\d+$/.test(row[0]) && [8, 9].every((at) => /^(?:-?\d+|_)$/.test(row[at]))
  return shareOf(rows, fits) > 0.9 && isWordIndex(column(rows, 0).slice(0, 2)) && !areMeasures(column(rows, 6))
}

/** The P columns hold a program's predictions, which count only where the column before them is empty. */
function conll2009Roles(rows: Rows): Role[] {
  const pair = (role: Role, at: number): Role[] => (column(rows, at).length ? [role, 'other'] : ['other', role])
  return ['number', 'word', ...pair('lemma', 2), ...pair('tag', 4)]
}

function isSentenceIndex(values: readonly string[]): boolean {
  const numbers = values.map((value) => Number(/^\p{L}*[ :_-]*(\d+)$/u.exec(value)?.[1]))
  const repeats = shareOf(numbers.slice(1), (number) => numbers.indexOf(number) !== numbers.lastIndexOf(number))
  return repeats > 0.5 && numbers.every((number, at) => number >= (numbers[at - 1] ?? 0))
}

function holdsLemmas(rows: Rows, word: number, at: number): boolean {
  const pairs = rows.filter(
    (row) => /^\p{L}{2}/u.test(row[word] ?? '') && row[at] && !/^(?:_|<unknown>)$/.test(row[at]),
  )
  const share = shareOf(pairs, (row) => resemblesLemma(row[word], row[at]))
  const tagShare = (of: number): number => shareOf(column(rows, of), looksLikeTag)
  return share > 0.6 || (share > 0.2 && tagShare(at) < 0.5 && tagShare(at + 1) > 0.9)
}

/** The roles of the columns before the word's. */
function leadingRoles(all: Rows): Role[] {
  const usualWidth = all.map((row) => row.length).sort((a, b) => a - b)[all.length >> 1]
  const rows = all.filter((row) => row.length >= usualWidth)
  const roles: Role[] = []
  const leaves = (count: number, at = roles.length): boolean => shareOf(rows, (row) => row.length > at + count) > 0.9
  const wordsFollow = (at: number): boolean => leaves(1, at) && shareOf(column(rows, at + 1), looksLikeTag) < 0.6
  const runs = (at: number): boolean =>
    rows.filter((row, index) => row[at] === rows[index - 1]?.[at]).length > rows.length / 2
  if (leaves(2) && isSentenceIndex(column(rows, 0)) && !runs(1)) roles.push('sentence')
  // The name of a document and its part, as in CoNLL-2012.
  const index = [1, 2].find((at) => runs(0) && runs(at - 1) && wordsFollow(at) && isWordIndex(column(rows, at)))
  while (index && roles.length < index) roles.push('other')
  if ((leaves(2) || wordsFollow(roles.length)) && isWordIndex(column(rows, roles.length))) roles.push('number')
  for (let at = roles.length; at < 5 && wordsFollow(at) && areIds(column(rows, at)); at++) roles.push('other')
  return roles
}

const SAMPLE_ROWS = 1000

/** For rows with no header: perhaps numbers, then the word, and its tag, lemma and chunk label in any order. */
export function guessRoles(sample: Rows): Role[] {
  const rows = sample.slice(0, SAMPLE_ROWS)
  const width = Math.max(1, ...rows.map((row) => row.length))
  if (isConll2009(rows)) return conll2009Roles(rows)
  const roles = leadingRoles(rows)
  let tagsMayFollow = true
  const word = roles.push('word') - 1
  for (let at = word + 1; at < Math.min(width, word + 8); at++) {
    const values = column(rows, at)
    const couldBeTags = at === word + 1 && !values.some((value) => value.includes('-'))
    // Offsets, a second lemma, and an empty column among numbered words may all stand before the tags.
    const isLemma = holdsLemmas(rows, word, at)
    const isEmpty = !values.length && roles.includes('number') && at < width - 1
    if (values.some((value) => isChunkLabel(value) && isNestedLabel(value))) roles.push('other')
    else if (!roles.includes('chunk') && !couldBeTags && shareOf(values, isChunkLabel) >= 0.5) roles.push('chunk')
    else if (isLemma || (tagsMayFollow && (isEmpty || areMeasures(values)))) {
      roles.push(isLemma && !roles.includes('lemma') ? 'lemma' : 'other')
      continue
    } else roles.push(tagsMayFollow ? 'tag' : 'other')
    tagsMayFollow = false
  }
  // Tags or chunks may still appear after the sample, so the next empty columns get those roles.
  if (roles.length === word + 1) roles.push('tag')
  if (roles[word + 1] === 'tag' && !roles.includes('chunk') && !column(rows, word + 2).length) roles[word + 2] = 'chunk'
  return roles
}
