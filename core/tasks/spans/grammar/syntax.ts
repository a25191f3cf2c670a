// Reads the notation of APOLN (Pla 2000, table 6.7). What the symbols stand for is left to `compile.ts`.
import { normalised } from '../../../base/combining-marks'
import { type Fault, InputError } from '../../../base/errors'

export interface GrammarLexeme {
  readonly kind: 'name' | 'word' | 'mark'
  readonly text: string
  readonly line: number
  readonly column: number
}

export type Expression =
  | { readonly kind: 'name'; readonly piece: GrammarLexeme }
  | { readonly kind: 'word'; readonly word: string; readonly tag?: GrammarLexeme }
  | { readonly kind: 'not'; readonly piece: GrammarLexeme; readonly inner: Expression }
  | { readonly kind: 'sequence' | 'choice'; readonly items: readonly Expression[] }
  | { readonly kind: '?' | '*' | '+'; readonly inner: Expression }

export interface Definition {
  readonly name: GrammarLexeme
  /** Counted from 0. */
  readonly level: number
  /** `NAME = …` is an abbreviation, which brackets nothing. */
  readonly isAbbreviation: boolean
  readonly before?: Expression
  readonly body: Expression
  readonly after?: Expression
}

export interface Syntax {
  readonly definitions: readonly Definition[]
  /** The labels on a `Chunks` line. */
  readonly chunks: readonly GrammarLexeme[]
  readonly faults: readonly Fault[]
}

const LEXEME = /\/\/.*|"((?:\\.|[^"\\])*)"|(->|→|[=()|*+?{}!/"])|((?:\\.|(?!->)[^\s=()|*+?{}!/"→])+)/gu
const MAX_DEPTH = 50

export function faultAt({ line, column }: GrammarLexeme, en: string, es: string): InputError {
  return new InputError({ line, column, cause: { en, es } })
}

/** Runs one parsing step, and collects its faults so that parsing can continue. */
export function collectErrors<Result>(faults: Fault[], step: () => Result): Result | undefined {
  try {
    return step()
  } catch (error) {
    if (!(error instanceof InputError)) throw error
    faults.push(...error.faults)
  }
}

/** A tag or label as a grammar must spell it. */
export function escapeName(name: string): string {
  return name.replace(/[=()|*+?{}!/"→\\]/g, '\\$&')
}

function piecesOf(text: string, line: number): GrammarLexeme[] {
  return [...text.matchAll(LEXEME)].flatMap(({ 1: word, 2: mark, 3: name, index }): GrammarLexeme[] => {
    const spelling = word ?? mark ?? name
    if (spelling === undefined) return []
    const kind = mark ? 'mark' : name ? 'name' : 'word'
    return [{ kind, text: spelling.replace(/\\(.)/gu, '$1'), line, column: index + 1 }]
  })
}

const isMark = (piece: GrammarLexeme | undefined, ...marks: string[]): boolean =>
  piece?.kind === 'mark' && marks.includes(piece.text)

class DefinitionReader {
  private at = 2

  constructor(private readonly pieces: readonly GrammarLexeme[]) {}

  read(level: number): Definition {
    const [name, sign] = this.pieces
    if (name.kind !== 'name') throw this.unexpected(name)
    const isAbbreviation = sign.text === '='
    let body: Expression
    let [before, after]: (Expression | undefined)[] = []
    if (!isAbbreviation && this.pieces.some((piece) => isMark(piece, '{'))) {
      if (!isMark(this.next, '{')) before = this.choice(0)
      const opening = this.next
      if (!opening || !this.take('{')) throw this.unexpected(opening ?? name)
      body = this.choice(0)
      this.close(opening, '}')
      if (this.next) after = this.choice(0)
    } else body = this.choice(0)
    if (this.next) throw this.unexpected(this.next)
    return { name, level, isAbbreviation, before, body, after }
  }

  private get next(): GrammarLexeme | undefined {
    return this.pieces[this.at]
  }

  private take(mark: string): boolean {
    return isMark(this.next, mark) && ++this.at > 0
  }

  private close(opening: GrammarLexeme, mark: string): void {
    if (!this.take(mark))
      throw faultAt(opening, `this ${opening.text} is never closed`, `falta cerrar este ${opening.text}`)
  }

  private unexpected(piece: GrammarLexeme): InputError {
    if (isMark(piece, '"')) return faultAt(piece, 'this quotation mark is never closed', 'falta cerrar estas comillas')
    return faultAt(piece, `“${piece.text}” cannot stand here`, `«${piece.text}» no puede ir aquí`)
  }

  private choice(depth: number): Expression {
    const items = [this.sequence(depth)]
    while (this.take('|')) items.push(this.sequence(depth))
    return items.length === 1 ? items[0] : { kind: 'choice', items }
  }

  private sequence(depth: number): Expression {
    const items: Expression[] = []
    do {
      const inner = this.item(depth)
      const kind = (['?', '*', '+'] as const).find((mark) => this.take(mark))
      items.push(kind ? { kind, inner } : inner)
    } while (this.next && !isMark(this.next, '|', ')', '{', '}'))
    return items.length === 1 ? items[0] : { kind: 'sequence', items }
  }

  private item(depth: number): Expression {
    const last = this.pieces[this.at - 1]
    const piece = this.pieces.at(this.at++)
    if (!piece) throw faultAt(last, `something must follow “${last.text}”`, `falta algo después de «${last.text}»`)
    if (depth > MAX_DEPTH) throw faultAt(piece, 'the brackets go too deep', 'hay demasiados paréntesis anidados')
    if (piece.kind === 'name') return { kind: 'name', piece }
    if (piece.kind === 'word') {
      const word = piece.text.toLowerCase()
      if (!this.take('/')) return { kind: 'word', word }
      const tag = this.item(depth + 1)
      if (tag.kind !== 'name') throw faultAt(piece, 'a tag must follow the /', 'tras la / debe ir una etiqueta')
      return { kind: 'word', word, tag: tag.piece }
    }
    if (piece.text === '!') return { kind: 'not', piece, inner: this.item(depth + 1) }
    if (piece.text !== '(') throw this.unexpected(piece)
    const inner = this.choice(depth + 1)
    this.close(piece, ')')
    return inner
  }
}

export function readSyntax(text: string): Syntax {
  const statements: { level: number; pieces: GrammarLexeme[] }[] = []
  const chunks: GrammarLexeme[] = []
  const faults: Fault[] = []
  let level = 0
  let open: GrammarLexeme[] | undefined
  for (const [index, line] of normalised(text)
    .split(/\r\n?|\n/)
    .entries()) {
    const pieces = piecesOf(line, index + 1)
    if (pieces.length === 0) continue
    if (isMark(pieces[1], '->', '→', '=')) statements.push({ level, pieces: (open = pieces) })
    else if (/^\s*(?:level|nivel)(?:\s+\d+)?\s*(?:\/\/|$)/i.test(line)) {
      level++
      open = undefined
    } else if (/^(?:chunks|sintagmas):?$/i.test(pieces[0].text)) chunks.push(...pieces.slice(1))
    else if (open && /^\s/.test(line)) open.push(...pieces)
    else {
      const en = 'a line is “Level N”, “LABEL -> pattern” or “Name = pattern”; indent it to carry on the line above'
      const es = 'una línea es «Nivel N», «ETIQUETA -> patrón» o «Nombre = patrón»; sángrala para continuar la anterior'
      faults.push({ line: index + 1, cause: { en, es } })
    }
  }
  const definitions = statements.map(({ level, pieces }): Definition => {
    // A broken definition still gives its name, so that its uses are not reported as well.
    const placeholder = { name: pieces[0], level, isAbbreviation: pieces[1].text === '=' }
    const read = collectErrors(faults, () => new DefinitionReader(pieces).read(level))
    return read ?? { ...placeholder, body: { kind: 'choice', items: [] } }
  })
  return { definitions, chunks, faults }
}
