// What one copy of a project knows of an annotator's sentences: the states that it holds and the edits that it has seen.
import { isSameData } from '../base/plain-data'
import { omit } from '../corpus/revise'
import type { Sentence } from '../corpus/sentence'
import type { Archive, HistoryEntry } from '../io/archive/archive'
import { isRead, ownerOf } from './annotators'

export interface SentenceState {
  /** The time of the edit that made this state, or 0 for a sentence as it was assigned. */
  readonly at: number
  /** Absent if the edit removed the sentence. */
  readonly sentence?: Sentence
}

export type PresentState = Required<SentenceState>

export interface Register {
  /** The times of all the edits that this copy has seen. */
  readonly seen: Set<number>
  /** By version: the main one, then `#2` and on. A version without the sentence leaves a hole. */
  readonly states: SentenceState[]
}

export interface Replica {
  /** By sentence id. */
  readonly registers: ReadonlyMap<string, Register>
  readonly versions: readonly (readonly Sentence[])[]
  readonly history: readonly HistoryEntry[]
}

const NO_EDITS: ReadonlySet<number> = new Set()

export const editsOf = ({ registers }: Replica, id: string): ReadonlySet<number> => registers.get(id)?.seen ?? NO_EDITS

export const isPresent = (state: SentenceState): state is PresentState => state.sentence !== undefined

export const isSame = (a: SentenceState, b: SentenceState): boolean => isSameData(a.sentence, b.sentence)

export const holdsWork = ({ at, sentence }: SentenceState): boolean =>
  sentence !== undefined && (at > 0 || isRead(sentence))

/** Among states with equal times the longer comes first, so a blind copy never displaces its original. */
export function latestFirst(a: SentenceState, b: SentenceState): number {
  const order = b.at - a.at || Number(holdsWork(b)) - Number(holdsWork(a))
  if (order) return order
  const [first, second] = [a, b].map(({ sentence }) => JSON.stringify(sentence) ?? '')
  return second.length - first.length || (first < second ? 1 : -1)
}

export function replicaOf(work: Pick<Archive, 'versions' | 'history'>, annotator: string): Replica {
  const history = work.history.filter((entry) => entry.annotator === annotator)
  const registers = new Map<string, Register>()
  const registerOf = (id: string): Register => {
    const register = registers.get(id) ?? { seen: new Set(), states: [{ at: 0 }] }
    registers.set(id, register)
    return register
  }
  for (const { at, sentences } of history) {
    for (const register of sentences.map(registerOf)) {
      register.seen.add(at)
      if (at > register.states[0].at) register.states[0] = { at }
    }
  }
  for (const sentence of work.versions.get(annotator) ?? []) {
    const { id, mergeStamp: stamp } = sentence
    const { states, seen } = registerOf(id)
    const at = stamp?.id === id && stamp.edits === seen.size ? stamp.editedAt : states[0].at
    states[0] = { at, sentence: stamp ? omit(sentence, 'mergeStamp') : sentence }
  }
  const forks = [...work.versions]
    .filter(([name]) => name !== annotator && ownerOf(name) === annotator)
    .sort(([a], [b]) => a.length - b.length || (a < b ? -1 : 1))
    .map(([, sentences]) => sentences)
  forks.forEach((sentences, rank) => {
    for (const sentence of sentences) {
      registerOf(sentence.id).states[rank + 1] = { at: sentence.editedAt ?? 0, sentence: omit(sentence, 'editedAt') }
    }
  })
  return { registers, versions: [work.versions.get(annotator) ?? [], ...forks], history }
}

/** Whether the other copy has seen the edit that made the state, and no longer holds the state. */
export function isSuperseded({ at }: SentenceState, other: Register | undefined): boolean {
  if (!other) return false
  return (at === 0 ? other.seen.size > 0 : other.seen.has(at)) && !other.states.some((state) => state.at === at)
}

/**
 * Whether the other copy has seen every edit of these sentences that this copy has, and more. Times cannot tell, since
 * a clock that was set back makes an edit look no later than the one before it.
 */
export function isBehind(ids: readonly string[], copy: Replica, other: Replica): boolean {
  return (
    ids.some((id) => editsOf(copy, id).size < editsOf(other, id).size) &&
    ids.every((id) => [...editsOf(copy, id)].every((at) => editsOf(other, id).has(at)))
  )
}
