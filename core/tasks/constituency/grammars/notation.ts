// Grammars in NLTK's notation: `S -> NP VP [0.9] | 'hello' [0.1]`. NLTK's names cannot hold a treebank's labels, such
// as `grup.nom` or `PRP$`, so here a name may have any character, with a backslash before those that mean something.
import { type Bilingual, type Fault, InputError } from '../../../base/errors'
import type { GrammarSymbol, Pcfg, PcfgRule, Production } from '../grammar/pcfg'
import { groupByLeft, keyOfRule, nonTerminal, terminal } from './trace'
import { generatingRules } from './useless'

/** The kind of resource that holds a project's grammar. */
export const PCFG = 'pcfg'

/** NLTK's tolerance, which lets rounded probabilities pass. They are then scaled to add up to 1. */
const TOLERANCE = 0.01

const TOKEN =
  /(?<comment>#.*)|(?<arrow>->|→)|(?<bar>\|)|(?<terminal>'[^']*'|"[^"]*"|«.*?»(?!\S))|(?<probability>\[[^\]]*\])|(?<name>(?:\\.|(?!->)[^\s'"«|[\]#→\\])+)|(?<more>\\$)|(?<stray>\S)/gu

interface TextPosition {
  readonly line: number
  readonly column: number
}

interface Token extends TextPosition {
  readonly kind: string
  readonly text: string
}

interface WrittenRule extends Production, TextPosition {
  readonly right: (GrammarSymbol & TextPosition)[]
  probability?: number
}

const faultAt = ({ line, column }: TextPosition, en: string, es: string): Fault => ({ line, column, cause: { en, es } })
export const unescapedName = ({ text }: Token): string => text.replace(/\\(.)/gu, '$1')

/** The tokens of each rule. A rule continues after a final backslash, or on a line that starts with a bar. */
export function statementsOf(text: string): Token[][] {
  const statements: Token[][] = []
  let continues = false
  text.split(/\r\n?|\n/).forEach((written, index) => {
    const all = [...written.trimEnd().matchAll(TOKEN)].map((match) => {
      const kind = Object.keys(match.groups ?? {}).find((name) => match.groups?.[name]) ?? 'stray'
      return { kind, text: match[0], line: index + 1, column: match.index + 1 }
    })
    const tokens = all.filter(({ kind }) => kind !== 'comment' && kind !== 'more')
    const last = statements.at(-1)
    if (last && (continues || tokens[0]?.kind === 'bar')) for (const token of tokens) last.push(token)
    else if (tokens.length > 0) statements.push(tokens)
    continues = all.at(-1)?.kind === 'more'
  })
  return statements
}

function whyUnexpected({ kind, text }: Token): Bilingual {
  if (kind === 'arrow') return { en: 'a line holds only one arrow', es: 'una línea solo puede tener una flecha' }
  if (kind === 'terminal')
    return {
      en: 'a terminal cannot be empty; for an empty rule, write no symbol',
      es: 'un terminal no puede estar vacío; para una regla vacía, no escribas ningún símbolo',
    }
  if (kind === 'probability')
    return { en: `${text} is not a probability from 0 to 1`, es: `${text} no es una probabilidad entre 0 y 1` }
  if (/['"«[]/.test(text)) return { en: `this ${text} is never closed`, es: `falta cerrar este ${text}` }
  return { en: `“${text}” does not belong here`, es: `«${text}» no puede ir aquí` }
}

function readStatement([head, arrow, ...rest]: readonly Token[]): WrittenRule[] | Fault {
  if (head.kind !== 'name')
    return faultAt(head, 'a rule starts with a non-terminal', 'una regla empieza por un no terminal')
  const left = unescapedName(head)
  if (arrow?.kind !== 'arrow')
    return faultAt(arrow ?? head, `“->” must follow ${left}`, `después de ${left} debe ir «->»`)
  const rules: WrittenRule[] = [{ left, right: [], line: head.line, column: head.column }]
  for (const token of rest) {
    const { kind, text, line, column } = token
    const rule = rules[rules.length - 1]
    const inner = text.slice(1, -1)
    if (kind === 'bar') rules.push({ left, right: [], line, column })
    else if (rule.probability !== undefined)
      return faultAt(token, 'only “|” may follow a probability', 'tras una probabilidad solo puede ir «|»')
    else if (kind === 'name') rule.right.push({ ...nonTerminal(unescapedName(token)), line, column })
    else if (kind === 'terminal' && inner) rule.right.push({ ...terminal(inner), line, column })
    else if (kind === 'probability' && /^\s*(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?\s*$/i.test(inner) && Number(inner) <= 1)
      rule.probability = Number(inner)
    else return { line, column, cause: whyUnexpected(token) }
  }
  return rules
}

function faultsOfSymbols(rules: readonly WrittenRule[]): Fault[] {
  const faults: Fault[] = []
  const known = new Set(rules.map(({ left }) => left))
  const lines = new Map<string, number>()
  for (const rule of rules) {
    for (const symbol of rule.right) {
      const { name } = symbol
      if (symbol.terminal || known.has(name)) continue
      known.add(name)
      const en = `${name} has no rule; if it is a word or a tag, put it in quotes`
      faults.push(
        faultAt(symbol, en, `${name} no tiene ninguna regla; si es una palabra o una etiqueta, va entre comillas`),
      )
    }
    const earlier = lines.get(keyOfRule(rule))
    if (earlier)
      faults.push(faultAt(rule, `this rule is already on line ${earlier}`, `esta regla ya está en la línea ${earlier}`))
    else lines.set(keyOfRule(rule), rule.line)
  }
  return faults
}

const totalOf = (rules: readonly WrittenRule[]): number => rules.reduce((sum, rule) => sum + (rule.probability ?? 0), 0)

function faultsOfProbabilities(rules: readonly WrittenRule[]): Fault[] {
  const [{ left }] = rules
  const bare = rules.filter(({ probability }) => probability === undefined)
  if (bare.length === rules.length) return []
  if (bare.length > 0) {
    const en = `this rule has no probability, but others of ${left} have`
    return [faultAt(bare[0], en, `esta regla no tiene probabilidad, pero otras de ${left} sí`)]
  }
  const total = Number(totalOf(rules).toPrecision(6))
  if (Math.abs(total - 1) < TOLERANCE) return []
  const en = `the probabilities of ${left} sum to ${total}, not 1`
  return [faultAt(rules[0], en, `las probabilidades de ${left} suman ${total}, no 1`)]
}

/** There is a grammar if there are rules and no faults. A symbol's rules are equally likely if none has a number. */
export function readGrammar(text: string): { grammar?: Pcfg; faults: Fault[] } {
  const written: WrittenRule[] = []
  const syntax: Fault[] = []
  let declared: Token | undefined
  for (const tokens of statementsOf(text)) {
    if (tokens[0].text !== '%start') {
      const read = readStatement(tokens)
      if (!Array.isArray(read)) syntax.push(read)
      else for (const rule of read) written.push(rule)
    } else if (tokens.length === 2 && tokens[1].kind === 'name') declared = tokens[1]
    else syntax.push(faultAt(tokens[0], '%start takes one non-terminal', '%start lleva un solo no terminal'))
  }
  // A rule that could not be read would make its symbol seem undefined, or its sum wrong.
  if (syntax.length > 0 || (written.length === 0 && !declared)) return { faults: syntax }

  const groups = groupByLeft(written)
  const faults = [...faultsOfSymbols(written), ...[...groups.values()].flatMap(faultsOfProbabilities)]
  if (faults.length > 0) return { faults: faults.sort((a, b) => (a.line ?? 0) - (b.line ?? 0)) }
  const totals = new Map([...groups].map(([left, group]) => [left, totalOf(group) || group.length]))
  const rules = written.map(({ left, right, probability = 1 }): PcfgRule => {
    const total = totals.get(left) ?? 1
    const symbols = right.map(({ name, terminal }) => ({ name, terminal }))
    return { left, right: symbols, probability: Math.abs(total - 1) < 1e-12 ? probability : probability / total }
  })
  const start = declared ? unescapedName(declared) : rules[0].left
  if (generatingRules(rules.filter(({ probability }) => probability > 0)).some(({ left }) => left === start))
    return { grammar: { start, rules }, faults }
  const en = `the start symbol ${start} derives no sentence`
  return { faults: [faultAt(declared ?? written[0], en, `el símbolo inicial ${start} no deriva ninguna oración`)] }
}

/** Like `readGrammar`, but throws the faults. */
export function grammarOf(text: string, file?: string): Pcfg {
  const { grammar, faults } = readGrammar(text)
  if (grammar) return grammar
  const none = { cause: { en: 'the grammar has no rules', es: 'la gramática no tiene reglas' } }
  throw new InputError((faults.length > 0 ? faults : [none]).map((fault) => ({ ...fault, file })))
}

export function writeSymbol({ name, terminal }: GrammarSymbol): string {
  if (!terminal) return name.replace(/[\s'"«|[\]#→\\]|-(?=>)|^%/gu, '\\$&')
  return !name.includes("'") ? `'${name}'` : name.includes('"') ? `«${name}»` : `"${name}"`
}

export function writeProduction({ left, right }: Production): string {
  return [writeSymbol(nonTerminal(left)), '->', ...right.map(writeSymbol)].join(' ')
}

/** To ten figures, and with no exponent, which NLTK cannot read. */
function writeProbability(probability: number): string {
  const rounded = Number(probability.toPrecision(10))
  const [digits, exponent] = String(rounded).split('e-')
  return exponent ? `0.${'0'.repeat(Number(exponent) - 1)}${digits.replace('.', '')}` : digits
}

/** A rule to a line, those of the start symbol first. `notes` are comments on symbols. */
export function writeGrammar({ start, rules }: Pcfg, notes?: ReadonlyMap<string, string>): string {
  const groups = [...groupByLeft(rules)].sort(([a], [b]) => Number(b === start) - Number(a === start))
  const blocks = groups.map(([left, group]) => {
    const lines = group.map((rule) => `${writeProduction(rule)} [${writeProbability(rule.probability)}]\n`)
    return (notes?.has(left) ? `# ${notes.get(left)}\n` : '') + lines.join('')
  })
  return blocks.join('\n')
}
