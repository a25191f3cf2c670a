// Resolves the names in a parsed chunk grammar, and compiles each rule to automata.
import type { Fault } from '../../../base/errors'
import { LazyDfa, type UnitPattern, type UnitTest } from './automaton'
import { collectErrors, type Definition, type Expression, faultAt, type GrammarLexeme, readSyntax } from './syntax'

/** The names that a tagset gives a grammar. */
export interface Alphabet {
  readonly tags: readonly string[]
  readonly chunks: readonly string[]
}

export interface CascadeRule {
  readonly label: string
  readonly before?: LazyDfa
  readonly body: LazyDfa
  readonly after?: LazyDfa
}

export interface ChunkGrammar {
  readonly levels: readonly (readonly CascadeRule[])[]
  /** The words that its patterns name, in lower case. */
  readonly words: ReadonlySet<string>
  /** The labels whose phrases become chunks. */
  readonly chunks: ReadonlySet<string>
  /** A rule with a fault is left out, and an unknown symbol matches nothing. */
  readonly faults: readonly Fault[]
}

export const [SENTENCE_START, SENTENCE_END] = ['>>>', '<<<']
const ANY = '_'
const MOST_SYMBOLS = 5000
const MAX_DEPTH = 300
const NOTHING: UnitPattern = { kind: 'choice', items: [] }

/** One test for a pattern that always reads exactly one unit. */
function singleTest(pattern: UnitPattern): UnitTest | undefined {
  if (pattern.kind === 'test') return pattern.test
  if (pattern.kind !== 'choice') return undefined
  const tests = pattern.items.flatMap((item) => singleTest(item) ?? [])
  return tests.length === pattern.items.length ? (unit) => tests.some((test) => test(unit)) : undefined
}

class Compiler {
  readonly words = new Set<string>()
  readonly faults: Fault[] = []
  /** The first level that defines each label. */
  readonly labels = new Map<string, number>()
  private readonly abbreviations = new Map<string, Definition>()
  private symbolCount = 0

  constructor(
    definitions: readonly Definition[],
    private readonly tags: readonly string[],
  ) {
    for (const { name, level, isAbbreviation } of definitions) {
      if (!isAbbreviation && !this.labels.has(name.text)) this.labels.set(name.text, level)
    }
    for (const definition of definitions.filter(({ isAbbreviation }) => isAbbreviation)) {
      const { text } = definition.name
      if (this.abbreviations.has(text) || this.labels.has(text) || tags.includes(text)) {
        this.addFault(definition.name, `the name ${text} is already taken`, `el nombre ${text} ya está en uso`)
      } else this.abbreviations.set(text, definition)
    }
  }

  addFault(piece: GrammarLexeme, en: string, es: string): UnitPattern {
    this.faults.push(...faultAt(piece, en, es).faults)
    return NOTHING
  }

  /** An abbreviation gives no rule, but is checked even if nothing uses it. */
  compile(definition: Definition): CascadeRule | undefined {
    const { name, before, body, after, isAbbreviation } = definition
    this.symbolCount = 0
    if (isAbbreviation) return void this.resolve(body, { ...definition, level: Infinity }, [name.text], 0)
    const automaton = (expression: Expression, direction?: -1): LazyDfa =>
      new LazyDfa(this.resolve(expression, definition, [], 0), direction)
    return {
      label: name.text,
      before: before && automaton(before, -1),
      body: automaton(body),
      after: after && automaton(after),
    }
  }

  /** `within` lists the abbreviations that are being expanded, to detect recursion. */
  private resolve(expression: Expression, owner: Definition, within: readonly string[], depth: number): UnitPattern {
    if (++this.symbolCount > MOST_SYMBOLS || depth > MAX_DEPTH) {
      const en = `${owner.name.text} is too large once its abbreviations are written out`
      throw faultAt(owner.name, en, `${owner.name.text} es demasiado grande al desarrollar sus abreviaturas`)
    }
    const resolve = (inner: Expression): UnitPattern => this.resolve(inner, owner, within, depth + 1)
    switch (expression.kind) {
      case 'name': {
        const { piece } = expression
        const abbreviation = this.abbreviations.get(piece.text)
        if (!abbreviation) return this.symbol(piece, owner)
        if (!within.includes(piece.text))
          return this.resolve(abbreviation.body, owner, [...within, piece.text], depth + 1)
        const cycle = [...within.slice(within.indexOf(piece.text)), piece.text].join(' → ')
        return this.addFault(piece, `recursion: ${cycle}`, `recursión: ${cycle}`)
      }
      case 'word': {
        const { word, tag } = expression
        this.words.add(word)
        const hasTag = tag ? this.single(tag, resolve({ kind: 'name', piece: tag })) : () => true
        return { kind: 'test', test: (unit) => unit.word === word && hasTag(unit) }
      }
      case 'not': {
        const test = this.single(expression.piece, resolve(expression.inner))
        return { kind: 'test', test: (unit) => !test(unit) }
      }
      case 'sequence':
      case 'choice':
        return { kind: expression.kind, items: expression.items.map(resolve) }
      default:
        return { kind: expression.kind, inner: resolve(expression.inner) }
    }
  }

  private single(piece: GrammarLexeme, pattern: UnitPattern): UnitTest {
    const test = singleTest(pattern)
    if (test) return test
    const en = '! and / take one symbol or a choice of single symbols, not a sequence'
    throw faultAt(piece, en, '! y / admiten un símbolo o una alternativa de símbolos sueltos, no una secuencia')
  }

  private symbol(piece: GrammarLexeme, owner: Definition): UnitPattern {
    const { text } = piece
    const level = this.labels.get(text)
    const isEarlier = level !== undefined && level < owner.level
    if (isEarlier || this.tags.includes(text) || text === SENTENCE_START || text === SENTENCE_END) {
      return { kind: 'test', test: ({ symbol }) => symbol === text }
    }
    if (text === ANY) return { kind: 'test', test: ({ kind }) => kind !== 'edge' }
    if (level !== undefined) {
      const user = owner.name.text
      const en = `recursion: ${user} may use only the labels of earlier levels, and ${text} is not one`
      return this.addFault(
        piece,
        en,
        `recursión: ${user} solo puede usar etiquetas de niveles anteriores, y ${text} no lo es`,
      )
    }
    if (this.tags.some((tag) => tag.startsWith(text))) {
      return { kind: 'test', test: ({ kind, symbol }) => kind === 'word' && symbol.startsWith(text) }
    }
    const en = `unknown symbol ${text}: it is not a tag, the start of a tag, a label or an abbreviation`
    const es = `símbolo desconocido ${text}: no es una etiqueta, el principio de una, un sintagma ni una abreviatura`
    return this.addFault(piece, en, es)
  }
}

/** Compiles a cascade of regular definitions. It never throws for a mistake in the text: see `faults`. */
export function compileGrammar(text: string, alphabet: Alphabet): ChunkGrammar {
  const syntax = readSyntax(text)
  const compiler = new Compiler(syntax.definitions, alphabet.tags)
  const levels = new Map<number, CascadeRule[]>()
  for (const definition of syntax.definitions) {
    const rule = collectErrors(compiler.faults, () => compiler.compile(definition))
    if (rule) levels.set(definition.level, [...(levels.get(definition.level) ?? []), rule])
  }
  for (const piece of syntax.chunks.filter(({ text }) => !compiler.labels.has(text))) {
    compiler.addFault(piece, `no rule makes ${piece.text}`, `ninguna regla produce ${piece.text}`)
  }
  const labels = [...compiler.labels.keys()]
  const labelChoices = [
    syntax.chunks.map(({ text }) => text),
    labels.filter((label) => alphabet.chunks.includes(label)),
    labels,
  ]
  // An abbreviation's fault is met at each of its uses.
  const faults = new Map(
    [...syntax.faults, ...compiler.faults].map((fault) => [`${fault.line} ${fault.column}`, fault]),
  )
  return {
    levels: [...levels.values()],
    words: compiler.words,
    chunks: new Set(labelChoices.find((choice) => choice.length > 0)),
    faults: [...faults.values()].sort((a, b) => (a.line ?? 0) - (b.line ?? 0)),
  }
}
