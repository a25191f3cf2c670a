// The text of a two-level description: an alphabet, sets, rules, and a lexicon of inflection models and entries.
import type { Bilingual, Fault } from '../../../base/errors'

/** A side is a letter, a set's name, the empty string for `0`, or nothing for "any". */
export interface PairPattern {
  readonly kind: 'pair'
  readonly lexical?: string
  readonly surface?: string
}

export type ContextPattern =
  | PairPattern
  | { readonly kind: 'edge' }
  | { readonly kind: 'sequence' | 'choice'; readonly parts: readonly ContextPattern[] }
  | { readonly kind: 'optional' | 'repeated'; readonly inner: ContextPattern }

export interface LetterPair {
  readonly lexical: string
  readonly surface: string
}

export type Operator = '=>' | '<=' | '<=>' | '/<='

export interface TwoLevelRule extends LetterPair {
  readonly name: string
  readonly line: number
  readonly operator: Operator
  readonly contexts: readonly (readonly [left: ContextPattern, right: ContextPattern])[]
}

export interface TwoLevelDescription {
  readonly alphabet: LetterPair[]
  readonly sets: Map<string, readonly string[]>
  /** A rule with `where` is here once for each value. */
  readonly rules: TwoLevelRule[]
  readonly faults: Fault[]
  lexicon?: { readonly text: string; readonly line: number }
}

interface Token {
  readonly text: string
  readonly line: number
  readonly column: number
}

const OPERATORS = new Map<string, Operator>([
  ...(['=>', '<=', '<=>', '/<='] as const).map((operator) => [operator, operator] as const),
  ['⇒', '=>'],
  ['⇐', '<='],
  ['⇔', '<=>'],
  ['/⇐', '/<='],
])
const TOKEN = /!.*|"[^"]*"|<=>|\/?<=|=>|\/?⇐|_+|[⇒⇔[\]()|*;=]|(?:%.|[^\s!"[\]()|*;=_<⇐⇒⇔])+|\S/gu
const SECTIONS = new Set(['Alphabet', 'Sets', 'Rules'])
const PUNCTUATION = /^(?:[[\]()|*;="]|_+$)/
const MOST_TOKENS = 400

class NotationError extends Error {
  constructor(
    readonly token: Token,
    readonly reason: Bilingual,
  ) {
    super(reason.en)
  }
}

/** Reads one statement, which ends before a semicolon. */
class Statement {
  private at = 0

  constructor(
    private readonly tokens: readonly Token[],
    private readonly sets: TwoLevelDescription['sets'],
    private readonly variable?: readonly [name: string, value: string],
  ) {}

  get isDone(): boolean {
    return this.at >= this.tokens.length
  }

  take(): Token {
    if (this.isDone) this.fail('something is missing after this', 'falta algo después de esto')
    return this.tokens[this.at++]
  }

  expect(text: string): void {
    if (!this.skip(text)) this.fail(`“${text}” was expected`, `se esperaba «${text}»`)
  }

  /** Letters, and the members of sets, up to the end. */
  letters(): string[] {
    const letters: string[] = []
    while (!this.isDone) {
      const token = this.take()
      const side = this.side(token, token.text)
      letters.push(...(this.sets.get(side ?? '') ?? [side ?? '']))
    }
    return [...new Set(letters)]
  }

  pair(): LetterPair {
    const token = this.take()
    const { lexical, surface } = this.pairPattern(token)
    const isLetter = (side?: string): side is string => side !== undefined && !this.sets.has(side)
    if (isLetter(lexical) && isLetter(surface) && lexical + surface) return { lexical, surface }
    const en = `“${token.text}” must be one pair of letters, such as y:i or e:0`
    throw new NotationError(token, { en, es: `«${token.text}» debe ser un solo par de letras, como y:i o e:0` })
  }

  operator(): Operator {
    const operator = OPERATORS.get(this.tokens[this.at]?.text)
    if (!operator) this.fail('one of =>, <=, <=> and /<= was expected', 'se esperaba =>, <=, <=> o /<=')
    this.at++
    return operator
  }

  contexts(): [ContextPattern, ContextPattern][] {
    const contexts: [ContextPattern, ContextPattern][] = []
    do {
      const left = this.choice()
      this.expect('_')
      contexts.push([left, this.choice()])
    } while (this.skip(';'))
    if (!this.isDone) this.fail('this does not belong in a context', 'esto no puede ir en un contexto')
    return contexts
  }

  private choice(): ContextPattern {
    const parts = [this.sequence()]
    while (this.skip('|')) parts.push(this.sequence())
    return { kind: 'choice', parts }
  }

  private sequence(): ContextPattern {
    const parts: ContextPattern[] = []
    while (!this.isDone && !/^[\])|;_]/.test(this.tokens[this.at].text)) {
      const inner = this.atom()
      parts.push(this.skip('*') ? { kind: 'repeated', inner } : inner)
    }
    return { kind: 'sequence', parts }
  }

  private atom(): ContextPattern {
    const token = this.take()
    if (token.text === '#') return { kind: 'edge' }
    if (token.text !== '[' && token.text !== '(') return this.pairPattern(token)
    const inner = this.choice()
    this.expect(token.text === '[' ? ']' : ')')
    return token.text === '[' ? inner : { kind: 'optional', inner }
  }

  private pairPattern(token: Token): PairPattern {
    const [, lexical = token.text, surface = lexical] = /^((?:%.|[^:])*):(.*)$/u.exec(token.text) ?? []
    return { kind: 'pair', lexical: this.side(token, lexical), surface: this.side(token, surface) }
  }

  private side(token: Token, text: string): string | undefined {
    if (text === '' || text === '?') return undefined
    if (text === '0') return ''
    if (text === this.variable?.[0]) return this.variable[1]
    if (this.sets.has(text)) return text
    if (PUNCTUATION.test(text) || OPERATORS.has(text)) {
      throw new NotationError(token, { en: `“${text}” was not expected here`, es: `no se esperaba «${text}» aquí` })
    }
    if (/^%?.$/u.test(text)) return text.replace(/^%(?=.)/u, '')
    throw new NotationError(token, {
      en: `“${text}” is neither one letter nor a set; put spaces between letters`,
      es: `«${text}» no es una letra ni un conjunto; separa las letras con espacios`,
    })
  }

  private skip(text: string): boolean {
    const isThere = this.tokens[this.at]?.text === text
    if (isThere) this.at++
    return isThere
  }

  private fail(en: string, es: string): never {
    throw new NotationError(this.tokens[Math.min(this.at, this.tokens.length - 1)], { en, es })
  }
}

function readSet([name, ...rest]: readonly Token[], { sets }: TwoLevelDescription): void {
  const statement = new Statement([name, ...rest], sets)
  statement.take()
  statement.expect('=')
  if (!/^\p{L}[\p{L}\p{N}-]+$/u.test(name.text) || sets.has(name.text)) {
    const en = 'a set needs a name of its own, of two letters or more'
    throw new NotationError(name, { en, es: 'un conjunto necesita un nombre propio, de dos letras o más' })
  }
  sets.set(name.text, statement.letters())
}

function readRule(tokens: readonly Token[], { sets, rules }: TwoLevelDescription): void {
  const [{ text: first, line }] = tokens
  if (tokens.length > MOST_TOKENS) {
    throw new NotationError(tokens[0], { en: 'this rule is too long', es: 'esta regla es demasiado larga' })
  }
  const where = tokens.findIndex(({ text }) => text === 'where')
  let variables: ([string, string] | undefined)[] = [undefined]
  if (where >= 0) {
    const clause = new Statement(tokens.slice(where), sets)
    clause.take()
    const { text: name } = clause.take()
    clause.expect('in')
    variables = clause.letters().map((value) => [name, value])
  }
  const body = where < 1 ? tokens : tokens.slice(0, tokens[where - 1].text === ';' ? where - 1 : where)
  for (const variable of variables) {
    const statement = new Statement(body, sets, variable)
    const name = /^".*"$/.test(first) ? statement.take().text.slice(1, -1) : first
    rules.push({ name, line, ...statement.pair(), operator: statement.operator(), contexts: statement.contexts() })
  }
}

function readStatement(section: string | undefined, tokens: readonly Token[], description: TwoLevelDescription): void {
  if (section === 'Sets') return readSet(tokens, description)
  if (section === 'Rules') return readRule(tokens, description)
  if (!section) {
    const en = 'start with one of the headings Alphabet, Sets, Rules and Lexicon'
    throw new NotationError(tokens[0], { en, es: 'empieza por uno de los títulos Alphabet, Sets, Rules y Lexicon' })
  }
  const statement = new Statement(tokens, description.sets)
  while (!statement.isDone) description.alphabet.push(statement.pair())
}

/** The statements with their sections. What follows a rule and has no operator is another of its contexts. */
function statementsOf(tokens: readonly Token[], faults: Fault[]): { section?: string; tokens: Token[] }[] {
  const statements: { section?: string; tokens: Token[] }[] = []
  let [section, open, semicolon]: [string | undefined, Token[], Token | undefined] = [undefined, [], undefined]
  const expectEnded = (): void => {
    const cause = { en: 'a semicolon is missing after this', es: 'falta un punto y coma después de esto' }
    if (open.length > 0) faults.push({ line: open[open.length - 1].line, cause })
    open = []
  }
  for (const token of tokens) {
    if (SECTIONS.has(token.text) || /^".*"$/.test(token.text)) expectEnded()
    if (SECTIONS.has(token.text)) section = token.text
    else if (token.text !== ';') open.push(token)
    else if (open.length > 0) {
      const last = statements.at(-1)
      const isNew = open.some(({ text }) => OPERATORS.has(text) || text.startsWith('"'))
      if (section === 'Rules' && last?.section === section && semicolon && !isNew) last.tokens.push(semicolon, ...open)
      else statements.push({ section, tokens: open })
      ;[open, semicolon] = [[], token]
    }
  }
  expectEnded()
  return statements
}

export function readDescription(text: string): TwoLevelDescription {
  const description: TwoLevelDescription = { alphabet: [], sets: new Map(), rules: [], faults: [] }
  const lines = text.split('\n')
  const heading = lines.findIndex((line) => /^\s*Lexicon\s*(?:!.*)?$/.test(line))
  if (heading >= 0) description.lexicon = { text: lines.splice(heading).slice(1).join('\n'), line: heading + 2 }
  const tokens = lines.flatMap((line, index) =>
    [...line.matchAll(TOKEN)]
      .filter(([found]) => !found.startsWith('!'))
      .map((found) => ({ text: found[0].replace(/^_+$/, '_'), line: index + 1, column: found.index + 1 })),
  )
  for (const statement of statementsOf(tokens, description.faults)) {
    try {
      readStatement(statement.section, statement.tokens, description)
    } catch (error) {
      if (!(error instanceof NotationError)) throw error
      description.faults.push({ line: error.token.line, column: error.token.column, cause: error.reason })
    }
  }
  return description
}
