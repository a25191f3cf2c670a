import { InputError } from '../../../base/errors'
import type { TreeNode } from '../../../corpus/tree'
import { LIMITS } from '../../limits'
import type { LineReader, ReadContext, SentenceDraft } from '../format'
import { type Dialect, dialectOf } from './dialects'
import { BracketParser, depthChange, NO_WORDS, type ParsedTree } from './parse'
import { printBrackets } from './print'

/** The comments that keep a tree with no words, such as `( (CODE <P_12>))`, with the sentence next to it. */
export const [TREE_BEFORE, TREE_AFTER] = ['# glosa_before = ', '# glosa_after = ']

/** How many lines and characters are read ahead to see whether an open tree closes. */
const [MAX_HELD_LINES, MAX_HELD_LENGTH] = [1000, 100_000]

interface Line {
  readonly text: string
  readonly line: number
  change?: number
}

/** Lines from a bracket at the margin on, which may go on with the open tree or start another. */
interface Held {
  readonly lines: Line[]
  depth: number
  length: number
  /** The depth before the last of them that has the root's label. */
  depthAtRoot?: number
}

export const isComment = (line: string): boolean => /^(?:#|%|;;|\*x\*)/.test(line)
const indentOf = (text: string): number => text.search(/[^ \t]/)
const labelOf = (text: string): string | undefined => /^[ \t]*\([ \t]*([^ \t()]*)/.exec(text)?.[1]

/**
 * Brackets alone cannot say where a broken tree ends, so the layout is used as well: a tree starts at the margin.
 * That keeps one fault from invalidating the trees after it. An inner bracket may stand at the margin too, so the
 * lines after such a bracket are held until the open tree closes or plainly will not.
 */
export class TreebankReader implements LineReader {
  private parser: BracketParser
  /** Closed trees are held until the next tree starts, since an extra closing bracket may still invalidate them. */
  private closed: (ParsedTree & { line: number })[] = []
  private margin = Infinity
  /** Whether an indent or a blank line has been seen in the open tree, so that a bracket at the margin starts a new tree. */
  private laidOut = false
  private afterBlank = false
  private skipping = false
  private inComment = false
  private commentLine = 1
  private held?: Held
  /** The lines taken by the open tree and by the one before. */
  private treeLines = { open: 0, previous: 0 }
  private readonly dialect: Dialect
  /** In a historical file, the last sentence waits for any wordless trees that end the file. */
  private last?: { draft: SentenceDraft; line: number }
  private wordless: { printed: string; line: number }[] = []

  constructor(private readonly context: ReadContext) {
    this.dialect = dialectOf(context.sample)
    this.parser = this.newParser()
    if (this.dialect !== 'untagged') return
    context.remark(
      'the trees have no tags, so all that follows a label was read as words',
      'los árboles no tienen etiquetas de palabra, así que todo lo que sigue a una categoría se ha leído como palabras',
    )
  }

  read(text: string, line: number): void {
    // CorpusSearch puts comments between trees, as `/* … */` or `/~* … *~/`.
    this.inComment ||= !this.parser.depth && /^\/~?\*/.test(text)
    if (this.inComment) this.inComment = !/\*~?\/[ \t]*$/.test(text)
    else this.readAll([{ text, line }])
    if (!this.inComment) this.commentLine = line + 1
  }

  end(): void {
    while (this.held) this.readAll(this.giveUp(this.held))
    this.endTree()
    if (this.inComment) this.context.reject(this.commentLine, 'the comment is not closed', 'el comentario no se cierra')
    if (this.last) this.acceptLast(this.takeWordless(TREE_AFTER))
    else if (this.wordless.length) this.context.reject(this.wordless[0].line, ...NO_WORDS)
  }

  private readAll(lines: Line[]): void {
    const stack = lines.reverse()
    for (let next = stack.pop(); next; next = stack.pop()) {
      const indent = indentOf(next.text)
      const starts = !this.held && next.text[indent] === '(' && this.startsTree(next.text, indent)
      if (starts && this.parser.depth) this.held = { lines: [], depth: this.parser.depth, length: 0 }
      if (this.held) stack.push(...this.hold(this.held, next).reverse())
      else this.parse(next, starts)
    }
  }

  /** Returns the lines that must be read again. */
  private hold(held: Held, next: Line): Line[] {
    const { lines } = held
    const repeatsRoot = indentOf(next.text) <= this.margin && labelOf(next.text) === this.parser.rootLabel
    const isNewTree = repeatsRoot && this.isNewTree(held)
    if (repeatsRoot) held.depthAtRoot = held.depth
    lines.push(next)
    held.length += next.text.length
    if (isNewTree || lines.length > MAX_HELD_LINES || held.length > MAX_HELD_LENGTH) return this.giveUp(held)
    held.depth += next.change ??= depthChange(next.text)
    if (held.depth > 0) return []
    this.held = undefined
    for (const line of lines) this.parse(line, false)
    return []
  }

  /** Whether a bracket at the margin with the root's label is another root, whatever brackets follow. */
  private isNewTree({ lines, depth, depthAtRoot }: Held): boolean {
    const afterBlank = lines.length ? indentOf(lines[lines.length - 1].text) < 0 : this.afterBlank
    const isWrapper = /^(?:ROOT|TOP|)$/.test(this.parser.rootLabel ?? '')
    const treeToALine = this.treeLines.previous === 1 && this.treeLines.open === 1 && !lines.length
    return isWrapper || afterBlank || treeToALine || depthAtRoot === depth
  }

  private giveUp({ lines: [first, ...rest] }: Held): Line[] {
    this.held = undefined
    this.parse(first, true)
    return rest
  }

  private parse({ text, line }: Line, starts: boolean): void {
    const indent = indentOf(text)
    if (starts) this.startTree(indent)
    else if (indent < 0 || (indent > this.margin && text[indent] === '(')) this.laidOut = true
    this.afterBlank = indent < 0
    if (indent >= 0) this.treeLines.open++
    if (this.skipping || (this.parser.rootLabel === undefined && isComment(text))) return
    // Stray text at the margin does not invalidate the previous tree.
    if (indent === 0 && !/[()]/.test(text[0]) && this.parser.rootLabel === undefined) this.endTree()
    this.attempt(() => this.parser.read(text, line))
  }

  private endTree(): void {
    this.attempt(() => this.parser.expectClosed())
    const isHistorical = this.dialect === 'historical'
    for (const { tokens, tree, line } of this.closed.splice(0)) {
      if (tokens.length) {
        this.acceptLast([])
        const comments = this.takeWordless(TREE_BEFORE)
        this.last = { draft: { tokens, tree, ...(comments.length > 0 && { comments }) }, line }
        if (!isHistorical) this.acceptLast([])
      } else if (isHistorical && this.wordless.length < LIMITS.sentenceTraces) {
        this.wordless.push({ printed: printBrackets({ id: '', tokens, tree }), line })
      } else this.context.reject(line, ...NO_WORDS)
    }
  }

  private takeWordless(prefix: string): string[] {
    return this.wordless.splice(0).map(({ printed }) => prefix + printed)
  }

  private acceptLast(comments: readonly string[]): void {
    if (!this.last) return
    const { draft, line } = this.last
    this.last = undefined
    if (comments.length) draft.comments = [...(draft.comments ?? []), ...comments]
    this.context.accept(draft, line)
  }

  private startsTree(text: string, indent: number): boolean {
    const { rootLabel } = this.parser
    if (rootLabel === undefined) return indent <= this.margin || this.afterBlank
    if (indent > this.margin) return false
    return this.laidOut || labelOf(text) === rootLabel
  }

  private startTree(indent: number): void {
    this.endTree()
    this.treeLines = { open: 0, previous: this.treeLines.open }
    this.margin = indent
    this.laidOut = this.skipping = false
  }

  private newParser(): BracketParser {
    const onRoot = (root: TreeNode, line: number): void => {
      this.closed.push({ tokens: this.parser.takeTokens(), tree: { forest: [root] }, line })
    }
    return new BracketParser(this.context.origin, this.context.decide, onRoot, this.dialect)
  }

  private attempt(step: () => void): void {
    try {
      step()
    } catch (error) {
      if (!(error instanceof InputError)) throw error
      const [{ line = 1, cause }] = error.faults
      this.parser = this.newParser()
      this.closed = []
      this.skipping = true
      this.context.reject(line, cause.en, cause.es)
    }
  }
}
