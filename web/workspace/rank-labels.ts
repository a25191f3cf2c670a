import type { LabelDefinition } from '../../core/corpus/tagset'
import type { TagCandidate } from '../../core/tasks/tagging/tagger'
import { foldCaseAndAccents } from '../ui/controls/fold'

export interface RankedLabel extends LabelDefinition {
  readonly probability?: number
}

/** How well a label matches the query: lower is better, and undefined is no match. */
function matchRank({ name, meaning }: LabelDefinition, query: string): number | undefined {
  if (name === query) return 0
  const typed = foldCaseAndAccents(query)
  if (foldCaseAndAccents(name) === typed) return 1
  if (foldCaseAndAccents(name).startsWith(typed)) return 2
  const meanings = meaning ? [foldCaseAndAccents(meaning.en), foldCaseAndAccents(meaning.es)] : []
  const terms = typed.split(' ')
  const describes = (text: string): boolean => {
    const words = text.split(/[^\p{L}\p{N}]+/u)
    return terms.every((term) => words.some((word) => word.startsWith(term)))
  }
  return meanings.some(describes) ? 3 : undefined
}

/** The labels that match by name or meaning. Among equally good matches, the likeliest comes first. */
export function rankLabels(
  labels: readonly LabelDefinition[],
  query: string,
  candidates: readonly TagCandidate[] = [],
): RankedLabel[] {
  const probabilities = new Map(candidates.map(({ tag, probability }) => [tag, probability]))
  const unlisted = candidates.filter(({ tag }) => !labels.some(({ name }) => name === tag))
  return [...labels, ...unlisted.map(({ tag }) => ({ name: tag }))]
    .flatMap((label) => {
      const rank = matchRank(label, query.trim())
      return rank === undefined ? [] : { rank, label: { ...label, probability: probabilities.get(label.name) } }
    })
    .sort((a, b) => a.rank - b.rank || (b.label.probability ?? -1) - (a.label.probability ?? -1))
    .map(({ label }) => label)
}
