// Merges annotators' work from several copies of a project.
// "The newer file wins" would depend on the order of merging, and would lose the work of someone who used two
// machines. So each annotator's sentence is a multi-value register (Shapiro and others, 2011) whose clock is the
// history. A state is dropped only if the other copy has seen the edit that made it and has moved on. Two states that
// survive are combined (`combine-edits.ts`). If they clash, the earlier is kept in a second version. Sentences that were split or
// joined share text, so they are merged as a group (`sentence-groups.ts`).
import { byPosition } from '../corpus/edit'
import { withMetadata } from '../corpus/packing'
import { compact, omit, unlessEmpty } from '../corpus/revise'
import type { Sentence } from '../corpus/sentence'
import type { Archive, HistoryEntry } from '../io/archive/archive'
import { copyName, GOLD, ownerOf, type Versions } from './annotators'
import { combineEdits } from './combine-edits'
import {
  editsOf,
  holdsWork,
  isBehind,
  isPresent,
  isSame,
  isSuperseded,
  latestFirst,
  type PresentState,
  type Replica,
  replicaOf,
  type SentenceState,
  timesOf,
} from './registers'
import { groupSentences } from './sentence-groups'
import { lettersOf } from './word-alignment'

export type Work = Pick<Archive, 'versions' | 'history'>

/** What merging does to one annotator's version, in sentences. */
export interface MergeOutcome {
  readonly annotator: string
  readonly added: number
  readonly changed: number
  /** Changed in ways that clash. Both states are kept. */
  readonly forked: number
  /** Whether there is anything to store, even if only history. */
  readonly isNews: boolean
}

/** The states of some sentence ids in each of an annotator's versions: the main version first, then `#2` and on. */
type Rows = readonly (readonly PresentState[])[]

function rowsOf({ registers }: Replica, ids: readonly string[]): Rows {
  const rows: PresentState[][] = [[]]
  for (const id of ids) {
    registers.get(id)?.states.forEach((state, rank) => isPresent(state) && (rows[rank] ??= []).push(state))
  }
  return Array.from(rows, (row = []) => row.sort((a, b) => byPosition(a.sentence, b.sentence)))
}

const isKnown = (state: SentenceState, known: readonly SentenceState[]): boolean =>
  known.some((other) => other.at === state.at && isSame(other, state))

function distinct<One extends SentenceState>(states: readonly One[]): One[] {
  return states.filter((state, at) => !isKnown(state, states.slice(0, at)))
}

function survivorsOf(id: string, ours: Replica, theirs: Replica): SentenceState[] {
  const survivors = (own: Replica, other: Replica): SentenceState[] =>
    own.registers.get(id)?.states.filter((state) => !isSuperseded(state, other.registers.get(id))) ?? []
  return distinct([...survivors(ours, theirs), ...survivors(theirs, ours)]).sort(latestFirst)
}

/** Combines each state with the first later one that it does not clash with. States that one copy keeps apart stay so. */
function combineStates<One extends SentenceState>(states: readonly One[], copies: readonly Replica[]): One[] {
  const kept: One[] = []
  for (const state of states) {
    const isAbsorbed = kept.some((later, rank) => {
      if (!later.sentence || !state.sentence || !holdsWork(state)) return false
      const { id } = state.sentence
      const held = copies.map(({ registers }) => registers.get(id)?.states ?? [])
      if (held.some((own) => isKnown(later, own) && isKnown(state, own))) return false
      const sentence = combineEdits(later.sentence, state.sentence)
      const earlier = [...new Set([...timesOf(later), ...timesOf(state)])].filter((at) => at !== later.at)
      if (sentence) kept[rank] = { ...later, sentence, combined: unlessEmpty(earlier.sort((a, b) => b - a)) }
      return !!sentence
    })
    if (!isAbsorbed) kept.push(state)
  }
  return kept
}

function mergeSentence(id: string, ours: Replica, theirs: Replica): Rows {
  // A removal, or a sentence as it was assigned, holds no work to keep beside the latest state.
  const states = survivorsOf(id, ours, theirs).filter((state, rank) => rank === 0 || holdsWork(state))
  return combineStates(states, [ours, theirs]).map((state) => (isPresent(state) ? [state] : []))
}

/**
 * Merges sentences that share text. Each version must hold the text once, so it takes one segmentation whole. Within a
 * segmentation, sentences merge one by one, and a superseded state may fill a place that has no other.
 */
function mergeGroup(ids: readonly string[], ours: Replica, theirs: Replica): Rows {
  const survivors = ids.flatMap((id) => survivorsOf(id, ours, theirs)).filter(isPresent)
  if (survivors.length === 0) return []
  const keyOf = (row: readonly PresentState[]): string =>
    JSON.stringify(row.map(({ sentence }) => [sentence.id, lettersOf(sentence).length]))
  const [own, other] = [rowsOf(ours, ids), rowsOf(theirs, ids)]
  const rows = [...own, ...other].filter((row) => row.length > 0)
  const segmentations = [...new Set(rows.map(keyOf))].sort().map((key) => {
    const alike = rows.filter((row) => keyOf(row) === key)
    const places = alike[0].map((_, place) => {
      const states = distinct(alike.map((row) => row[place])).sort(latestFirst)
      const live = combineStates(
        states.filter((state) => isKnown(state, survivors)),
        [ours, theirs],
      )
      return { filler: live[0] ?? states[0], live }
    })
    return {
      places,
      // A second version may hold only part of the text.
      isMain: alike.includes(own[0]) || alike.includes(other[0]),
      latest: Math.max(-1, ...places.flatMap(({ live }) => live.map(({ at }) => at))),
      length: alike[0].reduce((sum, { sentence }) => sum + lettersOf(sentence).length, 0),
    }
  })
  segmentations.sort(
    (a, b) =>
      +b.isMain - +a.isMain || +(b.latest >= 0) - +(a.latest >= 0) || b.length - a.length || b.latest - a.latest,
  )
  const merged: PresentState[][] = [segmentations[0].isMain ? segmentations[0].places.map(({ filler }) => filler) : []]
  for (const { places } of segmentations) {
    const unplaced = places.map(({ live }) => live.filter((one) => holdsWork(one) && !isKnown(one, merged.flat())))
    for (let rank = 0; unplaced.some((states) => states[rank]); rank++) {
      merged.push(places.map(({ filler }, place) => unplaced[place][rank] ?? filler))
    }
  }
  return merged
}

function mergeRows(ids: readonly string[], ours: Replica, theirs: Replica): Rows {
  if (isBehind(ids, ours, theirs)) return rowsOf(theirs, ids)
  if (isBehind(ids, theirs, ours)) return rowsOf(ours, ids)
  return ids.length > 1 ? mergeGroup(ids, ours, theirs) : mergeSentence(ids[0], ours, theirs)
}

/** A main version's sentence, stamped if the history alone would give it the wrong time, or if it combines several states. */
function stamped({ at, sentence, combined }: PresentState, ours: Replica, theirs: Replica): Sentence {
  const { id } = sentence
  const edits = new Set([...editsOf(ours, id), ...editsOf(theirs, id)])
  const isLatest = !combined && [...edits].every((edit) => edit <= at)
  return isLatest
    ? sentence
    : withMetadata(sentence, { mergeStamp: compact({ id, edits: edits.size, editedAt: at, combined }) })
}

function mergeAnnotator(work: Work, incoming: Work, annotator: string): { versions: Versions; outcome: MergeOutcome } {
  const [ours, theirs] = [replicaOf(work, annotator), replicaOf(incoming, annotator)]
  const copies: Sentence[][] = [[]]
  const outcome = { annotator, added: 0, changed: 0, forked: 0, isNews: false }
  for (const ids of groupSentences(ours, theirs)) {
    const [before, ...forksBefore] = rowsOf(ours, ids)
    const [main = [], ...forks] = mergeRows(ids, ours, theirs)
    for (const state of main) copies[0].push(stamped(state, ours, theirs))
    forks.forEach((row, rank) => {
      for (const state of row) {
        const sentence = state.combined ? stamped(state, ours, theirs) : state.sentence
        ;(copies[rank + 1] ??= []).push(withMetadata(sentence, { editedAt: state.at }))
      }
    })
    const [longer, shorter] = main.length < before.length ? [before, main] : [main, before]
    if (forks.length > forksBefore.length) outcome.forked += Math.max(1, main.length)
    else if (before.length === 0) outcome.added += main.length
    else outcome.changed += longer.filter((state) => !shorter.some((other) => isSame(state, other))).length
    outcome.isNews ||= ids.some((id) => [...editsOf(theirs, id)].some((at) => !editsOf(ours, id).has(at)))
  }
  outcome.isNews ||= outcome.added + outcome.changed + outcome.forked > 0
  const versions = Array.from(copies, (copy = [], at) => [copyName(annotator, at + 1), copy.sort(byPosition)] as const)
  return { versions: new Map(versions), outcome }
}

function joinHistories(entries: readonly HistoryEntry[]): HistoryEntry[] {
  const keyOf = ({ at, annotator, label, undone, sentences }: HistoryEntry): string =>
    JSON.stringify([at, annotator, label.en, undone, sentences])
  return [...new Map(entries.map((entry) => [keyOf(entry), entry]))]
    .sort(([keyA, a], [keyB, b]) => a.at - b.at || (keyA < keyB ? -1 : 1))
    .map(([, entry]) => entry)
}

/** Merges annotators' work from other copies. The gold version is never touched: only adjudication changes it. */
export function mergeWork(ours: Work, ...others: Work[]): Work & { readonly outcomes: readonly MergeOutcome[] } {
  const annotatorsIn = (works: readonly Work[]): string[] =>
    [...new Set(works.flatMap(({ versions }) => [...versions.keys()].map(ownerOf)))]
      .filter((name) => name !== GOLD)
      .sort()
  if (others.length > 1)
    return mergeWork(
      ours,
      others.reduce((joined, other) => mergeWork(joined, other)),
    )
  const annotators = annotatorsIn(others)
  const merged = annotators.map((annotator) => mergeAnnotator(ours, others[0], annotator))
  const untouched = [...ours.versions].filter(([name]) => !annotators.includes(ownerOf(name)))
  const entries = others.flatMap(({ history }) => history.filter(({ annotator }) => annotators.includes(annotator)))
  return {
    versions: new Map([...untouched, ...merged.flatMap(({ versions }) => [...versions])]),
    history: joinHistories([...ours.history, ...entries]),
    outcomes: merged.map(({ outcome }) => outcome),
  }
}

/** Turns the gold version of a plain copy of the project into the named annotator's version. */
export function asWorkOf({ versions, history }: Work, annotator: string): Work {
  const sentences = (versions.get(GOLD) ?? []).map((sentence) => omit(sentence, 'adjudicated'))
  return {
    versions: new Map([[annotator, sentences]]),
    history: history.flatMap((entry) => (entry.annotator === GOLD ? { ...entry, annotator } : [])),
  }
}
