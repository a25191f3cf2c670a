// The lexer that the Constraint Grammar and MPS parsers share.
import { normalised } from '../../base/combining-marks'
import { type Fault, InputError } from '../../base/errors'

export interface Lexeme {
  readonly text: string
  readonly line: number
  readonly column: number
}

/** The matches of `pattern` on each line, without comments. */
export function lexemesOf(text: string, pattern: RegExp, comment: RegExp): Lexeme[] {
  return normalised(text)
    .split(/\r\n?|\n/)
    .flatMap((line, index) =>
      [...line.matchAll(pattern)]
        .filter(([piece]) => !comment.test(piece))
        .map((match) => ({ text: match[0], line: index + 1, column: match.index + 1 })),
    )
}

export function faultAt({ line, column }: Lexeme, en: string, es: string): InputError {
  return new InputError({ line, column, cause: { en, es } })
}

export class LexemeScanner {
  private at = 0

  constructor(private readonly pieces: readonly Lexeme[]) {}

  /** The next lexeme. At the end of the input, its text is empty and its position is that of the last lexeme. */
  get next(): Lexeme {
    return this.pieces[this.at] ?? { ...this.pieces[this.pieces.length - 1], text: '' }
  }

  take(): Lexeme {
    const piece = this.next
    this.at++
    return piece
  }

  /** Consumes the next lexeme if it is one of `texts`, ignoring case. */
  accept(...texts: string[]): boolean {
    return texts.includes(this.next.text.toUpperCase()) && ++this.at > 0
  }

  expect(text: string): void {
    if (!this.accept(text)) throw this.expected(`“${text}”`, `«${text}»`)
  }

  expected(en: string, es: string): InputError {
    const { text } = this.next
    if (!text) return faultAt(this.next, `${en} is missing at the end`, `falta ${es} al final`)
    return faultAt(this.next, `expected ${en}, not “${text}”`, `se esperaba ${es}, no «${text}»`)
  }

  /** Reads every statement. After a fault, resumes at the next `ending`. */
  readAll(ending: string, readStatement: () => void): Fault[] {
    const faults: Fault[] = []
    while (this.next.text) {
      const start = this.at
      try {
        readStatement()
      } catch (error) {
        if (!(error instanceof InputError)) throw error
        faults.push(...error.faults)
        this.at = start
        while (this.next.text && this.take().text !== ending);
      }
    }
    return faults
  }
}
