import { getOrInsert } from '../../../base/maps'
import type { ChunkRule, Match } from './rule'

interface TrieNode<R> {
  /** By tag, then by word. The empty word stands for any. */
  readonly next: Map<string, Map<string, TrieNode<R>>>
  rule?: R
  /** The rule's place in the list. */
  rank: number
  /** How many lexicalised items are on the path from the root. */
  readonly words: number
}

/** Reads from left to right, and takes the longest rule; among those, the one that names most words; then the first. */
export class Matcher<R extends ChunkRule> {
  private readonly root: TrieNode<R> = { next: new Map(), rank: 0, words: 0 }

  constructor(rules: readonly R[]) {
    rules.forEach((rule, rank) => {
      let node = this.root
      for (const { tag, word = '' } of rule.items) {
        const words = node.words + (word ? 1 : 0)
        const byWord = getOrInsert(node.next, tag, () => new Map<string, TrieNode<R>>())
        node = getOrInsert(byWord, word, () => ({ next: new Map(), rank, words }))
      }
      if (!node.rule) Object.assign(node, { rule, rank })
    })
  }

  /** No match includes a word that `isTaken` marks. */
  match(words: readonly string[], tags: readonly string[], isTaken?: Uint8Array): Match<R>[] {
    const lower = words.map((word) => word.toLowerCase())
    const matches: Match<R>[] = []
    for (let start = 0; start < words.length;) {
      const match = this.longestFrom(start, lower, tags, isTaken)
      if (match) matches.push(match)
      start = match?.end ?? start + 1
    }
    return matches
  }

  private longestFrom(
    start: number,
    words: readonly string[],
    tags: readonly string[],
    isTaken?: Uint8Array,
  ): Match<R> | undefined {
    let longest: Match<R> | undefined
    let live = [this.root]
    for (let at = start; live.length && at < words.length && !isTaken?.[at]; at++) {
      const next: TrieNode<R>[] = []
      let best: TrieNode<R> | undefined
      for (const { next: byTag } of live) {
        const byWord = byTag.get(tags[at])
        for (const node of [byWord?.get(words[at]), byWord?.get('')]) {
          if (!node) continue
          next.push(node)
          if (node.rule && (!best || (node.words - best.words || best.rank - node.rank) > 0)) best = node
        }
      }
      if (best?.rule) longest = { label: best.rule.label, start, end: at + 1, rule: best.rule }
      live = next
    }
    return longest
  }
}
