// What an edit drops besides what it was asked to change, so that the user can be told beforehand.
import { approvedLayers } from './layers/kinds'
import type { LayerId } from './layers/layer'
import { spans, spansOf } from './layers/spans'
import { isApproved, isPinned, type Sentence } from './sentence'
import { splitLabel } from './tree-labels'
import { outlineOf } from './tree-outline'
import type { Span } from './values'

export const LOSSES = ['fullTags', 'lemmas', 'spans', 'phrases', 'functionTags', 'approvals'] as const
export type EditLosses = Readonly<Partial<Record<(typeof LOSSES)[number], number>>>

export function sumLosses(all: Iterable<EditLosses>): EditLosses {
  const sum: Partial<Record<keyof EditLosses, number>> = {}
  for (const losses of all) for (const kind of LOSSES) if (losses[kind]) sum[kind] = (sum[kind] ?? 0) + losses[kind]
  return sum
}

/** How many of `before` are not in `after`, counting repeats. */
export function countMissing(before: readonly string[], after: readonly string[]): number {
  const left = [...after]
  return before.filter((key) => !left.includes(key) || !left.splice(left.indexOf(key), 1)).length
}

const keyOf = ({ start, end }: Span): string => `${start} ${end}`

/**
 * The values that a person or a file gave, or that were approved, and that `after` lacks. A span or phrase over exactly
 * the words of `target` is what the edit is about, and is not counted. Both sentences have the same words.
 */
export function editLossesOf(before: Sentence, after: Sentence, target?: Span): EditLosses {
  const dropped = (field: 'fullTag' | 'lemma'): number =>
    before.tokens.filter((token, at) => !after.tokens[at][field] && isPinned(before, 'tags', token[field])).length
  const lostSpans = (had: readonly Span[], has: readonly Span[]): number =>
    countMissing(
      had.map(keyOf).filter((key) => !target || key !== keyOf(target)),
      has.map(keyOf),
    )
  const [had, has] = [before, after].map((sentence) =>
    before.tree === after.tree
      ? []
      : outlineOf(sentence).flatMap(({ node, start, end }) => (node.kind === 'phrase' ? { ...node, start, end } : [])),
  )
  const pinned = had.filter((phrase) => isPinned(before, 'tree', phrase))
  const rolesOf = (phrases: typeof had): string[] =>
    phrases.flatMap((phrase) => splitLabel(phrase.label).roles.map((role) => `${keyOf(phrase)} ${role}`))
  const lostIn = (id: LayerId): number => {
    const [old = [], now = []] = [before, after].map((sentence) => spansOf(sentence, id))
    return old === now
      ? 0
      : lostSpans(
          old.filter((span) => isPinned(before, id, span)),
          now,
        )
  }
  return {
    fullTags: dropped('fullTag'),
    lemmas: dropped('lemma'),
    spans: spans.layersIn(before).reduce((sum, id) => sum + lostIn(id), 0),
    phrases: lostSpans(pinned, has),
    functionTags: countMissing(rolesOf(pinned), rolesOf(has)),
    approvals: approvedLayers(before).filter((layer) => !isApproved(after, layer)).length,
  }
}
