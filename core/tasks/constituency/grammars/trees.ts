// Converts a derivation to Penn brackets, or to a sentence for drawing.
import type { Sentence, Token } from '../../../corpus/sentence'
import type { TreeNode } from '../../../corpus/tree'
import { escapeAtom } from '../../../io/formats/brackets/escapes'
import type { SymbolTree } from '../grammar/pcfg'
import { tagToParse } from '../tags'

/** On one line. Given the sentence, a terminal that is a word's tag is written above that word. */
export function printDerivation(tree: SymbolTree, sentence?: Sentence): string {
  let next = 0
  function print(node: SymbolTree | string, isAlone = false, parent = ''): string {
    if (typeof node !== 'string') {
      const children = node.children.map((child) => print(child, node.children.length === 1, node.symbol))
      return `(${[escapeAtom(node.symbol), ...children].join(' ')})`
    }
    const { form = node, tag: { value = '' } = {} } = sentence?.tokens[next++] ?? {}
    const isTag = (name: string): boolean => name === value || name === tagToParse(value)
    return isTag(node) && !(isAlone && isTag(parent)) ? `(${escapeAtom(node)} ${escapeAtom(form)})` : escapeAtom(form)
  }
  return print(tree)
}

/** For drawing only: the terminals take the place of tags, over no words, and an empty rule has an ε. */
export function sentenceOfDerivation(tree: SymbolTree): Sentence {
  const tokens: Token[] = []
  function build(node: SymbolTree | string): TreeNode {
    if (typeof node === 'string')
      return { kind: 'word', index: tokens.push({ form: '', after: '', tag: { value: node, origin: 'model' } }) - 1 }
    const children = node.children.map(build)
    if (children.length === 0) children.push({ kind: 'empty', tag: 'ε', form: '' })
    return { kind: 'phrase', label: node.symbol, origin: 'model', children }
  }
  return { id: '', tree: { forest: [build(tree)] }, tokens }
}
