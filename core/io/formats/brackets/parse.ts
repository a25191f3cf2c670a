import { excerpt, InputError } from '../../../base/errors'
import type { Token } from '../../../corpus/sentence'
import type { Tree, TreeNode } from '../../../corpus/tree'
import type { Decision, Origin } from '../../../corpus/values'
import { LIMITS, TOO_DEEP, TOO_MANY_TRACES, TOO_MANY_WORDS } from '../../limits'
import type { Writable } from '../format'
import { type Dialect, isEditorial, isEmptyElement, isHistorical } from './dialects'
import { escapeAtom, unescapeWord } from './escapes'

export interface ParsedTree {
  readonly tokens: Token[]
  readonly tree: Tree
}

interface OpenBracket {
  readonly line: number
  readonly column: number
  /** The label, and in a leaf the word and lemma. */
  readonly atoms: string[]
  readonly children: TreeNode[]
}

const ATOM = /[^ \t()]+/y
/** A leaf whose word holds bare parentheses: `(-LRB- ()`, `(Fpt ) ))`, `(NNS form(s))`. */
const LEAF_WITH_PARENTHESES = /\(([^ \t()]+)[ \t]+(?:([()])(?: (\2))?|([^ \t()]+\([^ \t()]+\)[^ \t()]*))\)/y
const LEAVES_WITH_PARENTHESES = new RegExp(LEAF_WITH_PARENTHESES.source, 'g')

/** How many more brackets the text opens than it closes. */
export function depthChange(text: string): number {
  let change = 0
  for (const character of text.replace(LEAVES_WITH_PARENTHESES, '')) {
    if (character === '(') change++
    else if (character === ')') change--
  }
  return change
}

function fail(line: number, column: number, en: string, es: string): never {
  throw new InputError({ line, column, cause: { en, es } })
}

/** Builds trees from lines of brackets, with an explicit stack so that deep nesting cannot overflow the call stack. */
export class BracketParser {
  private readonly open: OpenBracket[] = []
  private tokens: Token[] = []
  private traces = 0

  constructor(
    private readonly origin: Origin,
    private readonly decide: (value: string) => Decision,
    private readonly onRoot: (root: TreeNode, line: number) => void,
    private readonly dialect: Dialect = 'penn',
  ) {}

  get depth(): number {
    return this.open.length
  }

  /** The label of the tree being read, if there is one. */
  get rootLabel(): string | undefined {
    return this.open.length ? (this.open[0].atoms[0] ?? '') : undefined
  }

  /** Returns the tokens read so far, and restarts word indices at 0. */
  takeTokens(): Token[] {
    const { tokens } = this
    this.tokens = []
    this.traces = 0
    return tokens
  }

  read(text: string, line: number): void {
    for (let at = 0; at < text.length;) {
      const character = text[at]
      if (character === ' ' || character === '\t') at++
      else if (character === '(') at = this.openBracket(text, at, line)
      else if (character === ')') this.closeBracket(line, ++at)
      else at = this.readAtom(text, at, line)
    }
  }

  expectClosed(): void {
    if (!this.open.length) return
    const [{ line, column }, missing] = [this.open[0], this.open.length]
    fail(
      line,
      column,
      `the tree that starts here lacks ${missing} closing ${missing === 1 ? 'bracket' : 'brackets'}`,
      `al árbol que empieza aquí le ${missing === 1 ? 'falta' : 'faltan'} ${missing} paréntesis de cierre`,
    )
  }

  private openBracket(text: string, at: number, line: number): number {
    if (this.open.length >= LIMITS.treeDepth) fail(line, at + 1, ...TOO_DEEP)
    const atoms: string[] = []
    this.open.push({ line, column: at + 1, atoms, children: [] })
    LEAF_WITH_PARENTHESES.lastIndex = at
    const leaf = LEAF_WITH_PARENTHESES.exec(text)
    if (!leaf || this.dialect === 'untagged') return at + 1
    atoms.push(...leaf.slice(1).filter(Boolean))
    return at + leaf[0].length - 1
  }

  private readAtom(text: string, at: number, line: number): number {
    ATOM.lastIndex = at
    ATOM.test(text)
    const atom = text.slice(at, ATOM.lastIndex)
    const bracket = this.open.at(-1)
    if (this.dialect === 'untagged' && bracket?.atoms.length) {
      const tag = bracket.atoms[0] === '-NONE-' ? '-NONE-' : '_'
      if (tag === '_' && !isEmptyElement(tag, atom, this.dialect)) {
        bracket.children.push(this.leafOf({ ...bracket, atoms: [tag, atom] }))
        return at + atom.length
      }
    }
    if (this.dialect === 'historical' && bracket?.atoms.length === 3 && isEditorial(bracket.atoms[0])) {
      bracket.atoms[2] += ` ${atom}`
      return at + atom.length
    }
    if (!bracket || bracket.children.length || bracket.atoms.length === 3) this.refuseAtom(atom, line, at + 1)
    bracket.atoms.push(atom)
    return at + atom.length
  }

  private refuseAtom(atom: string, line: number, column: number): never {
    fail(
      line,
      column,
      `“${excerpt(atom)}” is not in a leaf such as (TAG word)`,
      `«${excerpt(atom)}» no está en una hoja como (ETIQUETA palabra)`,
    )
  }

  private closeBracket(line: number, column: number): void {
    const bracket = this.open.pop()
    if (!bracket) fail(line, column, 'there is one closing bracket too many', 'sobra un paréntesis de cierre')
    const { atoms, children } = bracket
    if (children.length && atoms.length > 1) this.refuseAtom(atoms[1], bracket.line, bracket.column)
    const node: TreeNode = children.length
      ? { kind: 'phrase', label: atoms[0] ?? '', children, origin: this.origin }
      : this.leafOf(bracket)
    if (this.open.length) this.open[this.open.length - 1].children.push(node)
    else this.onRoot(node, bracket.line)
  }

  private leafOf({ atoms: [tag = '', word, lemma], line, column }: OpenBracket): TreeNode {
    if (word === undefined) {
      fail(
        line,
        column,
        `“(${excerpt(tag)})” lacks a tag or a word`,
        `a «(${excerpt(tag)})» le falta la etiqueta o la palabra`,
      )
    }
    const editorial =
      this.dialect === 'historical' && (isEditorial(tag) || this.open.some(({ atoms }) => isEditorial(atoms[0])))
    if (tag === '-NONE-' || editorial || (!lemma && isEmptyElement(tag, word, this.dialect))) {
      if (++this.traces > LIMITS.sentenceTraces) fail(this.open[0]?.line ?? line, column, ...TOO_MANY_TRACES)
      return { kind: 'empty', tag, form: editorial && lemma ? `${word} ${lemma}` : word }
    }
    if (this.tokens.length === LIMITS.sentenceWords) fail(this.open[0]?.line ?? line, column, ...TOO_MANY_WORDS)
    const token: Writable<Token> = { form: unescapeWord(word), after: ' ' }
    if (tag !== '_') token.tag = this.decide(tag)
    if (lemma) token.lemma = this.decide(unescapeWord(lemma))
    return { kind: 'word', index: this.tokens.push(token) - 1 }
  }
}

/** One sentence's tree, or the forest of an unfinished one. Throws `InputError` with the line and column of a fault. */
export function parseBrackets(
  text: string,
  origin: Origin = 'person',
  dialect: Dialect = isHistorical(text) ? 'historical' : 'penn',
): ParsedTree {
  const forest: TreeNode[] = []
  const parser = new BracketParser(
    origin,
    (value) => ({ value, origin }),
    (root) => forest.push(root),
    dialect,
  )
  text.split(/\r\n?|\n/).forEach((line, index) => parser.read(line, index + 1))
  parser.expectClosed()
  const tokens = parser.takeTokens()
  if (!tokens.length) fail(1, 1, ...NO_WORDS)
  return { tokens, tree: { forest } }
}

export const NO_WORDS = ['the tree has no words', 'el árbol no tiene palabras'] as const

/** As `parseBrackets`, for a tree that must have these words. */
export function parseTreeOver(text: string, words: readonly string[], origin: Origin): ParsedTree {
  const agrees = ({ form }: Token, at: number): boolean => form === unescapeWord(escapeAtom(words[at]))
  for (const dialect of ['penn', 'historical'] as const) {
    const parsed = parseBrackets(text, origin, dialect)
    if (parsed.tokens.length === words.length && parsed.tokens.every(agrees)) return parsed
  }
  fail(1, 1, 'the words of the tree are not those of the sentence', 'las palabras del árbol no son las de la oración')
}
