// What one copy of a project knows of an annotator's sentences: the states that it holds and the edits that it has seen.
import { isSameData } from '../base/plain-data'
import { omit } from '../corpus/revise'
import type { Sentence } from '../corpus/sentence'
import type { Archive, HistoryEntry } from '../io/archive/archive'
import { isRead, ownerOf } from './annotators'

export interface SentenceState {
  /** The time of the edit that made this state, or 0 for a sentence as it was assigned. */
  readonly at: number
  /** In a state that combines the work of several copies: the times of the earlier edits that it holds. */
  readonly combined?: readonly number[]
  /** Absent if the edit removed the sentence. */
  readonly sentence?: Sentence
}

export type PresentState = SentenceState & { readonly sentence: Sentence }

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

export const timesOf = ({ at, combined = [] }: SentenceState): number[] => [at, ...combined]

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
    const valid = stamp?.id === id && stamp.edits === seen.size ? stamp : undefined
    states[0] = {
      at: valid?.editedAt ?? states[0].at,
      combined: valid?.combined,
      sentence: stamp ? omit(sentence, 'mergeStamp') : sentence,
    }
  }
  const forks = [...work.versions]
    .filter(([name]) => name !== annotator && ownerOf(name) === annotator)
    .sort(([a], [b]) => a.length - b.length || (a < b ? -1 : 1))
    .map(([, sentences]) => sentences)
  forks.forEach((sentences, rank) => {
    for (const sentence of sentences) {
      registerOf(sentence.id).states[rank + 1] = {
        at: sentence.editedAt ?? 0,
        combined: sentence.mergeStamp?.combined,
        sentence: omit(sentence, 'editedAt', 'mergeStamp'),
      }
    }
  })
  return { registers, versions: [work.versions.get(annotator) ?? [], ...forks], history }
}

/** Whether the other copy has seen the edits that made the state, and has replaced the state or combined it with more. */
export function isSuperseded(state: SentenceState, other: Register | undefined): boolean {
  if (!other) return false
  const times = timesOf(state)
  if (!times.every((at) => (at === 0 ? other.seen.size > 0 : other.seen.has(at)))) return false
  const held = other.states.filter(Boolean).map(timesOf)
  const isCombined = held.some((all) => all.length > times.length && times.every((at) => all.includes(at)))
  return isCombined || !held.flat().some((at) => times.includes(at))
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
