// What each column of a file holds, going by its header or else by its content.
import { shareOf } from '../../lines'
import { isChunkLabel } from '../chunk-labels'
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

function isWordIndex(values: readonly string[]): boolean {
  const follows = (value: string, at: number): boolean => value === '1' || value === String(Number(values[at - 1]) + 1)
  return values.includes('2') && values.every(follows)
}

function isSentenceIndex(values: readonly string[]): boolean {
  const numbers = values.map((value) => Number(/^\p{L}*[ :_-]*(\d+)$/u.exec(value)?.[1]))
  const repeats = shareOf(numbers.slice(1), (number) => numbers.indexOf(number) !== numbers.lastIndexOf(number))
  return repeats > 0.5 && numbers.every((number, at) => number >= (numbers[at - 1] ?? 0))
}

/** A lemma usually shares its first two letters with its word, and a tag does not. */
function holdsLemmas(rows: Rows, word: number, at: number): boolean {
  const pairs = rows.filter(
    (row) => /^\p{L}{2}/u.test(row[word] ?? '') && row[at] && !/^(?:_|<unknown>)$/.test(row[at]),
  )
  const start = (cell: string): string => cell.slice(0, 2).toLowerCase()
  return shareOf(pairs, (row) => start(row[word]) === start(row[at]) && /\p{Ll}/u.test(row[at])) > 0.6
}

const SAMPLE_ROWS = 1000

/** For rows with no header: perhaps numbers, then the word, and its tag, lemma and chunk label in any order. */
export function guessRoles(sample: Rows): Role[] {
  const rows = sample.slice(0, SAMPLE_ROWS)
  const width = Math.max(1, ...rows.map((row) => row.length))
  const roles: Role[] = []
  const fitsBeforeWord = (): boolean => shareOf(rows, (row) => row.length > roles.length + 2) > 0.9
  if (fitsBeforeWord() && isSentenceIndex(column(rows, 0))) roles.push('sentence')
  if (fitsBeforeWord() && isWordIndex(column(rows, roles.length))) roles.push('number')
  const word = roles.push('word') - 1
  for (let at = word + 1; at < Math.min(width, word + 8); at++) {
    const values = column(rows, at)
    const couldBeTags = at === word + 1 && !values.some((value) => value.includes('-'))
    if (values.some((value) => isChunkLabel(value) && isNestedLabel(value))) roles.push('other')
    else if (!roles.includes('chunk') && !couldBeTags && shareOf(values, isChunkLabel) >= 0.5) roles.push('chunk')
    else if (!roles.includes('lemma') && holdsLemmas(rows, word, at)) roles.push('lemma')
    else roles.push(roles.includes('tag') || roles.includes('chunk') || roles.includes('other') ? 'other' : 'tag')
  }
  // Tags or chunks may still appear after the sample, so the next empty columns get those roles.
  if (roles.length === word + 1) roles.push('tag')
  if (roles[word + 1] === 'tag' && !roles.includes('chunk') && !column(rows, word + 2).length) roles[word + 2] = 'chunk'
  return roles
}
