import { ROOT_RELATION, UNSPECIFIED_RELATION } from '../../../../core/corpus/arc-edits'
import { arcOf } from '../../../../core/corpus/layers/dependency'
import { labelsOf } from '../../../../core/corpus/layers/project-layers'
import type { Sentence } from '../../../../core/corpus/sentence'
import type { ArcCandidate } from '../../../../core/tasks/dependency/parser'
import { useShown } from '../../../models/suggestions'
import { currentProject } from '../../../project/corpus'
import { rankLabels } from '../../../workspace/rank-labels'
import { KEYED_CANDIDATES } from '../value-search'

/** With no head, the user is asked for one. */
export interface RankedArc {
  readonly head?: number
  readonly relation: string
  readonly probability?: number
}

export function candidatesOf(word: number): readonly ArcCandidate[] {
  return useShown.getState().layers?.dependencies?.arcs?.[word] ?? []
}

/** The head that goes with a relation that is chosen alone. */
export function headFor(sentence: Sentence, word: number, relation: string): number | undefined {
  const arc = arcOf(sentence.tokens[word])
  if (relation === ROOT_RELATION) return 0
  // Where the root has another name, as in the Prague scheme, the root may be relabelled too.
  return arc?.head === 0 && arc.relation === ROOT_RELATION ? undefined : arc?.head
}

/** The relation that goes with a head that is chosen alone: the model's best, or else the word's own. */
export function relationFor(sentence: Sentence, word: number, head: number): string {
  const arc = arcOf(sentence.tokens[word])
  const best = candidatesOf(word).find((candidate) => candidate.head === head)?.relation
  if (arc?.relation && arc.head === head) return arc.relation
  if (head === 0) return best ?? ROOT_RELATION
  return best ?? (arc?.head && arc.relation ? arc.relation : UNSPECIFIED_RELATION)
}

/** The likeliest arcs. With a query or with no parser, the project's relations for the word's present head. */
export function rankedArcs(sentence: Sentence, word: number, query = ''): readonly RankedArc[] {
  const candidates = candidatesOf(word)
  if (!query.trim() && candidates.length > 0) return candidates.slice(0, KEYED_CANDIDATES)
  const head = arcOf(sentence.tokens[word])?.head
  const scored = candidates.flatMap((one) =>
    one.head === head ? { tag: one.relation, probability: one.probability } : [],
  )
  return rankLabels(labelsOf(currentProject(), 'dependencies'), query, scored).map(({ name, probability }) => ({
    head: headFor(sentence, word, name),
    relation: name,
    probability,
  }))
}
