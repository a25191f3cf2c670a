// Penn Treebank brackets, and the variant with `(tag word lemma)` leaves.
import { InputError } from '../../../base/errors'
import type { Sentence } from '../../../corpus/sentence'
import type { TreeNode } from '../../../corpus/tree'
import type { Format, LineReader, ReadContext } from '../format'
import { BracketParser, NO_WORDS, type ParsedTree } from './parse'
import { printBrackets } from './print'

const isComment = (line: string): boolean => /^(?:#|%|;;|\*x\*)/.test(line)

/**
 * Brackets alone cannot say where a broken tree ends, so the layout is used as well: a tree starts at the margin.
 * That keeps one fault from invalidating the trees after it.
 */
class TreebankReader implements LineReader {
  private parser: BracketParser
  /** Closed trees are held until the next tree starts, since an extra closing bracket may still invalidate them. */
  private closed: (ParsedTree & { line: number })[] = []
  private margin = Infinity
  /** Whether an indent or a blank line has been seen in the open tree, so that a bracket at the margin starts a new tree. */
  private laidOut = false
  private afterBlank = false
  private skipping = false

  constructor(private readonly context: ReadContext) {
    this.parser = this.newParser()
  }

  read(text: string, line: number): void {
    const indent = text.search(/[^ \t]/)
    if (text[indent] === '(' && this.startsTree(text, indent)) this.startTree(indent)
    else if (indent < 0 || (indent > this.margin && text[indent] === '(')) this.laidOut = true
    this.afterBlank = indent < 0
    if (this.skipping || (this.parser.rootLabel === undefined && isComment(text))) return
    // Stray text at the margin does not invalidate the previous tree.
    if (indent === 0 && !/[()]/.test(text[0]) && this.parser.rootLabel === undefined) this.end()
    this.attempt(() => this.parser.read(text, line))
  }

  end(): void {
    this.attempt(() => this.parser.expectClosed())
    for (const { tokens, tree, line } of this.closed.splice(0)) {
      if (tokens.length) this.context.accept({ tokens, tree }, line)
      else this.context.reject(line, ...NO_WORDS)
    }
  }

  private startsTree(text: string, indent: number): boolean {
    const { rootLabel } = this.parser
    if (rootLabel === undefined) return indent <= this.margin || this.afterBlank
    if (indent > this.margin) return false
    return this.laidOut || /^\([ \t]*([^ \t()]*)/.exec(text.slice(indent))?.[1] === rootLabel
  }

  private startTree(indent: number): void {
    this.end()
    this.margin = indent
    this.laidOut = this.skipping = false
  }

  private newParser(): BracketParser {
    const onRoot = (root: TreeNode, line: number): void => {
      this.closed.push({ tokens: this.parser.takeTokens(), tree: { forest: [root] }, line })
    }
    return new BracketParser(this.context.origin, this.context.decide, onRoot)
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

function recognises(lines: readonly string[], named: boolean): boolean {
  const text = lines.filter((line) => !isComment(line)).join(' ')
  if (!/^[ \t]*\(/.test(text)) return false
  if (named) return true
  // In trees, a closing bracket is nearly always followed by a bracket. In prose, words follow.
  const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0
  const nests = /^[ \t]*\((?:[ \t]*[^ \t()]+)?[ \t]*\([^()]/.test(text) || /^[ \t]*\([ \t]*\([ \t]*\(/.test(text)
  return nests && count(/\([^ \t()]+[ \t]+[^ \t()]/g) > 4 * count(/\)[ \t]*[^ \t()]/g)
}

/** Lemmas are written only if they may have come with the tree: tools for Penn trees do not expect them. */
function writesLemmas({ tree, tagColumn, tokens }: Sentence): boolean {
  if (!tree || tagColumn) return false
  return 2 * tokens.filter(({ lemma }) => lemma?.origin === 'model').length <= tokens.length
}

function write(sentence: Sentence): string {
  const printed = printBrackets(sentence, { lemmas: writesLemmas(sentence) })
  return sentence.tree?.forest.length === 1 ? `${printed}\n` : `( ${printed})\n`
}

export const brackets: Format = {
  name: 'brackets',
  title: { en: 'Penn brackets', es: 'Paréntesis de Penn' },
  extensions: ['mrg', 'tbf', 'ptb', 'psd'],
  recognises,
  read: (context) => new TreebankReader(context),
  write: () => ({ write }),
  keeps: (sentence) => [
    'tags',
    'slashesInTags',
    sentence.tree ? 'tree' : 'chunks',
    ...(writesLemmas(sentence) ? (['lemmas'] as const) : []),
  ],
}
