// Edits of a sentence's tree. Nodes are named by their ids in `outlineOf(sentence)`. No edit changes the words, and a
// sentence with no tree starts from its chunks. Moves are in tree-moves.ts.
import { type Refusal, refuse } from '../base/errors'
import { isApproved, isPinned, type Sentence } from './sentence'
import { checkSize, tracesOf } from './size'
import type { TreeNode } from './tree'
import { joinLabel, type LabelParts, splitLabel } from './tree-labels'
import {
  ancestorsOf,
  contains,
  nameOf,
  type NodeRange,
  nodesIn,
  type OutlineNode,
  outlineOf,
  outlineOfForest,
} from './tree-outline'
import { NO_SUCH_NODE, pinned, quoteWords, rewrite, withChildren, withForest } from './tree-rewrite'

const NOT_A_PHRASE = refuse('Select a phrase: this is a word.', 'Selecciona un sintagma: esto es una palabra.')
const WORDS_STAY = refuse(
  'Words cannot be removed from a tree. Select a phrase.',
  'Las palabras no se pueden quitar de un árbol. Selecciona un sintagma.',
)
export const TREE_IS_APPROVED = refuse(
  'The tree is approved. Withdraw the approval first.',
  'El árbol está aprobado. Retira antes la aprobación.',
)

function checkLabel(label: string): Refusal | undefined {
  if (/^[^\s()]+$/.test(label)) return
  return refuse(
    'A label cannot be empty or have spaces or parentheses.',
    'Una etiqueta no puede estar vacía ni llevar espacios ni paréntesis.',
  )
}

/**
 * Puts the selected nodes under a new one. Branches cannot cross: a suggested phrase that is only partly selected
 * is removed, and a pinned phrase makes the edit refuse.
 */
export function groupNodes(sentence: Sentence, range: NodeRange, label: string): Sentence | Refusal {
  const outline = outlineOf(sentence)
  const nodes = nodesIn(outline, range)
  if (nodes.length === 0) return NO_SUCH_NODE
  const refusal = checkLabel(label)
  if (refusal) return refusal
  const crossed = nodes.flatMap(ancestorsOf).filter((above) => !nodes.every((place) => contains(above, place)))
  const firm = crossed.find(({ node }) => node.kind === 'phrase' && isPinned(sentence, 'tree', node))
  if (firm) {
    const [name, words] = [nameOf(firm), quoteWords(sentence, firm.start, firm.end)]
    return refuse(
      `Branches cannot cross: the selection takes only part of ${name} “${words}”.`,
      `Las ramas no pueden cruzarse: la selección toma solo una parte de ${name} «${words}».`,
    )
  }
  const phrase: TreeNode = { kind: 'phrase', label, origin: 'person', children: nodes.map(({ node }) => node) }
  const forest = rewrite(outline, (place, children) => {
    if (nodes.includes(place)) return place === nodes[0] ? [phrase] : []
    if (crossed.includes(place)) return children.flat()
  })
  return withForest(sentence, forest)
}

function remove(sentence: Sentence, places: readonly OutlineNode[]): Sentence | Refusal {
  if (places.length === 0) return NO_SUCH_NODE
  const gone = new Set(places.filter(({ node }) => node.kind !== 'word'))
  if (gone.size === 0) return WORDS_STAY
  const forest = rewrite(outlineOf(sentence), (place, children) => (gone.has(place) ? children.flat() : undefined))
  return withForest(sentence, forest, places)
}

/** Removes the selected phrases, whose children take their place, and the selected empty elements. */
export function ungroupNodes(sentence: Sentence, range: NodeRange): Sentence | Refusal {
  return remove(sentence, nodesIn(outlineOf(sentence), range))
}

function subtreesIn(sentence: Sentence, range: NodeRange): OutlineNode[] {
  const outline = outlineOf(sentence)
  return nodesIn(outline, range).flatMap(({ id, last }) => outline.slice(id, last + 1))
}

/** Removes the selected nodes and all that is under them, but for the words. */
export function deleteNodes(sentence: Sentence, range: NodeRange): Sentence | Refusal {
  return remove(sentence, subtreesIn(sentence, range))
}

function rename(sentence: Sentence, names: ReadonlyMap<OutlineNode, string>): Sentence {
  const forest = rewrite(outlineOf(sentence), (place, children) => {
    const [name, { node }] = [names.get(place), place]
    if (name === undefined || node.kind === 'word') return
    if (node.kind === 'empty') return [{ ...node, form: name }]
    return [{ ...node, label: name, origin: 'person', children: children.flat() }]
  })
  return withForest(sentence, forest, [...names.keys()])
}

const revised = (place: OutlineNode, changes: Partial<LabelParts>): [OutlineNode, string] => [
  place,
  joinLabel({ ...splitLabel(nameOf(place)), ...changes }),
]

function namedPlace(sentence: Sentence, id: number): OutlineNode | Refusal {
  const [place] = nodesIn(outlineOf(sentence), [id, id])
  return !place ? NO_SUCH_NODE : place.node.kind === 'word' ? NOT_A_PHRASE : place
}

/** Sets a phrase's label or an empty element's form. A bare category keeps the roles and indices that were there. */
export function relabelNode(sentence: Sentence, id: number, label: string): Sentence | Refusal {
  const place = checkLabel(label) ?? namedPlace(sentence, id)
  if ('refused' in place) return place
  const isBare = splitLabel(label).category === label
  return rename(sentence, new Map([isBare ? revised(place, { category: label }) : [place, label]]))
}

/** Sets the whole label, so a bare category removes the roles and indices that were there. */
export function replaceLabel(sentence: Sentence, id: number, label: string): Sentence | Refusal {
  const place = checkLabel(label) ?? namedPlace(sentence, id)
  return 'refused' in place ? place : rename(sentence, new Map([[place, label]]))
}

/** Gives a phrase a function tag or other role, or takes it away if it has it. */
export function toggleRole(sentence: Sentence, id: number, role: string): Sentence | Refusal {
  const place = namedPlace(sentence, id)
  if ('refused' in place) return place
  const { category, roles } = splitLabel(nameOf(place))
  if (place.node.kind !== 'phrase' || !category) {
    return refuse('Only a phrase with a label takes roles.', 'Solo un sintagma con etiqueta admite funciones.')
  }
  if (!/^(?!\d+$)[^\s()=-]+$/.test(role)) {
    return refuse(
      'A role cannot be a number, or have spaces, parentheses, “-” or “=”.',
      'Una función no puede ser un número ni llevar espacios, paréntesis, «-» o «=».',
    )
  }
  const toggled = roles.includes(role) ? roles.filter((other) => other !== role) : [...roles, role]
  return rename(sentence, new Map([revised(place, { roles: toggled })]))
}

/** Gives two nodes the same index: the one that either has, or else the first that is free. */
export function coindexNodes(sentence: Sentence, [first, second]: NodeRange): Sentence | Refusal {
  const [a, b] = [namedPlace(sentence, first), namedPlace(sentence, second)]
  if ('refused' in a) return a
  if ('refused' in b) return b
  if (a === b || !nameOf(a) || !nameOf(b)) {
    return refuse('An index links two nodes with labels.', 'Un índice enlaza dos nodos con etiqueta.')
  }
  const parts = outlineOf(sentence).map((place) => splitLabel(nameOf(place)))
  const used = new Set(parts.flatMap(({ index, gap }) => [index, gap]))
  let free = 1
  while (used.has(String(free))) free++
  const index = parts[a.id].index ?? parts[b.id].index ?? String(free)
  return rename(sentence, new Map([revised(a, { index }), revised(b, { index })]))
}

/** The other nodes that share an index with this one. */
export function coindexedWith(sentence: Sentence, id: number): OutlineNode[] {
  const indices = (place: OutlineNode): string[] => {
    const { index, gap } = splitLabel(nameOf(place))
    return [index ?? [], gap ?? []].flat()
  }
  const outline = outlineOf(sentence)
  const own = indices(outline[id])
  if (own.length === 0) return []
  return outline.filter((place) => place.id !== id && indices(place).some((index) => own.includes(index)))
}

/** Takes a node's indices away, and those of a partner that would be left alone. */
export function removeIndex(sentence: Sentence, id: number): Sentence | Refusal {
  const place = namedPlace(sentence, id)
  if ('refused' in place) return place
  const { index, gap } = splitLabel(nameOf(place))
  if (!index && !gap) return refuse('This node has no index.', 'Este nodo no tiene índice.')
  const lonely = coindexedWith(sentence, id).filter((partner) => coindexedWith(sentence, partner.id).length === 1)
  return rename(sentence, new Map([place, ...lonely].map((one) => revised(one, { index: undefined, gap: undefined }))))
}

/** Adds a trace or other empty element as a sibling of a node. */
export function insertEmpty(
  sentence: Sentence,
  id: number,
  side: 'before' | 'after',
  form: string,
): Sentence | Refusal {
  const outline = outlineOf(sentence)
  if (!outline[id]?.parent) return NO_SUCH_NODE
  const empty: TreeNode = { kind: 'empty', tag: '-NONE-', form }
  const forest = rewrite(outline, (place, children) => {
    if (place.id === id) return side === 'before' ? [empty, place.node] : [place.node, empty]
    // The phrase that is given an empty element must outlive the next parse.
    if (place === outline[id].parent) return withChildren(place, children.flat()).map(pinned)
  })
  return checkLabel(form) ?? checkSize(sentence.tokens.length, tracesOf(sentence) + 1) ?? withForest(sentence, forest)
}

/** Confirms the selected phrases and all those under them, so that no parser changes them. */
export function pinNodes(sentence: Sentence, range: NodeRange): Sentence | Refusal {
  const chosen = new Set(subtreesIn(sentence, range))
  if (![...chosen].some(({ node }) => node.kind === 'phrase')) return NOT_A_PHRASE
  const forest = rewrite(outlineOf(sentence), (place, children) =>
    chosen.has(place) ? withChildren(place, children.flat()).map(pinned) : undefined,
  )
  return withForest(sentence, forest)
}

/** Hands the selected subtrees back to the parser, and forgets the brackets that were deleted among their words. */
export function releaseNodes(sentence: Sentence, range: NodeRange): Sentence | Refusal {
  if (isApproved(sentence, 'tree')) return TREE_IS_APPROVED
  const places = subtreesIn(sentence, range)
  if (places.length === 0) return NO_SUCH_NODE
  const chosen = new Set(places)
  const forest = rewrite(outlineOf(sentence), (place, children) =>
    chosen.has(place) && place.node.kind === 'phrase'
      ? [{ ...place.node, origin: 'model', children: children.flat() }]
      : undefined,
  )
  const [from, to] = [places[0].start, places[places.length - 1].end]
  const rejected = sentence.tree?.rejected?.filter(({ start, end }) => start < from || end > to)
  return withForest({ ...sentence, tree: { forest, rejected } }, forest)
}

/** Takes a forest that a person wrote over the same words. Brackets that were already there keep their origins. */
export function replaceForest(sentence: Sentence, forest: readonly TreeNode[]): Sentence | Refusal {
  const [before, after] = [outlineOf(sentence), outlineOfForest(forest)]
  const isInOrder = after.every(({ node, start }) => node.kind !== 'word' || node.index === start)
  if (!isInOrder || after[0].end !== sentence.tokens.length) {
    return refuse(
      'The words of the tree are not those of the sentence.',
      'Las palabras del árbol no son las de la oración.',
    )
  }
  const keyOf = (place: OutlineNode): string => `${place.start} ${place.end} ${nameOf(place)}`
  const origins = new Map(
    before.slice(1).flatMap((old) => (old.node.kind === 'phrase' ? [[keyOf(old), old.node.origin]] : [])),
  )
  const kept = rewrite(after, (place, children) =>
    withChildren(place, children.flat()).map((node) =>
      node.kind === 'phrase' ? { ...node, origin: origins.get(keyOf(place)) ?? 'person' } : node,
    ),
  )
  return withForest(sentence, kept, before)
}
