import { forestOf } from '../../../corpus/forest'
import type { Sentence } from '../../../corpus/sentence'
import type { TreeNode } from '../../../corpus/tree'
import { escapeAtom } from './escapes'

/** The sentence's tree, or else its chunks, on one line. A word with no tag gets `_`. */
export function printBrackets(sentence: Sentence, { lemmas = false }: { lemmas?: boolean } = {}): string {
  function print(node: TreeNode): string {
    if (node.kind === 'phrase') return `(${escapeAtom(node.label)} ${node.children.map(print).join(' ')})`
    if (node.kind === 'empty') return `(${escapeAtom(node.tag)} ${escapeAtom(node.form)})`
    const { form, tag, lemma } = sentence.tokens[node.index]
    const third = lemmas && lemma ? ` ${escapeAtom(lemma.value)}` : ''
    return `(${escapeAtom(tag?.value ?? '_')} ${escapeAtom(form)}${third})`
  }
  return forestOf(sentence).map(print).join(' ')
}
