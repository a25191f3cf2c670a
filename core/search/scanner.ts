// The scanner shared by the CQL and Tregex parsers. Its errors give the line and column.
import { InputError } from '../base/errors'
import { compilePattern, type PatternOptions } from '../base/patterns/pattern'

/** Queries are typed by hand, so anything deeper is a mistake. */
const MAX_DEPTH = 40

export class Scanner {
  at = 0
  private depth = 0

  constructor(readonly text: string) {}

  /** Skips white space, and gives the place of what follows. */
  next(): number {
    while (/\s/.test(this.text[this.at] ?? '')) this.at++
    return this.at
  }

  get isDone(): boolean {
    return this.next() === this.text.length
  }

  peek(pattern: RegExp | string): string[] | undefined {
    const rest = this.text.slice(this.next())
    if (typeof pattern === 'string') return rest.startsWith(pattern) ? [pattern] : undefined
    return new RegExp(`^(?:${pattern.source})`, pattern.flags).exec(rest) ?? undefined
  }

  take(pattern: RegExp | string): string[] | undefined {
    const match = this.peek(pattern)
    this.at += match?.[0].length ?? 0
    return match
  }

  /** Reads what stands between a bracket that was just taken and its partner. */
  within<Inner>(closing: string, read: () => Inner): Inner {
    const opened = this.at - 1
    if (++this.depth > MAX_DEPTH) this.fail('too many brackets are open', 'hay demasiados paréntesis abiertos', opened)
    const inner = read()
    this.depth--
    if (this.take(closing)) return inner
    const bracket = this.text[opened]
    if (this.isDone) this.fail(`this ${bracket} is never closed`, `este ${bracket} no se cierra`, opened)
    return this.expected(closing, closing)
  }

  expected(en: string, es: string): never {
    const found = this.peek(/[\p{L}\p{N}]+|./u)?.[0]
    if (!found) this.fail(`${en} is missing at the end`, `falta ${es} al final`)
    return this.fail(`expected ${en}, and found “${found}”`, `se esperaba ${es} y aparece «${found}»`)
  }

  /** Throws if one of these unsupported constructs comes next. */
  refuseAny(constructs: readonly (readonly [pattern: RegExp, en: string, es: string])[]): void {
    for (const [pattern, en, es] of constructs)
      if (this.peek(pattern)) this.fail(`not supported: ${en}`, `no se admite: ${es}`)
  }

  regExp(
    source: string,
    options: Pick<PatternOptions, 'ignoresCase' | 'whole'>,
    at: number,
  ): (text: string) => boolean {
    try {
      // Unicode mode gives \p{…}, but refuses the harmless escapes that people write, such as \-.
      return compilePattern(source, { ...options, unicode: /\\p\{/i.test(source), place: this.placeOf(at) })
    } catch (error) {
      const cause = (error as Error).message.split(': ').at(-1)?.toLowerCase()
      return this.fail(`this is not a regular expression: ${cause}`, `esto no es una expresión regular: ${cause}`, at)
    }
  }

  fail(en: string, es: string, at = this.at): never {
    throw new InputError({ ...this.placeOf(at), cause: { en, es } })
  }

  private placeOf(at: number): { line: number; column: number } {
    const lines = this.text.slice(0, at).split('\n')
    return { line: lines.length, column: lines[lines.length - 1].length + 1 }
  }
}
