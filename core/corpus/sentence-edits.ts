// Edits of the segmentation into sentences. The caller gives the results their positions.
import { isRefusal, type Refusal, refuse } from '../base/errors'
import { withdrawKeepingValues } from './approval'
import { concatenate, hasHeads, renumber, wordNearestRoot } from './dependencies'
import { acrossLayers, approvedLayers, kindOf, layersIn } from './layers/kinds'
import type { LayerId } from './layers/layer'
import { commentKey } from './layers/sentence-field'
import { type BoundaryMap, mapSpans } from './reindex'
import { checkWord, compact, joinNotes, omit, unlessEmpty } from './revise'
import { type Approval, isApproved, type Sentence } from './sentence'
import { checkSize, tracesOf } from './size'
import { openBoundary } from './spelling'
import type { Span } from './values'

/** Comments that name a sentence or mark where it starts, which mean nothing once it is part of another. */
const OWN_COMMENT = /^#\s*(?:(?:sent_id|text)\s*=|new(?:doc|par)\b)/
const WEAKEST_FIRST: readonly Approval[] = ['unseen', 'imported', 'read']

/** The first half keeps the id, comments and note. A chunk or phrase that is cut stays in both, as a suggestion. */
export function splitSentence(sentence: Sentence, beforeWord: number, newId: string): [Sentence, Sentence] | Refusal {
  if (beforeWord === 0 || checkWord(sentence, beforeWord)) {
    return refuse('A sentence can be split only between two words.', 'Una oración solo se divide entre dos palabras.')
  }
  const opened = openBoundary(sentence, beforeWord)
  if (isRefusal(opened)) return opened
  const source = withdrawKeepingValues(
    opened,
    layersIn(opened).filter((id) => kindOf(id).isCutAt(opened, id, beforeWord)),
  )
  const second = partOf(source, { start: beforeWord, end: source.tokens.length })
  return [
    partOf(source, { start: 0, end: beforeWord }),
    { ...omit(second, 'before', 'comments', 'note', 'effort', 'position'), id: newId },
  ]
}

/** The result has the first's id. A layer stays approved if both had it so, unless joining outdates it, as it does a tree. */
export function mergeSentences(first: Sentence, second: Sentence): Sentence | Refusal {
  const refusal =
    checkMerge(first, second) ??
    checkSize(first.tokens.length + second.tokens.length, tracesOf(first) + tracesOf(second))
  if (refusal) return refusal
  const layers = [...new Set([...layersIn(first), ...layersIn(second)])]
  const lost = layers.filter((id) => !kindOf(id).survivesJoin || !isApproved(first, id) || !isApproved(second, id))
  const [a, b] = [withdrawKeepingValues(first, lost), withdrawKeepingValues(second, lost)]
  const shift: BoundaryMap = (boundary) => boundary + a.tokens.length
  const last = a.tokens[a.tokens.length - 1]
  const spaced = { ...a, tokens: a.tokens.with(-1, { ...last, after: last.after + (b.before ?? '') }) }
  const isField = (line: string): boolean => layers.includes(`sentence:${commentKey(line)}`)
  const comments =
    b.comments?.filter((line) => !OWN_COMMENT.test(line) && !isField(line) && !a.comments?.includes(line)) ?? []
  const joined = compact({
    ...a,
    ...concatenate(spaced, b),
    multiwords: unlessEmpty([...(a.multiwords ?? []), ...mapSpans(b.multiwords ?? [], shift)]),
    comments: unlessEmpty([...(a.comments ?? []), ...comments]),
    tagColumn: a.tagColumn ?? b.tagColumn,
    approved: weakerApprovals(a, b),
    effort: addEfforts(a, b),
    note: joinNotes([a.note, b.note]),
  })
  return acrossLayers(joined, layers, (kind, result, id) => kind.followJoin(a, b, result, id))
}

function checkMerge(first: Sentence, second: Sentence): Refusal | undefined {
  if (first.document !== second.document) {
    return refuse('The sentences belong to different documents.', 'Las oraciones son de documentos distintos.')
  }
  if (hasHeads(first) !== hasHeads(second)) {
    return refuse(
      'Only one of the sentences has dependencies, and merging would break them.',
      'Solo una de las oraciones tiene dependencias, y al unirlas se romperían.',
    )
  }
  if (first.tagColumn && second.tagColumn && first.tagColumn !== second.tagColumn) {
    return refuse(
      'The tags of the two sentences come from different columns.',
      'Las etiquetas de las dos oraciones vienen de columnas distintas.',
    )
  }
}

function partOf(sentence: Sentence, { start, end }: Span): Sentence {
  const { multiwords = [] } = sentence
  const tokens = sentence.tokens.slice(start, end)
  const map: BoundaryMap = (boundary) => Math.min(Math.max(boundary, start), end) - start
  const placeWord = (index: number): number | undefined => (index >= start && index < end ? index - start : undefined)
  // What lies on the cut goes with the word before it.
  const holds = (boundary: number): boolean => (boundary > start || start === 0) && boundary <= end
  const root =
    wordNearestRoot(
      sentence,
      tokens.map((_, at) => start + at),
    ) - start
  const part = compact({
    ...sentence,
    ...renumber(sentence, tokens, placeWord, (boundary) => (holds(boundary) ? boundary - start : undefined), root),
    multiwords: unlessEmpty(mapSpans(multiwords, map)),
  })
  return acrossLayers(part, layersIn(sentence), (kind, result, id) =>
    kind.followSplit(sentence, result, id, { start, end }),
  )
}

function weakerApprovals(first: Sentence, second: Sentence): Sentence['approved'] {
  const weaker = (id: LayerId): Approval | undefined =>
    WEAKEST_FIRST.find((how) => how === first.approved?.[id] || how === second.approved?.[id])
  return first.approved && Object.fromEntries(approvedLayers(first).map((id) => [id, weaker(id)]))
}

function addEfforts({ effort: first }: Sentence, { effort: second }: Sentence): Sentence['effort'] {
  if (!first || !second) return first ?? second
  const byLayer = { ...first.byLayer }
  for (const id of Object.keys(second.byLayer ?? {}) as LayerId[])
    byLayer[id] = (byLayer[id] ?? 0) + (second.byLayer?.[id] ?? 0)
  return {
    approvedAt: Math.max(first.approvedAt, second.approvedAt),
    corrections: first.corrections + second.corrections,
    ...(first.byLayer && second.byLayer && { byLayer }),
  }
}
