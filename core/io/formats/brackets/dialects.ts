// The kinds of bracketed file whose leaves are not all `(TAG word)`.
import { categoryOf } from '../../../corpus/tree'
import { shareOf } from '../../lines'
import { resemblesLemma } from '../plausibility'

/** `historical`: the Penn corpora of historical languages (.psd). `untagged`: words stand straight under phrases. */
export type Dialect = 'penn' | 'historical' | 'untagged'

/** What marks an empty element in treebanks that put it straight under a phrase label. */
const EMPTY_WORD = /^\*(?:0|T|ICH|PRO|pro|con|exp|arb)\*(?:-\d+)?$/
const PHRASE_LABEL = /^(?:S|SBAR|SQ|O|[NVPADIC]P|ADJP|ADVP|WHNP|S(?:N|V|P|A|ADJ|ADV|PREP))$/i

export const isEditorial = (label = ''): boolean => /^(?:ID|CODE|CODING(?:-.*)?|METADATA|VERSION)$/.test(label)

export function isEmptyElement(tag: string, word: string, dialect: Dialect): boolean {
  if (word[0] === '*' && EMPTY_WORD.test(word)) return true
  if (dialect !== 'historical') return false
  return word === '0' ? !/^(?:NUM|CD)/.test(tag) : /^\*(?:[A-Za-z]+\*)?(?:-\d+)?$/.test(word) && /^[A-Z]/.test(tag)
}

export function isHistorical(text: string): boolean {
  if (/\(CODE\s+[<{]|\)\s*\)\s*\(ID\s+[^\s()]+\s*\)\s*\)|\(ID\s+[^\s(),]+,[^\s()]*\d/.test(text)) return true
  return /\((?:IP-(?:MAT|SUB|INF|IMP)\b|(?:C|W[A-Z]+P-\d+) 0\))/.test(text) && !text.includes('(-NONE-')
}

function isUntagged(text: string): boolean {
  const leaves = [...text.matchAll(/\(([^\s()]+)\s([^()]*)(?=([()]))/g)]
    .map(([, label, words, next]) => ({ label, words: words.match(/[^ \t\n]+/g) ?? [], closed: next === ')' }))
    .filter(({ label, words }) => words.length && label !== '-NONE-' && words[0]?.[0] !== '*')
  const pairs = leaves.filter(({ words }) => words.length === 2)
  const withLemma = shareOf(pairs, ({ words: [word = '', lemma] }) => resemblesLemma(word, lemma))
  const longer = leaves.filter(({ words, closed }) => words.length > 1 || !closed)
  const isPhrasal = ({ label }: { label: string }): boolean => PHRASE_LABEL.test(categoryOf(label))
  // NP, PP and SP are also tags, so labels alone decide only where a verb phrase is among them.
  const hasVerbPhrase = leaves.some(({ label }) => /^(?:VP|SV)$/.test(label))
  const phrasal = leaves.length > 1 && shareOf(leaves, isPhrasal) > 0.6
  if (phrasal && hasVerbPhrase) return true
  if (withLemma > 0.4) return false
  if (phrasal || (hasVerbPhrase && longer.some(isPhrasal))) return longer.length > 0
  return longer.length > (pairs.length < leaves.length ? 1 : 5) && longer.length > leaves.length / 4 && withLemma < 0.1
}

export function dialectOf(sample: readonly string[]): Dialect {
  const text = sample.join('\n').slice(0, 65_536)
  return isHistorical(text) ? 'historical' : isUntagged(text) ? 'untagged' : 'penn'
}
