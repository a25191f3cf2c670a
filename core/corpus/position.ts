import { generateKeyBetween } from 'fractional-indexing'
import { withMetadata } from './packing'
import type { Sentence } from './sentence'

/** A position after `before` and ahead of `after`, so that adding a sentence renumbers no other. */
export function positionBetween(before: string | undefined, after: string | undefined): string {
  // Two annotators can split the same sentence and so give two the same position. Their ids then order them.
  return before !== undefined && before === after ? before : generateKeyBetween(before, after)
}

export interface Placement {
  /** The sentences that the project has already. */
  readonly existing: readonly Sentence[]
  /** Makes the new ids unique. */
  readonly idPrefix: string
}

/** Gives sentences that were just read their ids and positions at the end of a project, in documents of their own. */
export function appendSentences(sentences: readonly Sentence[], { existing, idPrefix }: Placement): Sentence[] {
  const taken = new Set(existing.map(({ document }) => document))
  const names = new Map<string, string>()
  const nameFor = (wanted: string): string => {
    let name = wanted
    for (let copy = 2; taken.has(name); copy++) name = `${wanted} (${copy})`
    taken.add(name)
    names.set(wanted, name)
    return name
  }
  let position = existing.at(-1)?.position
  return sentences.map((sentence, index) => {
    const wanted = sentence.document ?? ''
    position = positionBetween(position, undefined)
    return withMetadata(sentence, {
      id: `${idPrefix}-${index + 1}`,
      position,
      document: names.get(wanted) ?? nameFor(wanted),
    })
  })
}
