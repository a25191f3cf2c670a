// The corpus query language of the IMS Corpus Workbench and Sketch Engine, within one sentence.
import { normalised } from '../base/combining-marks'
import { ATTRIBUTES, type ColumnName } from './columns'
import { Scanner } from './scanner'

/** A condition on one word. `all` with no parts matches any word. */
export type CqlCondition =
  | { readonly kind: 'value'; readonly column: ColumnName; accepts(value: string): boolean }
  | { readonly kind: 'not'; readonly inner: CqlCondition }
  | { readonly kind: 'all' | 'any'; readonly parts: readonly CqlCondition[] }

export type CqlPattern =
  | { readonly kind: 'word'; readonly condition: CqlCondition; readonly marked?: boolean }
  /** Zero width: the sentence's edge or, given a condition, the edge of a word that meets the condition. */
  | { readonly kind: 'start' | 'end'; readonly condition?: CqlCondition }
  | { readonly kind: 'sequence' | 'choice'; readonly items: readonly CqlPattern[] }
  | { readonly kind: 'repeat'; readonly inner: CqlPattern; readonly min: number; readonly max: number }

export interface CqlQuery {
  readonly pattern: CqlPattern
  readonly columns: ReadonlySet<ColumnName>
}

const ANY_WORD: CqlCondition = { kind: 'all', parts: [] }
const ALIASES: Readonly<Record<string, string>> = { pos: 'tag', form: 'word' }
const REPEATS: Readonly<Record<string, [number, number]>> = { '*': [0, Infinity], '+': [1, Infinity], '?': [0, 1] }
/** In words and edges, once the repetitions are written out. */
const MAX_PATTERN_SIZE = 2000

const UNSUPPORTED = [
  [/!?\s*within\b/, '“within”; a hit always stays in one sentence', '«within»; un resultado no sale de su oración'],
  [/!?\s*containing\b/, '“containing”', '«containing»'],
  [/(?:meet|union|MU|TAB)\b/, '“meet”, “union” and table queries', '«meet», «union» y las consultas tabulares'],
  [/::|&/, 'conditions on the whole hit', 'las condiciones sobre todo el resultado'],
  [/\w+:(?!:)/, 'labels; mark a word with @', 'los rótulos; marca una palabra con @'],
  [/<\w+\s+\w+\s*!?=/, 'attributes of structures', 'los atributos de las estructuras'],
] as const

const withoutAccents = (text: string): string => normalised(text, 'NFD').replace(/\p{M}/gu, '')

/** A regular expression that matches just this text, fit to stand between double quotes. */
export const literally = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|"]/g, '\\$&')

function sizeOf(pattern: CqlPattern): number {
  if ('items' in pattern) return pattern.items.reduce((sum, item) => sum + sizeOf(item), 0)
  if (pattern.kind !== 'repeat') return 1
  return sizeOf(pattern.inner) * Math.max(1, pattern.max === Infinity ? pattern.min + 1 : pattern.max)
}

class Parser {
  readonly columns = new Set<ColumnName>()
  private hasMark = false

  constructor(private readonly scanner: Scanner) {}

  choice(): CqlPattern {
    const items = [this.sequence()]
    while (this.scanner.take('|')) items.push(this.sequence())
    return { kind: 'choice', items }
  }

  private sequence(): CqlPattern {
    const items = [this.repeated()]
    while (!this.scanner.isDone && !this.scanner.peek(/[|);]/)) items.push(this.repeated())
    return { kind: 'sequence', items }
  }

  private repeated(): CqlPattern {
    const { scanner } = this
    const inner = this.atom()
    const at = scanner.next()
    const [written, min, comma, max] = scanner.take(/[*+?]|\{\s*(\d*)\s*(,?)\s*(\d*)\s*\}/) ?? []
    if (!written) return inner
    const bounds = REPEATS[written] ?? [Number(min), comma ? Number(max || Infinity) : Number(min)]
    if (bounds[0] > bounds[1] || bounds[1] === 0)
      scanner.fail('write a repetition as {2} or {1,3}', 'escribe la repetición como {2} o {1,3}', at)
    return { kind: 'repeat', inner, min: bounds[0], max: bounds[1] }
  }

  private atom(): CqlPattern {
    const { scanner } = this
    scanner.refuseAny(UNSUPPORTED)
    if (scanner.take('(')) return scanner.within(')', () => this.choice())
    const [edge, closing, name, whole] = scanner.take(/<(\/?)([^\s<>/]+)\s*(\/?)>/) ?? []
    if (edge) return this.structure(name, whole ? 'whole' : closing ? 'end' : 'start')
    const marked = !!scanner.take('@')
    if (marked && this.hasMark)
      scanner.fail('only one word can have @', 'solo una palabra puede llevar @', scanner.at - 1)
    this.hasMark ||= marked
    if (scanner.peek(/["']/)) return { kind: 'word', marked, condition: this.value('word', false) }
    if (!scanner.take('['))
      scanner.expected('a word, such as "time" or [tag="NN"]', 'una palabra, como "tiempo" o [tag="NC"]')
    const condition = scanner.within(']', () => (scanner.peek(']') ? ANY_WORD : this.either()))
    return { kind: 'word', marked, condition }
  }

  private structure(name: string, part: 'start' | 'end' | 'whole'): CqlPattern {
    const accepts = (label: string): boolean => (name === 'chunk' ? label !== '' : label === name)
    const edge = (kind: 'start' | 'end', column: ColumnName): CqlPattern =>
      name === 's' ? { kind } : { kind, condition: this.test(column, accepts) }
    if (part !== 'whole') return edge(part, part === 'start' ? 'opens' : 'closes')
    const condition = name === 's' ? ANY_WORD : this.test('closes', (label) => label === '')
    const inside: CqlPattern = { kind: 'repeat', inner: { kind: 'word', condition }, min: 0, max: Infinity }
    const last: CqlPattern = { kind: 'word', condition: ANY_WORD }
    return { kind: 'sequence', items: [edge('start', 'opens'), inside, last, edge('end', 'closes')] }
  }

  private either(): CqlCondition {
    const parts = [this.both()]
    while (this.scanner.take('|')) parts.push(this.both())
    return parts.length > 1 ? { kind: 'any', parts } : parts[0]
  }

  private both(): CqlCondition {
    const parts = [this.comparison()]
    while (this.scanner.take('&')) parts.push(this.comparison())
    return parts.length > 1 ? { kind: 'all', parts } : parts[0]
  }

  private comparison(): CqlCondition {
    const { scanner } = this
    const negate = (inner: CqlCondition, isNegated: unknown): CqlCondition =>
      isNegated ? { kind: 'not', inner } : inner
    const not = scanner.take('!')
    if (scanner.take('('))
      return negate(
        scanner.within(')', () => this.either()),
        not,
      )
    const at = scanner.next()
    const [name] = scanner.take(/\w+/) ?? scanner.expected('an attribute, such as tag', 'un atributo, como tag')
    const column = ATTRIBUTES.find((known) => known === name.toLowerCase() || known === ALIASES[name])
    const known = ATTRIBUTES.join(', ')
    if (!column) return scanner.fail(`“${name}” is not one of ${known}`, `«${name}» no es ninguno de ${known}`, at)
    const [operator] = scanner.take(/!?==?/) ?? scanner.expected('= or !=', '= o !=')
    return negate(negate(this.value(column, operator.endsWith('==')), operator.startsWith('!')), not)
  }

  private value(column: ColumnName, isLiteral: boolean): CqlCondition {
    const { scanner } = this
    const at = scanner.next()
    const [quoted] = scanner.take(/"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'/) ?? []
    if (!quoted && scanner.peek(/["']/)) scanner.fail('this quote is never closed', 'estas comillas no se cierran')
    if (!quoted) scanner.expected('a value in quotes', 'un valor entre comillas')
    const [, flags = ''] = scanner.take(/%(\w+)/) ?? []
    if (/[^cdl]/.test(flags)) scanner.fail('the flags are %c, %d and %l', 'los modificadores son %c, %d y %l', at)
    const fold = flags.includes('d') ? withoutAccents : (text: string): string => text
    const text = fold(normalised(quoted.slice(1, -1))).replace(/\\(.)/g, (all, char) =>
      `"'`.includes(char) ? char : all,
    )
    const source = isLiteral || flags.includes('l') ? literally(text) : text.replace(/^\(\?i\)/, '')
    const ignoresCase = flags.includes('c') || text.startsWith('(?i)')
    const matches = scanner.regExp(source, { ignoresCase, whole: true }, at)
    return this.test(column, (value) => matches(fold(value)))
  }

  private test(column: ColumnName, accepts: (value: string) => boolean): CqlCondition {
    this.columns.add(column)
    return { kind: 'value', column, accepts }
  }
}

/** Throws an `InputError` with the place and cause of the first mistake. */
export function readCql(text: string): CqlQuery {
  const scanner = new Scanner(text)
  const parser = new Parser(scanner)
  const pattern = parser.choice()
  scanner.take(';')
  if (!scanner.isDone) scanner.expected('the end of the query', 'el final de la consulta')
  if (sizeOf(pattern) > MAX_PATTERN_SIZE)
    scanner.fail(
      `with its repetitions, the query spans over ${MAX_PATTERN_SIZE} words`,
      `con sus repeticiones, la consulta abarca más de ${MAX_PATTERN_SIZE} palabras`,
      0,
    )
  return { pattern, columns: parser.columns }
}
