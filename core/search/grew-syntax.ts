// The requests of Grew (Guillaume, 2021), over the basic dependencies of one sentence.
import { normalised } from '../base/combining-marks'
import { kindNameOf, type LayerDefinition, type LayerId } from '../corpus/layers/layer'
import { type Sentence, wordsOf } from '../corpus/sentence'
import type { Tagset } from '../corpus/tagset'
import { type Attribute, attributesOf } from './attributes'
import { searchedValues } from './columns'
import { Scanner } from './scanner'
import { featureReader, tagAttributes } from './ud-attributes'

/** Node 0 is Grew's anchor, which is the head of the root. The words count from 1. */
export interface GrewGraph {
  /** -1 for a node with no head. */
  readonly heads: readonly number[]
  readonly relations: readonly string[]
  /** For each of the request's features, each node's value. An empty string is no value. */
  readonly values: readonly (readonly string[])[]
}

export interface GrewClause {
  readonly names: readonly string[]
  /** Takes the nodes that the names stand for, in their order. */
  holds(graph: GrewGraph, first: number, second: number): boolean
}

export interface GrewItem {
  /** The nodes that the item declares, in order. */
  readonly names: Set<string>
  readonly clauses: GrewClause[]
}

export interface GrewRequest {
  readonly pattern: GrewItem
  readonly filters: readonly (GrewItem & { readonly isNegative: boolean })[]
  /** Each gives one value for the anchor and one for each word. */
  readonly features: readonly ((sentence: Sentence) => string[])[]
  /** The layers that the request reads. */
  readonly layers: ReadonlySet<LayerId>
}

type Accepts = (value: string) => boolean
type NodeTest = (graph: GrewGraph, node: number) => boolean

const NODE = /[\p{L}_][\p{L}\p{N}_]*\$?/u
const FEATURE = /[\p{L}_][\p{L}\p{M}\p{N}_-]*/u
const BARE_VALUE = /[\p{L}\p{M}\p{N}_][\p{L}\p{M}\p{N}_:@'-]*/u
const QUOTED = /"((?:\\.|[^"\\])*)"/
const MAX_NODES = 30
const ANCHOR_FORM = '__0__'

const UNSUPPORTED_ITEMS = [
  [/global\b/, '“global” items', 'los bloques «global»'],
  [/(?:commands|rule|strat|package)\b/, 'rewriting; use Change on the hits', 'la reescritura; usa Cambiar'],
] as const
const UNSUPPORTED_CLAUSES = [
  [/(?:delta|length)\s*\(/, 'distances between nodes', 'las distancias entre nodos'],
  [/(?:meta|global)\./, 'conditions on metadata', 'las condiciones sobre los metadatos'],
] as const
const UNSUPPORTED_FEATURES = [
  [/(?:textform|wordform|SpaceAfter)\b/, 'textform, wordform and SpaceAfter', 'textform, wordform y SpaceAfter'],
] as const
const UNSUPPORTED_LABELS = [[/E:|enhanced\b/, 'enhanced dependencies', 'las dependencias enriquecidas']] as const

/** The parts of a relation such as `comp:obl@agent`. */
const LABEL_PARTS = new Map([
  ['1', /^([^:@]*)/],
  ['2', /^[^:@]*:([^@]*)/],
  ['deep', /@(.*)/],
])

const ORDERS: Readonly<Record<string, (first: number, second: number) => boolean>> = {
  '<': (first, second) => first + 1 === second,
  '<<': (first, second) => first < second,
  '>': (first, second) => first === second + 1,
  '>>': (first, second) => first > second,
}

/** `re"…"` has the syntax of OCaml's Str, in which `\(`, `\)` and `\|` are operators and the bare signs are text. */
function fromStrSyntax(source: string): string {
  return source.replace(/\[\^?\]?[^\]]*\]|\\.|[(){}|]/gs, (piece) => {
    if (piece.startsWith('[')) return `${piece.slice(0, -1).replace(/[\\\]]/g, '\\$&')}]`
    if (piece.length === 1) return `\\${piece}`
    return '()|'.includes(piece[1]) ? piece[1] : piece
  })
}

/** The steps are counted, since a damaged file may have a cycle. */
function dominates({ heads }: GrewGraph, above: number, below: number): boolean {
  for (let node = heads[below], steps = 0; node >= 0 && steps < heads.length; node = heads[node], steps++)
    if (node === above) return true
  return false
}

class Parser {
  readonly features: ((sentence: Sentence) => string[])[] = []
  readonly layers = new Set<LayerId>()
  private readonly featureNames: string[] = []
  private readonly edgeNames = new Set<string>()
  /** The nodes that constraints name. Unlike node and edge clauses, a constraint declares none. */
  private readonly uses: { name: string; at: number; item: GrewItem }[] = []

  constructor(
    private readonly scanner: Scanner,
    private readonly attributes: readonly Attribute[],
  ) {}

  request(): GrewRequest {
    const { scanner, features, layers } = this
    const pattern: GrewItem = { names: new Set(), clauses: [] }
    const filters: GrewRequest['filters'][number][] = []
    do {
      scanner.refuseAny(UNSUPPORTED_ITEMS)
      const [keyword] =
        scanner.take(/(?:pattern|without|with)\b/) ??
        scanner.expected('pattern, with or without', 'pattern, with o without')
      const filter = { names: new Set<string>(), clauses: [], isNegative: keyword === 'without' }
      if (keyword !== 'pattern') filters.push(filter)
      if (!scanner.take('{')) scanner.expected('{', '{')
      scanner.within('}', () => {
        while (!scanner.isDone && !scanner.peek('}'))
          if (!scanner.take(';')) this.clause(keyword === 'pattern' ? pattern : filter)
      })
    } while (!scanner.isDone)
    for (const { name, at, item } of this.uses)
      if (!item.names.has(name) && !pattern.names.has(name))
        scanner.fail(`“${name}” is not declared; add ${name} []`, `«${name}» no está declarado; añade ${name} []`, at)
    return { pattern, filters, features, layers }
  }

  private clause(item: GrewItem): void {
    const { scanner } = this
    scanner.refuseAny(UNSUPPORTED_CLAUSES)
    const [, edgeName] = scanner.take(new RegExp(`(${NODE.source})\\s*:`, 'u')) ?? []
    if (edgeName) this.edgeNames.add(edgeName)
    if (edgeName || scanner.peek(new RegExp(`\\*|${NODE.source}\\s*-`, 'u'))) item.clauses.push(this.edge(item))
    else if (scanner.peek(new RegExp(`${NODE.source}\\s*\\[`, 'u'))) item.clauses.push(this.node(item))
    else item.clauses.push(this.constraint(item))
  }

  private name(): string {
    const { scanner } = this
    const at = scanner.next()
    const [name] =
      scanner.take(NODE) ?? scanner.expected('a node, such as V [upos=VERB]', 'un nodo, como V [upos=VERB]')
    if (this.edgeNames.has(name))
      scanner.fail(
        'not supported: constraints on named edges',
        'no se admite: las condiciones sobre arcos con nombre',
        at,
      )
    return name
  }

  private declared(item: GrewItem): string {
    const name = this.name()
    if (item.names.add(name).size > MAX_NODES)
      this.scanner.fail(`there are over ${MAX_NODES} nodes`, `hay más de ${MAX_NODES} nodos`)
    return name
  }

  private used(item: GrewItem): string {
    const [at, name] = [this.scanner.next(), this.name()]
    this.uses.push({ name, at, item })
    return name
  }

  private separated<Item>(separator: string, read: () => Item): Item[] {
    const items = [read()]
    while (this.scanner.take(separator)) items.push(read())
    return items
  }

  private node(item: GrewItem): GrewClause {
    const { scanner } = this
    const names = [this.declared(item)]
    const choices = this.separated('|', () => {
      if (!scanner.take('[')) scanner.expected('[', '[')
      return scanner.within(']', () => (scanner.peek(']') ? [] : this.separated(',', () => this.featureTest())))
    })
    return { names, holds: (graph, node) => choices.some((tests) => tests.every((test) => test(graph, node))) }
  }

  private featureTest(): NodeTest {
    const isAbsent = !!this.scanner.take('!')
    const feature = this.feature()
    const accepts = isAbsent ? (value: string) => !value : (this.comparison() ?? Boolean)
    return ({ values }, node) => accepts(values[feature][node])
  }

  /** Both `=` and `<>` require a value. */
  private comparison(): Accepts | undefined {
    const [operator] = this.scanner.take(/=|<>/) ?? []
    if (!operator) return undefined
    if (operator === '=' && this.scanner.take('*')) return Boolean
    const accepts = this.values()
    return (value) => !!value && accepts(value) === (operator === '=')
  }

  private values(): Accepts {
    const choices = this.separated('|', () => this.value())
    return (value) => choices.some((accepts) => accepts(value))
  }

  private value(): Accepts {
    const { scanner } = this
    const at = scanner.next()
    const str = scanner.take(new RegExp(`re${QUOTED.source}`))
    if (str) return scanner.regExp(fromStrSyntax(str[1]), { whole: true }, at)
    const pcre = scanner.take(/\/((?:\\.|[^/\\])*)\/(i?)/)
    if (pcre) return scanner.regExp(pcre[1], { whole: true, ignoresCase: !!pcre[2] }, at)
    if (scanner.peek(/(?:re)?"/) && !scanner.peek(QUOTED))
      scanner.fail('this quote is never closed', 'estas comillas no se cierran')
    scanner.refuseAny([[/\w+\.\w/, 'lexicons; put text in quotes', 'los léxicos; pon el texto entre comillas']])
    const wanted =
      scanner.take(QUOTED)?.[1].replace(/\\(["\\])/g, '$1') ??
      (scanner.take(BARE_VALUE) ?? scanner.expected('a value', 'un valor'))[0]
    return (value) => value === wanted
  }

  /** The feature's index among those of the request. */
  private feature(): number {
    const { scanner, featureNames } = this
    scanner.refuseAny(UNSUPPORTED_FEATURES)
    const at = scanner.next()
    const [name] = scanner.take(FEATURE) ?? scanner.expected('a feature, such as upos', 'un rasgo, como upos')
    if (featureNames.includes(name)) return featureNames.indexOf(name)
    const read = name === 'form' ? wordsOf : this.readerOf(name, at)
    this.features.push((sentence) => [
      name === 'form' ? ANCHOR_FORM : '',
      ...read(sentence).map((value) => normalised(value)),
    ])
    return featureNames.push(name) - 1
  }

  /** A name with a capital that is no layer's is a morphological feature or, failing that, a key of MISC. */
  private readerOf(name: string, at: number): (sentence: Sentence) => string[] {
    const fields = this.attributes.filter(({ layer }) => kindNameOf(layer.id) === 'word')
    const own = fields.find((one) => one.name === name)
    const bundles = /^\p{Lu}/u.test(name) ? fields.find(({ layer }) => layer.values === 'features') : undefined
    const known = ['form', ...fields.map((one) => one.name)].join(', ')
    const { layer } =
      own ?? bundles ?? this.scanner.fail(`“${name}” is not one of ${known}`, `«${name}» no es ninguno de ${known}`, at)
    this.layers.add(layer.id)
    if (own) return (sentence) => searchedValues(sentence, layer.id).map((value = '') => own.read?.(value) ?? value)
    const read = featureReader(name)
    return (sentence) =>
      searchedValues(sentence, layer.id).map(
        (bundle = '', word) => read(bundle) || read(sentence.tokens[word].columns?.misc ?? ''),
      )
  }

  private edge(item: GrewItem): GrewClause {
    const { scanner } = this
    const at = scanner.next()
    const arcs = this.attributes.find(({ layer }) => kindNameOf(layer.id) === 'dependency')
    if (!arcs) return scanner.fail('there is no layer of dependencies', 'no hay ninguna capa de dependencias')
    this.layers.add(arcs.layer.id)
    const head = scanner.take('*') ? undefined : this.declared(item)
    if (head && scanner.take('->>')) return { names: [head, this.declared(item)], holds: dominates }
    const accepts = scanner.take('-[') ? scanner.within(']', () => this.label()) : () => true
    if (!scanner.take('->')) scanner.expected('->', '->')
    const dependent = scanner.take('*') ? undefined : this.declared(item)
    const isEdge = ({ heads, relations }: GrewGraph, from: number, to: number): boolean =>
      from >= 0 && heads[to] === from && accepts(relations[to])
    if (head && dependent) return { names: [head, dependent], holds: isEdge }
    if (head) return { names: [head], holds: (graph, from) => graph.heads.some((_, to) => isEdge(graph, from, to)) }
    if (dependent) return { names: [dependent], holds: (graph, to) => isEdge(graph, graph.heads[to], to) }
    return scanner.fail('one end of an edge needs a name', 'un extremo del arco necesita un nombre', at)
  }

  private label(): Accepts {
    const { scanner } = this
    if (scanner.peek(/!|\w+\s*(?:=|<>)/)) {
      const tests = this.separated(',', () => this.labelPartTest())
      return (label) => tests.every((test) => test(label))
    }
    const isNegated = !!scanner.take('^')
    const choices = this.separated('|', () => {
      scanner.refuseAny(UNSUPPORTED_LABELS)
      return this.value()
    })
    return (label) => choices.some((accepts) => accepts(label)) !== isNegated
  }

  private labelPartTest(): Accepts {
    const { scanner } = this
    const isAbsent = !!scanner.take('!')
    scanner.refuseAny(UNSUPPORTED_LABELS)
    const part =
      LABEL_PARTS.get(scanner.take(/(?:1|2|deep)\b/)?.[0] ?? '') ?? scanner.expected('1, 2 or deep', '1, 2 o deep')
    const accepts = isAbsent ? (value: string) => !value : (this.comparison() ?? scanner.expected('= or <>', '= o <>'))
    return (label) => accepts(part.exec(label)?.[1] ?? '')
  }

  private constraint(item: GrewItem): GrewClause {
    const { scanner } = this
    const isAbsent = !!scanner.take('!')
    const name = this.used(item)
    if (!isAbsent && !scanner.peek('.')) {
      const [order] = scanner.take(/<<|>>|<(?![>=])|>(?![<=])/) ?? scanner.expected('[, ->, < or <<', '[, ->, < o <<')
      return { names: [name, this.used(item)], holds: (_, first, second) => ORDERS[order](first, second) }
    }
    if (!scanner.take('.')) scanner.expected('a feature, as in !V.Tense', 'un rasgo, como en !V.Tense')
    if (!isAbsent && scanner.take(/__id__\s*</)) {
      const names = [name, this.used(item)]
      if (!scanner.take('.__id__')) scanner.expected('.__id__', '.__id__')
      return { names, holds: (_, first, second) => first < second }
    }
    const feature = this.feature()
    if (isAbsent) return { names: [name], holds: ({ values }, node) => !values[feature][node] }
    scanner.refuseAny([[/<(?!>)|>/, 'comparing numbers', 'la comparación de números']])
    const [, operator] = scanner.take(new RegExp(`(=|<>)(?=\\s*${NODE.source}\\.)`, 'u')) ?? []
    if (!operator) {
      const accepts = this.comparison() ?? Boolean
      return { names: [name], holds: ({ values }, node) => accepts(values[feature][node]) }
    }
    const names = [name, this.used(item)]
    scanner.take('.')
    const other = this.feature()
    return {
      names,
      holds({ values }, first, second) {
        const [left, right] = [values[feature][first], values[other][second]]
        return !!left && !!right && (left === right) === (operator === '=')
      },
    }
  }
}

/** Comments become spaces, so that a mistake keeps its column. */
const withoutComments = (text: string): string =>
  text.replace(/"(?:\\.|[^"\\])*"|\/(?:\\.|[^/\\\n])*\/|%.*/g, (piece) =>
    piece.startsWith('%') ? ' '.repeat(piece.length) : piece,
  )

/** Throws an `InputError` with the place and cause of the first mistake. */
export function readGrew(text: string, layers: readonly LayerDefinition[], tagset?: Tagset): GrewRequest {
  const attributes = [...attributesOf(layers), ...tagAttributes(layers, tagset)]
  return new Parser(new Scanner(withoutComments(normalised(text))), attributes).request()
}
