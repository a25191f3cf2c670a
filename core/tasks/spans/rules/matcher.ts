import { obtain } from '../../../ml/automata/tally'
import type { Match, Rule } from './rule'

interface Branch<R> {
  /** By tag, then by word. The empty word stands for any. */
  readonly next: Map<string, Map<string, Branch<R>>>
  rule?: R
  /** The rule's place in the list. */
  rank: number
  /** How many words the way here names. */
  readonly words: number
}

/** Reads from left to right, and takes the longest rule; among those, the one that names most words; then the first. */
export class Matcher<R extends Rule> {
  private readonly root: Branch<R> = { next: new Map(), rank: 0, words: 0 }

  constructor(rules: readonly R[]) {
    rules.forEach((rule, rank) => {
      let branch = this.root
      for (const { tag, word = '' } of rule.items) {
        const words = branch.words + (word ? 1 : 0)
        const byWord = obtain(branch.next, tag, () => new Map<string, Branch<R>>())
        branch = obtain(byWord, word, () => ({ next: new Map(), rank, words }))
      }
      if (!branch.rule) Object.assign(branch, { rule, rank })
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
      const next: Branch<R>[] = []
      let best: Branch<R> | undefined
      for (const { next: byTag } of live) {
        const byWord = byTag.get(tags[at])
        for (const branch of [byWord?.get(words[at]), byWord?.get('')]) {
          if (!branch) continue
          next.push(branch)
          if (branch.rule && (!best || (branch.words - best.words || best.rank - branch.rank) > 0)) best = branch
        }
      }
      if (best?.rule) longest = { label: best.rule.label, start, end: at + 1, rule: best.rule }
      live = next
    }
    return longest
  }
}
