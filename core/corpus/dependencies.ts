// Keeps CoNLL-U's HEAD and DEPS true when words are renumbered, so that the arcs still form one tree.
import { omit, unlessEmpty } from './revise'
import type { Columns, EmptyNode, Sentence, Token } from './sentence'

export type Rows = Pick<Sentence, 'tokens' | 'emptyNodes'>

/** Where a word goes, by its index before the change, or nothing if it leaves the sentence. */
export type WordMap = (index: number) => number | undefined

export function hasHeads({ tokens }: Rows): boolean {
  return tokens.some(({ columns }) => columns?.head !== undefined)
}

/** Of the words given, the one nearest to the root. Ties go to the first. */
export function wordNearestRoot({ tokens }: Rows, indices: readonly number[]): number {
  const depths = indices.map((index) => {
    let depth = 0
    // The bound stops at a cycle in a faulty file.
    for (let at = index; tokens[at] && depth <= tokens.length; depth++) at = Number(tokens[at].columns?.head) - 1
    return depth
  })
  return indices[depths.indexOf(Math.min(...depths))]
}

/** The columns of a new word that depends on the word at `index`, if the sentence has dependencies. */
export function dependentOf({ columns }: Token, index: number): Columns | undefined {
  if (columns?.head === undefined) return undefined
  return { head: `${index + 1}`, deprel: 'dep', ...(columns.deps !== undefined && { deps: `${index + 1}:dep` }) }
}

/**
 * Rewrites the references in `tokens`, which are the new words with their old HEAD and DEPS. `placeEmpty` gives an
 * empty node's new `afterWords`, or nothing if it leaves. A word whose head has left hangs from `root`, an index into
 * the new words, which becomes the root if it has lost its own head.
 */
export function renumber(old: Rows, tokens: readonly Token[], placeWord: WordMap, placeEmpty: WordMap, root = 0): Rows {
  const ids = new Map([['0', '0']])
  for (const index of old.tokens.keys()) {
    const place = placeWord(index)
    if (place !== undefined) ids.set(`${index + 1}`, `${place + 1}`)
  }
  const oldIds = idsOf(old.emptyNodes ?? [])
  const kept = (old.emptyNodes ?? []).flatMap(({ afterWords, columns }, index) => {
    const place = placeEmpty(afterWords)
    return place === undefined ? [] : [{ afterWords: place, columns, oldId: oldIds[index] }]
  })
  const newIds = idsOf(kept)
  kept.forEach(({ oldId }, index) => ids.set(oldId, newIds[index]))
  const relinked = (columns: Columns, id: string): Columns => relink(columns, id, ids, `${root + 1}`)
  const emptyNodes = kept.map(({ afterWords, columns }, at) => ({ afterWords, columns: relinked(columns, newIds[at]) }))
  return {
    tokens: tokens.map((token, at) =>
      token.columns ? { ...token, columns: relinked(token.columns, `${at + 1}`) } : token,
    ),
    emptyNodes: unlessEmpty(emptyNodes),
  }
}

/** The rows of two sentences as one. The second's root hangs from the first's, as `parataxis`. */
export function concatenate(first: Rows, second: Rows): Rows {
  const offset = first.tokens.length
  const root = `${first.tokens.findIndex(({ columns }) => columns?.head === '0') + 1}`
  const ids = new Map([['0', root]])
  for (const index of second.tokens.keys()) ids.set(`${index + 1}`, `${offset + index + 1}`)
  const moved = (second.emptyNodes ?? []).map((node) => ({ ...node, afterWords: node.afterWords + offset }))
  const newIds = idsOf([...(first.emptyNodes ?? []), ...moved]).slice(first.emptyNodes?.length)
  idsOf(second.emptyNodes ?? []).forEach((id, index) => ids.set(id, newIds[index]))
  const attach = (columns: Columns, id: string): Columns => {
    const demoted = {
      ...columns,
      ...(columns.head === '0' && { deprel: 'parataxis' }),
      ...(columns.deps && { deps: columns.deps.replace(/^0:root/, '0:parataxis') }),
    }
    return relink(demoted, id, ids, root)
  }
  const tokens = second.tokens.map((token, at) =>
    token.columns ? { ...token, columns: attach(token.columns, `${offset + at + 1}`) } : token,
  )
  const emptyNodes = [
    ...(first.emptyNodes ?? []),
    ...moved.map((node, at) => ({ ...node, columns: attach(node.columns, newIds[at]) })),
  ]
  return { tokens: [...first.tokens, ...tokens], emptyNodes: unlessEmpty(emptyNodes) }
}

export function idsOf(emptyNodes: readonly EmptyNode[]): string[] {
  let rank = 0
  return emptyNodes.map(({ afterWords }, index) => {
    rank = emptyNodes[index - 1]?.afterWords === afterWords ? rank + 1 : 1
    return `${afterWords}.${rank}`
  })
}

function relink(columns: Columns, id: string, ids: ReadonlyMap<string, string>, root: string): Columns {
  const result = { ...columns }
  const orphan = columns.head !== undefined && !ids.has(columns.head)
  if (columns.head !== undefined) result.head = ids.get(columns.head) ?? (id === root ? '0' : root)
  if (orphan) result.deprel = id === root ? 'root' : columns.deprel === 'punct' ? 'punct' : 'dep'
  if (columns.misc) {
    result.misc = columns.misc.replace(/(?<=(?:^|\|)CopyOf=)\d+/, (copied) => ids.get(copied) ?? '-1')
  }
  if (columns.deps === undefined) return result
  const edges = columns.deps.split('|').flatMap((edge) => {
    const [from] = edge.split(':')
    const head = ids.get(from)
    return head === undefined || head === id ? [] : [head + edge.slice(from.length)]
  })
  if (orphan || edges.length === 0) {
    const head = result.head ?? root
    if (head === id) return omit(result, 'deps')
    edges.push(`${head}:${result.deprel ?? 'dep'}`)
  }
  return { ...result, deps: [...new Set(edges)].sort(byHead).join('|') }
}

/** Compares in two parts, since 5.10 comes after 5.9. */
export function byHead(a: string, b: string): number {
  const [[wordA, rankA = 0], [wordB, rankB = 0]] = [a, b].map((edge) => edge.split(':')[0].split('.').map(Number))
  return wordA - wordB || rankA - rankB || (a < b ? -1 : 1)
}
