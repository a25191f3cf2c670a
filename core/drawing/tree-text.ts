// A tree as text that a person edits: Penn's `(NP (DT the) (NN cat))`, or the `[NP the/DT cat/NN NP]` of Pla (2000).
import { InputError } from '../base/errors'
import type { Sentence } from '../corpus/sentence'
import type { TreeNode } from '../corpus/tree'
import { type OutlineNode, outlineOf, outlineOfForest } from '../corpus/tree-outline'
import { escapeAtom, unescapeWord } from '../io/formats/brackets/escapes'
import { parseBrackets } from '../io/formats/brackets/parse'

export type Notation = 'penn' | 'thesis'

/** The offsets of a node's label or tag in the text. `at` is that of its word, or else of its opening bracket. */
export interface LabelRange {
  readonly from: number
  readonly to: number
  readonly at: number
  readonly isLeaf: boolean
}

/** A forest over the sentence's words, and each word's tag as it is written. */
export interface ParsedTreeText {
  readonly forest: readonly TreeNode[]
  readonly tags: readonly string[]
  /** Reports a fault in a word's tag. */
  failAtTag(word: number, en: string, es: string): never
}

const LINE_WIDTH = 44
const PENN_NODE = /\([ \t\n]*([^ \t\n()]*)([ \t\n]*)([^ \t\n()]?)/g
const THESIS_ITEM = /\[[^ \t\n[\]]*|[^ \t\n[\]]*\]|[^ \t\n[\]]+/g

function atomOf(value: string, notation: Notation): string {
  const atom = escapeAtom(value)
  return notation === 'penn' ? atom : atom.replaceAll('[', '-LSB-').replaceAll(']', '-RSB-')
}

function tagAtom(tag: string | undefined, notation: Notation): string {
  return atomOf(notation === 'penn' ? (tag ?? '_') : (tag ?? '_').replaceAll('/', '|'), notation)
}

/** Each word's tag as `printTree` writes it. */
export function writtenTags({ tokens }: Sentence, notation: Notation): string[] {
  return tokens.map(({ tag }) => tagAtom(tag?.value, notation))
}

/** Indented brackets. A short phrase of words alone takes one line. */
export function printTree(sentence: Sentence, notation: Notation): string {
  const leaf = (tag: string | undefined, form: string): string => {
    const [written, word] = [tagAtom(tag, notation), atomOf(form, notation)]
    return notation === 'penn' ? `(${written} ${word})` : `${word}/${written}`
  }
  const print = ({ node, children }: OutlineNode, indent: string): string => {
    if (node.kind === 'empty') return leaf(node.tag, node.form)
    if (node.kind === 'word') return leaf(sentence.tokens[node.index].tag?.value, sentence.tokens[node.index].form)
    const label = atomOf(node.label, notation)
    const parts = children.map((child) => print(child, `${indent}  `))
    const isFlat = children.length === 1 || children.every((child) => child.children.length === 0)
    const oneLine = parts.join(' ')
    const gap = isFlat && oneLine.length <= LINE_WIDTH && !oneLine.includes('\n') ? ' ' : `\n${indent}  `
    return notation === 'penn' ? `(${label}${gap}${parts.join(gap)})` : `[${label}${gap}${parts.join(gap)} ${label}]`
  }
  return outlineOf(sentence)[0]
    .children.map((root) => print(root, ''))
    .join('\n')
}

/** The labels in preorder, so that the first belongs to node 1 of the outline. The text may be malformed. */
export function labelRanges(text: string, notation: Notation): LabelRange[] {
  if (notation === 'penn') {
    return Array.from(text.matchAll(PENN_NODE), ({ 0: all, 1: label, 2: space, 3: word, index }) => {
      const to = index + all.length - word.length - space.length
      return { from: to - label.length, to, at: word ? to + space.length : index, isLeaf: word !== '' }
    })
  }
  return Array.from(text.matchAll(THESIS_ITEM))
    .filter(([item]) => !item.endsWith(']'))
    .map(({ 0: item, index }) => {
      const isLeaf = item[0] !== '['
      const skipped = isLeaf ? item.lastIndexOf('/') + 1 || item.length : 1
      return { from: index + skipped, to: index + item.length, at: index, isLeaf }
    })
}

function failAt(text: string, offset: number, en: string, es: string): never {
  const lines = text.slice(0, offset).split('\n')
  throw new InputError({ line: lines.length, column: lines[lines.length - 1].length + 1, cause: { en, es } })
}

/** Converts Pla's notation to Penn brackets. Errors common to both notations are left to the Penn reader. */
function thesisToPenn(text: string): string {
  const open: { label: string; index: number }[] = []
  let previous = ''
  const items = Array.from(text.matchAll(THESIS_ITEM), ({ 0: item, index }) => {
    const fail = (en: string, es: string): never => failAt(text, index, en, es)
    const isFirstInside = previous.startsWith('[')
    previous = item
    if (item.startsWith('[')) {
      open.push({ label: item.slice(1), index })
      return `(${escapeAtom(item.slice(1))}`
    }
    if (item.endsWith(']')) {
      const { label } = open.pop() ?? fail('there is one closing bracket too many', 'sobra un corchete de cierre')
      if (item !== ']' && item !== `${label}]`) {
        fail(
          `“${item}” cannot close “[${label}”: write “${label}]”`,
          `«${item}» no cierra «[${label}»: escribe «${label}]»`,
        )
      }
      return isFirstInside ? fail('these brackets hold nothing', 'estos corchetes no contienen nada') : ')'
    }
    const cut = item.lastIndexOf('/')
    if (cut < 1 || cut === item.length - 1) {
      fail(
        `“${item}” is not a word and a tag, as in word/TAG`,
        `«${item}» no es una palabra con su etiqueta, como en palabra/ETIQUETA`,
      )
    }
    return `(${escapeAtom(item.slice(cut + 1))} ${escapeAtom(item.slice(0, cut))})`
  })
  const unclosed = open.at(-1)
  if (unclosed)
    failAt(text, unclosed.index, `“[${unclosed.label}” is never closed`, `«[${unclosed.label}» no se cierra`)
  return items.join('\n')
}

/** Reads a tree that must have the sentence's words. Throws `InputError` with the line and column of a fault. */
export function readTree(text: string, notation: Notation, sentence: Sentence): ParsedTreeText {
  const { tokens, tree } = parseBrackets(notation === 'penn' ? text : thesisToPenn(text))
  const ranges = labelRanges(text, notation)
  const leaves = outlineOfForest(tree.forest).filter(({ node }) => node.kind === 'word')
  const rangeOf = (word: number): LabelRange => ranges[leaves[word].id - 1] ?? ranges[ranges.length - 1]
  tokens.forEach(({ form, lemma }, word) => {
    const fail = (en: string, es: string): never => failAt(text, rangeOf(word).at, en, es)
    const expected = sentence.tokens[word]?.form
    if (lemma)
      fail(
        'a leaf holds one tag and one word: (TAG word)',
        'una hoja lleva una etiqueta y una palabra: (ETIQUETA palabra)',
      )
    if (expected === undefined) fail(`the sentence ends before “${form}”`, `la oración termina antes de «${form}»`)
    if (form !== unescapeWord(escapeAtom(expected))) {
      fail(`the sentence has “${expected}” here, not “${form}”`, `la oración tiene aquí «${expected}», no «${form}»`)
    }
  })
  const missing = sentence.tokens[tokens.length]?.form
  if (missing !== undefined) {
    failAt(
      text,
      rangeOf(tokens.length - 1).at,
      `“${missing}” is missing after this word`,
      `falta «${missing}» tras esta palabra`,
    )
  }
  return {
    forest: tree.forest,
    tags: tokens.map(({ tag }) => tag?.value ?? '_'),
    failAtTag: (word, en, es) => failAt(text, rangeOf(word).from, en, es),
  }
}
