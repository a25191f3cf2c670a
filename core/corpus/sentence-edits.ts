// Edits of the segmentation into sentences. The caller gives the results their positions.
import { isRefusal, type Refusal, refuse } from '../base/errors'
import { withdrawKeepingValues } from './approval'
import { concatenate, hasHeads, renumber, wordNearestRoot } from './dependencies'
import { forestOf } from './forest'
import { type BoundaryMap, mapSpans, mapTree, spansOfPhrases } from './reindex'
import { checkWord, compact, joinNotes, omit, unlessEmpty } from './revise'
import { type Approval, type Chunk, isApproved, type Layer, LAYERS, type Sentence } from './sentence'
import { checkSize, tracesOf } from './size'
import { openBoundary } from './spelling'
import type { Tree, TreeNode } from './tree'
import type { Span } from './values'

/** Comments that name a sentence or mark where it starts, which mean nothing once it is part of another. */
const OWN_COMMENT = /^#\s*(?:(?:sent_id|text)\s*=|new(?:doc|par)\b)/
const WRAPPER = /^(?:|ROOT|TOP)$/
const WEAKEST_FIRST: readonly Approval[] = ['unseen', 'imported', 'read']

/** The first half keeps the id, comments and note. A chunk or phrase that is cut stays in both, as a suggestion. */
export function splitSentence(sentence: Sentence, beforeWord: number, newId: string): [Sentence, Sentence] | Refusal {
  if (beforeWord === 0 || checkWord(sentence, beforeWord)) {
    return refuse('A sentence can be split only between two words.', 'Una oración solo se divide entre dos palabras.')
  }
  const opened = openBoundary(sentence, beforeWord)
  if (isRefusal(opened)) return opened
  const source = releaseAcross(opened, beforeWord)
  const second = partOf(source, { start: beforeWord, end: source.tokens.length })
  return [
    partOf(source, { start: 0, end: beforeWord }),
    { ...omit(second, 'before', 'comments', 'note', 'effort', 'position'), id: newId },
  ]
}

/** The result has the first's id. A layer stays approved if both had it so, except the tree, which is now a forest. */
export function mergeSentences(first: Sentence, second: Sentence): Sentence | Refusal {
  const refusal =
    checkMerge(first, second) ??
    checkSize(first.tokens.length + second.tokens.length, tracesOf(first) + tracesOf(second))
  if (refusal) return refusal
  const lost = LAYERS.filter((layer) => layer === 'tree' || !isApproved(first, layer) || !isApproved(second, layer))
  const [a, b] = [withdrawKeepingValues(first, lost), withdrawKeepingValues(second, lost)]
  const shift: BoundaryMap = (boundary) => boundary + a.tokens.length
  const last = a.tokens[a.tokens.length - 1]
  const spaced = { ...a, tokens: a.tokens.with(-1, { ...last, after: last.after + (b.before ?? '') }) }
  const comments = (b.comments ?? []).filter((line) => !OWN_COMMENT.test(line) && !a.comments?.includes(line))
  return compact({
    ...a,
    ...concatenate(spaced, b),
    multiwords: unlessEmpty([...(a.multiwords ?? []), ...mapSpans(b.multiwords ?? [], shift)]),
    chunks: (a.chunks ?? b.chunks) && [...(a.chunks ?? []), ...mapSpans(b.chunks ?? [], shift)],
    tree: (a.tree ?? b.tree) && joinTrees(treeOf(a), mapTree(treeOf(b), shift)),
    comments: unlessEmpty([...(a.comments ?? []), ...comments]),
    tagColumn: a.tagColumn ?? b.tagColumn,
    approved: weakerApprovals(a, b),
    effort: addEfforts(a, b),
    note: joinNotes([a.note, b.note]),
  })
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

/** Hands the chunk and phrases that span the boundary to the model. Their layers lose their approval. */
function releaseAcross(sentence: Sentence, boundary: number): Sentence {
  const isCut = ({ start, end }: Span): boolean => start < boundary && boundary < end
  const cut: Layer[] = sentence.chunks?.some(isCut) ? ['chunks', 'tree'] : ['tree']
  const source = withdrawKeepingValues(sentence, cut)
  const { chunks, tree } = source
  const spans = spansOfPhrases(tree?.forest ?? [])
  const release = (node: TreeNode): TreeNode => {
    const span = node.kind === 'phrase' && spans.get(node)
    return span && isCut(span) ? { ...node, origin: 'model', children: node.children.map(release) } : node
  }
  return {
    ...source,
    chunks: chunks?.map((chunk): Chunk => (isCut(chunk) ? { ...chunk, origin: 'model' } : chunk)),
    tree: tree && { forest: tree.forest.map(release), rejected: tree.rejected?.filter((span) => !isCut(span)) },
  }
}

function partOf(sentence: Sentence, { start, end }: Span): Sentence {
  const { chunks, tree, multiwords = [] } = sentence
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
  return compact({
    ...sentence,
    ...renumber(sentence, tokens, placeWord, (boundary) => (holds(boundary) ? boundary - start : undefined), root),
    multiwords: unlessEmpty(mapSpans(multiwords, map)),
    chunks: chunks && mapSpans(chunks, map),
    tree: tree && mapTree(tree, map, holds),
  })
}

/** The sentence's tree, or its chunks, without a wrapping root, which cannot sit inside a larger tree. */
function treeOf(sentence: Sentence): Tree {
  const forest = forestOf(sentence).flatMap((node) =>
    node.kind === 'phrase' && WRAPPER.test(node.label) ? node.children : [node],
  )
  return { ...sentence.tree, forest }
}

function joinTrees(first: Tree, second: Tree): Tree {
  const rejected = unlessEmpty([...(first.rejected ?? []), ...(second.rejected ?? [])])
  return compact({ forest: [...first.forest, ...second.forest], rejected })
}

function weakerApprovals({ approved: first }: Sentence, { approved: second }: Sentence): Sentence['approved'] {
  if (!first || !second) return undefined
  const weaker = (layer: Layer): Approval | undefined =>
    WEAKEST_FIRST.find((how) => how === first[layer] || how === second[layer])
  return compact({ tags: weaker('tags'), chunks: weaker('chunks') })
}

function addEfforts({ effort: first }: Sentence, { effort: second }: Sentence): Sentence['effort'] {
  if (!first || !second) return first ?? second
  return {
    approvedAt: Math.max(first.approvedAt, second.approvedAt),
    corrections: first.corrections + second.corrections,
  }
}
