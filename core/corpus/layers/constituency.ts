// A constituency layer is a tree over all the words, or a forest until it is complete.
import { forestOf } from '../forest'
import { mapTree, spansOfPhrases } from '../reindex'
import { compact, omit, unlessEmpty } from '../revise'
import type { Sentence } from '../sentence'
import { MOST_TREE_DEPTH } from '../size'
import type { Phrase, Tree, TreeNode } from '../tree'
import { joinLabel, splitLabel } from '../tree-labels'
import type { Origin, Span } from '../values'
import type { LayerKind } from './kind'

const WRAPPER = /^(?:|ROOT|TOP)$/
/** Twice what readers accept, since edits may deepen a tree. Deeper ones would overflow the stack. */
const MOST_DEPTH = 2 * MOST_TREE_DEPTH

const phrasesOf = ({ tree }: Sentence): Phrase[] => [...spansOfPhrases(tree?.forest ?? []).keys()]
const originsIn = (sentence: Sentence): Origin[] => phrasesOf(sentence).map(({ origin }) => origin)
const cuts = ({ start, end }: Span, boundary: number): boolean => start < boundary && boundary < end

function withTree(sentence: Sentence, tree: Tree | undefined): Sentence {
  return tree ? { ...sentence, tree } : omit(sentence, 'tree')
}

/** Replaces each phrase, from the words up. `map` gets the old phrase and its new children. */
function mapPhrases(
  sentence: Sentence,
  map: (phrase: Phrase, children: TreeNode[]) => TreeNode | TreeNode[],
): Sentence {
  const visit = (node: TreeNode): TreeNode | TreeNode[] =>
    node.kind === 'phrase' ? map(node, node.children.flatMap(visit)) : node
  return sentence.tree
    ? withTree(sentence, { ...sentence.tree, forest: sentence.tree.forest.flatMap(visit) })
    : sentence
}

function mapOrigins(sentence: Sentence, map: (origin: Origin) => Origin): Sentence {
  return mapPhrases(sentence, (phrase, children) => ({ ...phrase, origin: map(phrase.origin), children }))
}

/** Renames a function tag, or removes it if `to` is empty. */
export function relabelRole(sentence: Sentence, from: string, to: string): Sentence {
  return mapPhrases(sentence, (phrase, children) => {
    const parts = splitLabel(phrase.label)
    if (!parts.roles.includes(from)) return { ...phrase, children }
    const roles = [...new Set(parts.roles.map((role) => (role === from ? to : role)))].filter(Boolean)
    return { ...phrase, label: joinLabel({ ...parts, roles }), children }
  })
}

export function rolesIn(sentence: Sentence): string[] {
  return phrasesOf(sentence).flatMap(({ label }) => splitLabel(label).roles)
}

/** The sentence's tree, or its chunks, without a wrapping root, which cannot sit inside a larger tree. */
function unwrapped(sentence: Sentence): Tree {
  const forest = forestOf(sentence).flatMap((node) =>
    node.kind === 'phrase' && WRAPPER.test(node.label) ? node.children : [node],
  )
  return { ...sentence.tree, forest }
}

export const constituency: LayerKind = {
  layersIn: ({ tree }) => (tree ? ['tree'] : []),
  isComplete: ({ tree }) => tree !== undefined,
  whyIncomplete: ({ tree }) =>
    tree ? undefined : { en: 'The sentence has no tree yet.', es: 'La oración aún no tiene árbol.' },
  isSound({ tree, tokens }) {
    let leaves = 0
    const isInOrder = (node: TreeNode, depth: number): boolean => {
      if (node.kind !== 'phrase') return node.kind === 'empty' || node.index === leaves++
      return depth <= MOST_DEPTH && node.children.every((child) => isInOrder(child, depth + 1))
    }
    return !tree || (tree.forest.every((node) => isInOrder(node, 0)) && leaves === tokens.length)
  },
  fingerprint: ({ tree }) =>
    JSON.stringify(tree?.forest ?? null, (key, value: unknown) => (key === 'origin' ? undefined : value)),
  labelsIn: (sentence) => phrasesOf(sentence).map(({ label }) => splitLabel(label).category),
  originsIn,
  countCorrections: (sentence) => originsIn(sentence).filter((origin) => origin === 'person').length,

  blank: (sentence) => withTree(sentence, undefined),
  copy: ({ tree }, _, target) => withTree(target, tree),
  mapOrigins: (sentence, _, map) => mapOrigins(sentence, map),
  pin: (sentence, _, pinned) => mapOrigins(sentence, (origin) => (origin === 'imported' ? origin : pinned)),
  withoutSuggestions: (sentence) =>
    sentence.tree && originsIn(sentence).every((origin) => origin === 'model') ? omit(sentence, 'tree') : sentence,
  // A deleted phrase leaves its children in its place.
  relabel(sentence, _, from, to) {
    const { tree } = mapPhrases(sentence, (phrase, children) => {
      const parts = splitLabel(phrase.label)
      if (parts.category !== from) return { ...phrase, children }
      return to ? { ...phrase, label: joinLabel({ ...parts, category: to }), children } : children
    })
    const rejected = tree?.rejected?.flatMap((span) => (span.label !== from ? span : to ? { ...span, label: to } : []))
    return withTree(sentence, tree && compact({ ...tree, rejected }))
  },

  isOutdatedBy: ({ tree }, _, change) =>
    [...spansOfPhrases(tree?.forest ?? []).values()].some(({ start, end }) => cuts(change, start) || cuts(change, end)),
  followWords: ({ tree }, after, _, { boundaries }) => withTree(after, tree && mapTree(tree, boundaries)),
  isCutAt: () => true,
  // A phrase that is cut stays in both parts, as a suggestion.
  followSplit(whole, part, _, { start, end }) {
    const isCut = (span: Span | undefined): boolean => !!span && (cuts(span, start) || cuts(span, end))
    const spans = spansOfPhrases(whole.tree?.forest ?? [])
    const { tree } = mapPhrases(whole, (phrase, children) => ({
      ...phrase,
      origin: isCut(spans.get(phrase)) ? 'model' : phrase.origin,
      children,
    }))
    if (!tree) return part
    const clip = (boundary: number): number => Math.min(Math.max(boundary, start), end) - start
    // An empty element on the cut goes with the word before it.
    const holds = (boundary: number): boolean => (boundary > start || start === 0) && boundary <= end
    return withTree(part, mapTree({ ...tree, rejected: tree.rejected?.filter((span) => !isCut(span)) }, clip, holds))
  },
  survivesJoin: false,
  followJoin(first, second, joined) {
    const [a, b] = [unwrapped(first), mapTree(unwrapped(second), (boundary) => boundary + first.tokens.length)]
    const rejected = unlessEmpty([...(a.rejected ?? []), ...(b.rejected ?? [])])
    return withTree(joined, compact({ forest: [...a.forest, ...b.forest], rejected }))
  },
}
