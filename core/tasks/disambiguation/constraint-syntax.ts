// Parses a subset of CG-3. Other CG-3 constructs are reported, since skipping them would change the grammar.
import type { Fault, InputError } from '../../base/errors'
import { compilePattern } from '../../base/patterns/pattern'
import type { Constraint, ConstraintGrammar, ContextTest, ReadingTest } from './constraints'
import { faultAt, type Lexeme, LexemeScanner, lexemesOf } from './scanner'

const LEXEME = /#.*|[();]|"(?:\\.|[^\\])*?"[a-z]*(?=[\s();]|$)|(?:\\.|[^\s();])+/gu
const POSITION = /^(?=.*\d)(\*{0,2})(-?)(\*{0,2})(\d+)(C?)(\*{0,2})(C?)$/
const MAX_DEPTH = 100

const UNSUPPORTED = new Set(
  `ADD MAP REPLACE SUBSTITUTE APPEND COPY IFF UNMAP DELIMIT MATCH MOVE SWITCH PROTECT UNPROTECT RESTORE EXECUTE JUMP WITH
  ADDCOHORT REMCOHORT SPLITCOHORT MERGECOHORTS COPYCOHORT SETPARENT SETCHILD SETVARIABLE REMVARIABLE EXTERNAL ANCHOR
  ADDRELATION ADDRELATIONS SETRELATION SETRELATIONS REMRELATION REMRELATIONS TEMPLATE INCLUDE OPTIONS PARENTHESES
  SOFT-DELIMITERS TEXT-DELIMITERS STATIC-SETS MAPPING-PREFIX PREFERRED-TARGETS STRICT-TAGS LIST-TAGS SUBREADINGS
  NULL-SECTION MAPPINGS CORRECTIONS REOPEN-MAPPINGS UNSAFE SAFE DELAYED IMMEDIATE LOOKDELETED LOOKDELAYED ITERATE
  NOITERATE REPEAT NEAREST KEEPORDER VARYORDER REMEMBERX RESETX ALL NONE += ^ \\ ∆ ∩`.split(/\s+/),
)
const KEYWORDS = /^(?:LIST|SET|SELECT|REMOVE|SECTION|IF|LINK|C?BARRIER|[();]|)$/

function unsupported(piece: Lexeme, en = piece.text, es = en): InputError {
  return faultAt(piece, `${en}: this part of CG-3 is not supported`, `${es}: esta parte de CG-3 no está disponible`)
}

/** Caches the last result, so that nested set definitions take linear time. */
function memoiseLast(test: ReadingTest): ReadingTest {
  let last: Parameters<ReadingTest>[0] | undefined
  let answer = false
  return (subject) => {
    if (subject !== last) [last, answer] = [subject, test(subject)]
    return answer
  }
}

class ConstraintReader {
  readonly before: Constraint[] = []
  readonly sections: Constraint[][] = []
  readonly after: Constraint[] = []
  readonly symbols: Lexeme[] = []
  readonly unportable: Lexeme[] = []
  delimiters?: ReadingTest
  private readonly sets = new Map<string, ReadingTest>()
  private rules = this.before

  constructor(private readonly scanner: LexemeScanner) {}

  statement(): void {
    const { scanner } = this
    if (scanner.accept(';', 'SETS')) return
    if (scanner.accept('END')) {
      if (scanner.next.text && scanner.next.text !== ';')
        throw unsupported(scanner.next, 'text after END', 'texto tras END')
    } else if (scanner.accept('SECTION', 'CONSTRAINTS')) this.sections.push((this.rules = []))
    else if (scanner.accept('BEFORE-SECTIONS')) this.rules = this.before
    else if (scanner.accept('AFTER-SECTIONS')) this.rules = this.after
    else if (scanner.accept('DELIMITERS')) this.delimiters = this.assigned(() => this.list())
    else if (scanner.accept('LIST')) this.define(() => this.list())
    else if (scanner.accept('SET')) this.define(() => this.set())
    else this.rules.push(this.rule())
  }

  private expected(en: string, es: string): InputError {
    const { next } = this.scanner
    const [keyword] = next.text.toUpperCase().split(':')
    return UNSUPPORTED.has(keyword) ? unsupported(next, keyword) : this.scanner.expected(en, es)
  }

  private expect(text: string): void {
    if (!this.scanner.accept(text)) throw this.expected(`“${text}”`, `«${text}»`)
  }

  private assigned(read: () => ReadingTest): ReadingTest {
    this.expect('=')
    const test = read()
    this.expect(';')
    return test
  }

  private define(read: () => ReadingTest): void {
    const name = this.scanner.take()
    const earlier = this.sets.get(name.text)
    try {
      this.sets.set(name.text, memoiseLast(this.assigned(read)))
    } finally {
      // A broken set still has its name, so that its uses are not reported as well.
      if (!this.sets.has(name.text)) this.sets.set(name.text, () => false)
    }
    if (earlier)
      throw faultAt(name, `the set ${name.text} is already defined`, `el conjunto ${name.text} ya está definido`)
  }

  private list(): ReadingTest {
    const tests: ReadingTest[] = []
    do tests.push(this.scanner.accept('(') ? this.composite() : this.tag())
    while (!/^(?:;|LIST|SET|SELECT|REMOVE|SECTION|)$/.test(this.scanner.next.text))
    return (subject) => tests.some((test) => test(subject))
  }

  private composite(): ReadingTest {
    const tests = [this.tag()]
    while (!/^[);]?$/.test(this.scanner.next.text)) tests.push(this.tag())
    this.expect(')')
    return tests.length === 1 ? tests[0] : (subject) => tests.every((test) => test(subject))
  }

  private tag(): ReadingTest {
    if (/^[();]?$/.test(this.scanner.next.text)) throw this.expected('a tag', 'una etiqueta')
    const piece = this.scanner.take()
    if (piece.text.startsWith('"')) return this.quoted(piece)
    if (/^(?:\^.|[!]\w|VAR:|VSTR:|META:|<.*[<>=:].*\d>$|[/<].+[/>][riv]+$)/.test(piece.text)) throw unsupported(piece)
    const symbol = piece.text.replace(/\\(.)/gu, '$1')
    if (piece.text === '*') return () => true
    if (symbol === '>>>') return ({ edge }) => edge === 'start'
    if (symbol === '<<<') return ({ edge }) => edge === 'end'
    this.symbols.push({ ...piece, text: symbol })
    return ({ symbols }) => symbols.has(symbol)
  }

  /** `"lemma"` or `"<form>"`, with `i` to ignore case and `r` for a regular expression. */
  private quoted(piece: Lexeme): ReadingTest {
    const [, inside, flags] = /^"(.*)"([a-z]*)$/u.exec(piece.text) ?? []
    if (inside === undefined) throw faultAt(piece, 'this quotation mark is never closed', 'falta cerrar estas comillas')
    if (/[^ri]/.test(flags)) throw unsupported(piece)
    const field = /^<.+>$/u.test(inside) ? 'form' : 'lemma'
    const text = (field === 'form' ? inside.slice(1, -1) : inside).replace(/\\(.)/gu, '$1')
    if (!flags) return (subject) => subject[field] === text
    const lower = text.toLowerCase()
    if (flags === 'i') return (subject) => subject[field]?.toLowerCase() === lower
    try {
      const place = { file: 'constraints', line: piece.line, column: piece.column }
      const matches = compilePattern(text, { ignoresCase: flags.includes('i'), unicode: true, whole: true, place })
      return (subject) => subject.edge !== 'start' && matches(subject[field] ?? '')
    } catch {
      throw faultAt(
        piece,
        `${piece.text} is not a valid regular expression`,
        `${piece.text} no es una expresión regular válida`,
      )
    }
  }

  /** `+` and `-` bind more tightly than `OR`. */
  private set(): ReadingTest {
    const { scanner } = this
    const alternatives: { test: ReadingTest; wanted: boolean }[][] = []
    do {
      const terms = [{ test: this.operand(), wanted: true }]
      while (/^[+-]$/.test(scanner.next.text)) terms.push({ wanted: scanner.take().text === '+', test: this.operand() })
      alternatives.push(terms)
    } while (scanner.accept('OR', '|'))
    if (alternatives.flat().length === 1) return alternatives[0][0].test
    return (subject) => alternatives.some((terms) => terms.every(({ test, wanted }) => test(subject) === wanted))
  }

  private operand(): ReadingTest {
    if (this.scanner.accept('(')) return this.composite()
    const { next } = this.scanner
    const set = this.sets.get(next.text)
    if (set) {
      this.scanner.take()
      return set
    }
    if (/^(?:\$\$|&&|SUB:|_[A-Z]+_$)/.test(next.text)) throw unsupported(next)
    if (KEYWORDS.test(next.text) || UNSUPPORTED.has(next.text)) throw this.expected('a set', 'un conjunto')
    const en = `no set ${next.text} is defined above; for a tag, write (${next.text})`
    throw faultAt(
      next,
      en,
      `no hay un conjunto ${next.text} definido más arriba; si es una etiqueta, escribe (${next.text})`,
    )
  }

  private rule(): Constraint {
    const { scanner } = this
    const { line, text } = scanner.next
    const word = text.startsWith('"<') ? this.tag() : undefined
    const [, keyword] = /^(SELECT|REMOVE)(?::|$)/i.exec(scanner.next.text) ?? []
    if (!keyword) throw this.expected('LIST, SET, SECTION, SELECT or REMOVE', 'LIST, SET, SECTION, SELECT o REMOVE')
    scanner.take()
    scanner.accept('TARGET')
    const set = this.set()
    scanner.accept('IF')
    const contexts: ContextTest[] = []
    while (scanner.accept('(')) {
      contexts.push(this.context(0))
      this.expect(')')
    }
    this.expect(';')
    const target: ReadingTest = word ? (subject) => word(subject) && set(subject) : set
    return { place: { resource: 'constraints', line }, selects: keyword.toUpperCase() === 'SELECT', target, contexts }
  }

  private context(depth: number): ContextTest {
    const { scanner } = this
    const negated = scanner.accept('NEGATE')
    const not = scanner.accept('NOT')
    const piece = scanner.next
    const [, starsBefore, minus, starsWithin, digits, carefulBefore, starsAfter, carefulAfter] =
      POSITION.exec(piece.text) ?? []
    if (piece.text === '(' || depth > MAX_DEPTH) throw unsupported(piece, 'nested contexts', 'contextos anidados')
    if (digits === undefined) {
      if (/\d|^T:|^r:|^[@*]?(?:p|pp|c|cc|s)$/.test(piece.text) && !this.sets.has(piece.text)) {
        throw unsupported(piece, `the position ${piece.text}`, `la posición ${piece.text}`)
      }
      throw this.expected('a position such as -1, 1C or *1', 'una posición como -1, 1C o *1')
    }
    const stars = (starsBefore + starsWithin + starsAfter).length
    const offset = Number(minus + digits)
    if (stars > 0 && offset === 0) throw unsupported(piece, 'scanning both ways from 0', 'buscar a ambos lados desde 0')
    scanner.take()
    const test = this.set()
    const barriers = new Map<string, ReadingTest>()
    while (/^C?BARRIER$/i.test(scanner.next.text)) {
      const keyword = scanner.take()
      if (stars === 0)
        throw faultAt(keyword, 'a barrier needs a scan, such as *1', 'una barrera necesita una búsqueda, como *1')
      barriers.set(keyword.text.toUpperCase(), this.set())
    }
    const careful = carefulBefore + carefulAfter !== ''
    if (not && (careful || stars > 1 || barriers.size > 0)) this.unportable.push(piece)
    return {
      negated,
      not,
      offset,
      careful,
      scan: stars === 0 ? undefined : stars === 1 ? 'first' : 'all',
      test,
      barrier: barriers.get('BARRIER'),
      carefulBarrier: barriers.get('CBARRIER'),
      link: scanner.accept('LINK') ? this.context(depth + 1) : undefined,
    }
  }
}

export interface ReadConstraints extends ConstraintGrammar {
  /** The plain tags that the text names. */
  readonly symbols: readonly Lexeme[]
  /** The tests in which NOT keeps its plain meaning, although CG-3 gives it another. See docs/rules.md. */
  readonly unportable: readonly Lexeme[]
  /** A statement with a fault is left out. */
  readonly faults: readonly Fault[]
}

export function readConstraints(text: string): ReadConstraints {
  const scanner = new LexemeScanner(lexemesOf(text, LEXEME, /^#/))
  const reader = new ConstraintReader(scanner)
  const faults = scanner.readAll(';', () => reader.statement())
  const { before, sections, after, delimiters, symbols, unportable } = reader
  return { before, sections, after, delimiters, symbols, unportable, faults }
}
