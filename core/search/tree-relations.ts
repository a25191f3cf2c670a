// Trees as Tregex sees them, where a word is a node under its tag, and the relations between their nodes.
import type { Sentence } from '../corpus/sentence'
import { type OutlineNode, outlineOfForest } from '../corpus/tree-outline'
import type { Span } from '../corpus/values'

export interface TregexNode {
  readonly label: string
  readonly parent: TregexNode | undefined
  readonly children: TregexNode[]
  /** The node's range of leaves, empty elements included. */
  readonly from: number
  to: number
  readonly words: Span
  /** A phrase's id in the outline. */
  readonly phrase: number | undefined
}

/** Every node of the sentence's tree, each before its children. */
export function nodesOf({ tree, tokens }: Sentence): TregexNode[] {
  const nodes: TregexNode[] = []
  let leaves = 0
  const add = (label: string, words: Span, parent?: TregexNode, phrase?: number): TregexNode => {
    const node: TregexNode = { label, parent, children: [], from: leaves, to: leaves + 1, words, phrase }
    parent?.children.push(node)
    nodes.push(node)
    return node
  }
  const visit = (place: OutlineNode, parent?: TregexNode): void => {
    const { node } = place
    if (node.kind === 'phrase') {
      const phrase = add(node.label, place, parent, place.id)
      for (const child of place.children) visit(child, phrase)
      phrase.to = leaves
      return
    }
    const [tag = '', form] =
      node.kind === 'word' ? [tokens[node.index].tag?.value, tokens[node.index].form] : [node.tag, node.form]
    add(form, place, add(tag, place, parent))
    leaves++
  }
  if (tree) for (const root of outlineOfForest(tree.forest)[0].children) visit(root)
  return nodes
}

/** The nodes B for which `A relation B` holds. */
export type TregexRelation = (a: TregexNode, all: readonly TregexNode[]) => readonly TregexNode[]

const child =
  (rank: number): TregexRelation =>
  ({ children }) => {
    const found = children.at(rank > 0 ? rank - 1 : rank)
    return found && rank !== 0 ? [found] : []
  }
const onlyChild: TregexRelation = ({ children }) => (children.length === 1 ? children : [])
const upwards =
  (down: TregexRelation): TregexRelation =>
  (a, all) =>
    a.parent && down(a.parent, all).includes(a) ? [a.parent] : []
const repeatedly =
  (step: TregexRelation): TregexRelation =>
  (a, all) => {
    const reached = [...step(a, all)]
    for (const node of reached) reached.push(...step(node, all))
    return reached
  }
const among =
  (holds: (a: TregexNode, b: TregexNode) => boolean): TregexRelation =>
  (a, all) =>
    all.filter((b) => holds(a, b))
const sisters =
  (holds: (a: TregexNode, b: TregexNode) => boolean): TregexRelation =>
  (a) =>
    a.parent?.children.filter((b) => holds(a, b)) ?? []

const RELATIONS = new Map<string, TregexRelation>([
  ['$', sisters((a, b) => a !== b)],
  ['==', (a) => [a]],
])
const DOWNWARDS: Record<string, TregexRelation> = {
  '': ({ children }) => children,
  ',': child(1),
  '-': child(-1),
  '`': child(-1),
  ':': onlyChild,
}
for (const [mark, down] of Object.entries(DOWNWARDS)) {
  RELATIONS.set(`<${mark}`, down).set(`<<${mark}`, repeatedly(down))
  RELATIONS.set(`>${mark}`, upwards(down)).set(`>>${mark}`, repeatedly(upwards(down)))
}
const ORDERS: [mark: string, ofSisters: string, holds: (a: TregexNode, b: TregexNode) => boolean][] = [
  ['.', '+', (a, b) => a.to === b.from],
  ['..', '++', (a, b) => a.to <= b.from],
  [',', '-', (a, b) => b.to === a.from],
  [',,', '--', (a, b) => b.to <= a.from],
]
for (const [mark, ofSisters, holds] of ORDERS)
  RELATIONS.set(mark, among(holds)).set(`$${mark}`, sisters(holds)).set(`$${ofSisters}`, sisters(holds))

export function relationNamed(symbol: string): TregexRelation | undefined {
  const [, direction, rank] = /^([<>])(-?\d+)$/.exec(symbol) ?? []
  if (!direction) return RELATIONS.get(symbol)
  return direction === '<' ? child(Number(rank)) : upwards(child(Number(rank)))
}
