// Penn Treebank phrases as the chunks of CoNLL-2000 (Tjong Kim Sang and Buchholz 2000).
import type { TreeNode } from '../tree'
import { type ChunkScheme, chunkTable, type PhraseContext, symbolOf } from './scheme'

const PUNCTUATION = /^(?:[,.:()]|``|''|-[LR]RB-|HYPH|NFP|PUNCT)$/
const CONJUNCTION = /^(?:CC|CCONJ)$/
const HEAD_OF_NOUN_PHRASE = /^(?:NN|NOUN|PROPN|PRP$|PRON|NX|NML|NP|CD|NUM)/

function continues(label: string, { phrase, before, after, tokens }: PhraseContext): boolean {
  const symbol = (node: TreeNode | undefined): string => symbolOf(node, tokens)
  const isContent = (node: TreeNode): boolean =>
    node.kind === 'word' && !PUNCTUATION.test(symbol(node)) && !CONJUNCTION.test(symbol(node))
  const precedesHead = after.some((node) => isContent(node) || /^(?:NX|NML)$/.test(symbol(node)))
  const kind = phrase.label
  if (label === 'NP') {
    if (/^(?:QP|NX|NML|NAC)$/.test(kind)) return true
    if (kind === 'NP') return precedesHead && symbol(phrase.children.at(-1)) !== 'POS'
    if (!/^(?:(?:WH)?AD[JV]P|UCP|VP)$/.test(kind)) return false
    const follows = (pattern: RegExp): boolean => before.some((node) => pattern.test(symbol(node)))
    return (
      precedesHead ||
      (kind !== 'VP' && before.length > 0 && !follows(HEAD_OF_NOUN_PHRASE)) ||
      (follows(/^CC$/) && !follows(/^NP$/))
    )
  }
  if (label === 'VP') {
    if (kind === 'ADVP') return after.some((node) => /^(?:VP|VB|VERB)/.test(symbol(node)))
    const adjoins = !PUNCTUATION.test(symbol(before.at(-1)))
    return adjoins && (kind === 'VP' || (kind === 'S' && symbol(phrase.children[0]) === 'VP'))
  }
  if (label !== 'ADJP' && label !== 'ADVP') return false
  return kind === label || kind === 'QP' || (/^(?:WH)?ADVP$/.test(kind) && after.length > 0)
}

export const PENN_CHUNKS: ChunkScheme = {
  chunks: chunkTable({
    NP: 'NP WHNP NX NML NAC QP',
    VP: 'VP',
    PP: 'PP WHPP',
    ADVP: 'ADVP WHADVP',
    ADJP: 'ADJP WHADJP',
    SBAR: 'SBAR',
    PRT: 'PRT',
    CONJP: 'CONJP',
    INTJ: 'INTJ',
    LST: 'LST',
    UCP: 'UCP',
  }),
  continues,
  movesUp: (tag) => tag === 'POS',
  isLoose: (tag, label, edge) =>
    PUNCTUATION.test(tag) ||
    (label !== 'CONJP' && CONJUNCTION.test(tag)) ||
    (label === 'VP' && edge === 'end' && /^(?:RB|ADV$)/.test(tag)),
}
