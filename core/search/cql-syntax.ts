// The corpus query language of the IMS Corpus Workbench and Sketch Engine, within one sentence.
import { normalised } from '../base/combining-marks'
import { kindNameOf, type LayerDefinition, type LayerId } from '../corpus/layers/layer'
import type { Tagset } from '../corpus/tagset'
import { type Attribute, ATTRIBUTE_NAME, attributesOf } from './attributes'
import { type ColumnName, spansInCell } from './columns'
import { Scanner } from './scanner'
import { featureReader, tagAttributes } from './ud-attributes'

/** A condition on one word. `all` with no parts matches any word. */
export type CqlCondition =
  | { readonly kind: 'value'; readonly column: ColumnName; accepts(value: string): boolean }
  | { readonly kind: 'not'; readonly inner: CqlCondition }
  | { readonly kind: 'all' | 'any'; readonly parts: readonly CqlCondition[] }

type Accepts = (value: string) => boolean

export type CqlPattern =
  | { readonly kind: 'word'; readonly condition: CqlCondition; readonly marked?: boolean }
  /** Zero width: the sentence's edge or, given a condition, the edge of a word that meets the condition. */
  | { readonly kind: 'start' | 'end'; readonly condition?: CqlCondition }
  /** A whole span whose label is accepted, and whose first word meets the condition. */
  | { readonly kind: 'span'; readonly column: ColumnName; readonly accepts: Accepts; readonly condition: CqlCondition }
  | { readonly kind: 'sequence' | 'choice'; readonly items: readonly CqlPattern[] }
  | { readonly kind: 'repeat'; readonly inner: CqlPattern; readonly min: number; readonly max: number }

export interface CqlQuery {
  readonly pattern: CqlPattern
  readonly columns: ReadonlySet<ColumnName>
  /** The layers that the query reads, in its order, each with the tests that it makes of their values. */
  readonly layers: ReadonlyMap<LayerId, readonly Accepts[]>
}

const ANY_WORD: CqlCondition = { kind: 'all', parts: [] }
const ALIASES = new Map([
  ['pos', 'tag'],
  ['form', 'word'],
])
const OF_HEAD = 'head_'
const NAMED_LAYER = new RegExp(`<(/?)(${ATTRIBUTE_NAME.source})\\s*=`, 'u')
const REPEATS: Readonly<Record<string, [number, number]>> = { '*': [0, Infinity], '+': [1, Infinity], '?': [0, 1] }
/** In words and edges, once the repetitions are written out. */
const MAX_PATTERN_SIZE = 2000

const UNSUPPORTED = [
  [/!?\s*within\b/, '“within”; a hit always stays in one sentence', '«within»; un resultado no sale de su oración'],
  [/!?\s*containing\b/, '“containing”', '«containing»'],
  [/(?:meet|union|MU|TAB)\b/, '“meet”, “union” and table queries', '«meet», «union» y las consultas tabulares'],
  [/::|&/, 'conditions on the whole hit', 'las condiciones sobre todo el resultado'],
  [/\w+:(?!:)/, 'labels; mark a word with @', 'los rótulos; marca una palabra con @'],
  [
    /<(?!s\s)\w+\s+\w+\s*!?=/,
    'attributes of structures other than <s>',
    'los atributos de las estructuras, salvo en <s>',
  ],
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
  readonly layers = new Map<LayerId, Accepts[]>()
  private hasMark = false

  constructor(
    private readonly scanner: Scanner,
    private readonly attributes: readonly Attribute[],
  ) {}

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
    if (scanner.peek('<')) return this.structure()
    const marked = !!scanner.take('@')
    if (marked && this.hasMark)
      scanner.fail('only one word can have @', 'solo una palabra puede llevar @', scanner.at - 1)
    this.hasMark ||= marked
    if (scanner.peek(/["']/)) return { kind: 'word', marked, condition: this.test('word', this.value(false)) }
    if (!scanner.take('['))
      scanner.expected('a word, such as "time" or [tag="NN"]', 'una palabra, como "tiempo" o [tag="NC"]')
    const condition = scanner.within(']', () => (scanner.peek(']') ? ANY_WORD : this.either()))
    return { kind: 'word', marked, condition }
  }

  private structure(): CqlPattern {
    const { scanner } = this
    const at = scanner.next()
    if (scanner.take(/<s(?=\s+[^\s/>])/)) return this.sentence(false, this.either())
    if (scanner.peek(/<\/?s\s*\/?>/)) return this.sentence(scanner.take(/<\/?s/)?.[0] === '</s')
    const named = scanner.take(NAMED_LAYER)
    const [, closing, name] =
      named ?? scanner.take(/<(\/?)([^\s<>/]+)/) ?? scanner.expected('a span, such as <NP/>', 'un tramo, como <NP/>')
    const all = this.attributes.filter(({ layer }) => kindNameOf(layer.id) === 'spans')
    if (all.length === 0) scanner.fail('this project has no span layer', 'este proyecto no tiene capas de tramos', at)
    const own = named ? this.attribute(name, all, at + 1) : all.find((one) => one.name === name)
    // A bare label is looked for in every span layer.
    const accepts = named ? this.value(false) : (label: string): boolean => !!own || label === name
    const also = scanner.take('&') ? this.both() : ANY_WORD
    const isWhole = this.endOfStructure()
    const items = (own ? [own] : all).map(({ layer: { id } }): CqlPattern => {
      const column: ColumnName = `${closing && !isWhole ? 'closes' : 'opens'} ${id}`
      const condition: CqlCondition = { kind: 'all', parts: [this.layerTest(id, accepts, column), also] }
      return isWhole ? { kind: 'span', column, accepts, condition } : { kind: closing ? 'end' : 'start', condition }
    })
    return { kind: 'choice', items }
  }

  /** Whether the tag stands for the whole structure. */
  private endOfStructure(): boolean {
    return (this.scanner.take(/\/?>/) ?? this.scanner.expected('> or />', '> o />'))[0] === '/>'
  }

  private sentence(isClosing: boolean, condition?: CqlCondition): CqlPattern {
    const edge: CqlPattern[] = [{ kind: 'start' }, ...(condition ? [{ kind: 'start', condition } as const] : [])]
    if (!this.endOfStructure()) return isClosing ? { kind: 'end' } : { kind: 'sequence', items: edge }
    const words: CqlPattern = { kind: 'repeat', inner: { kind: 'word', condition: ANY_WORD }, min: 1, max: Infinity }
    return { kind: 'sequence', items: [...edge, words, { kind: 'end' }] }
  }

  /** The exact name comes first, since two layers may differ only in their capitals. */
  private attribute<Known extends { readonly name: string }>(name: string, known: readonly Known[], at: number): Known {
    const lower = name.toLowerCase()
    const names = known.map((one) => one.name).join(', ')
    return (
      known.find((one) => one.name === name) ??
      known.find((one) => one.name.toLowerCase() === lower) ??
      known.find((one) => one.name === ALIASES.get(lower)) ??
      this.scanner.fail(`“${name}” is not one of ${names}`, `«${name}» no es ninguno de ${names}`, at)
    )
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
    const [name] =
      scanner.take(ATTRIBUTE_NAME) ?? scanner.expected('an attribute, such as word', 'un atributo, como word')
    const arcs = this.attributes.find(({ layer }) => kindNameOf(layer.id) === 'dependency')
    const isOfHead = arcs && name.startsWith(OF_HEAD) && !this.attributes.some((one) => one.name === name)
    const { layer, read } = this.wordAttribute(isOfHead ? name.slice(OF_HEAD.length) : name, at)
    const [operator] = scanner.take(/!?==?/) ?? scanner.expected('= or !=', '= o !=')
    const matches = this.value(operator.endsWith('=='))
    const accepts: Accepts = read ? (value) => matches(read(value)) : matches
    const own = layer?.id ?? 'word'
    const column: ColumnName = isOfHead ? `head ${own}` : own
    const test = layer ? this.layerTest(layer.id, accepts, column) : this.test(column, accepts)
    if (isOfHead && !this.layers.has(arcs.layer.id)) this.layers.set(arcs.layer.id, [])
    return negate(negate(test, operator.startsWith('!')), not)
  }

  /** `feats.Number` is one feature of the bundles in `feats`. */
  private wordAttribute(name: string, at: number): Partial<Attribute> {
    const bundles = this.attributes.find((one) => one.layer.values === 'features' && name.startsWith(`${one.name}.`))
    if (bundles) return { layer: bundles.layer, read: featureReader(name.slice(bundles.name.length + 1)) }
    return this.attribute<Partial<Attribute> & { name: string }>(name, [{ name: 'word' }, ...this.attributes], at)
  }

  private value(isLiteral: boolean): Accepts {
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
    return (value) => matches(fold(value))
  }

  /** A word passes if any of the spans over it does. */
  private layerTest(id: LayerId, accepts: Accepts, column: ColumnName = id): CqlCondition {
    this.layers.set(id, [...(this.layers.get(id) ?? []), accepts])
    if (kindNameOf(id) !== 'spans') return this.test(column, accepts)
    return this.test(column, (cell) =>
      cell ? spansInCell(cell).some(({ label }) => accepts(label)) : !/^(?:opens|closes) /.test(column) && accepts(''),
    )
  }

  private test(column: ColumnName, accepts: Accepts): CqlCondition {
    this.columns.add(column)
    return { kind: 'value', column, accepts }
  }
}

/** Throws an `InputError` with the place and cause of the first mistake. */
export function readCql(text: string, layers: readonly LayerDefinition[] = [], tagset?: Tagset): CqlQuery {
  const scanner = new Scanner(text)
  const parser = new Parser(scanner, [...attributesOf(layers), ...tagAttributes(layers, tagset)])
  const pattern = parser.choice()
  scanner.take(';')
  if (!scanner.isDone) scanner.expected('the end of the query', 'el final de la consulta')
  if (sizeOf(pattern) > MAX_PATTERN_SIZE)
    scanner.fail(
      `with its repetitions, the query spans over ${MAX_PATTERN_SIZE} words`,
      `con sus repeticiones, la consulta abarca más de ${MAX_PATTERN_SIZE} palabras`,
      0,
    )
  return { pattern, columns: parser.columns, layers: parser.layers }
}
