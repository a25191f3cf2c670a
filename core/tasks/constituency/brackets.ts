// A forest as the list of its brackets, and back. Lists are in preorder: each bracket comes before those inside it.
import { categoryOf, type Phrase, type TreeNode, wrapperOf } from '../../corpus/tree'
import type { LabelledSpan, Span } from '../../corpus/values'

export interface PlacedPhrase extends Span {
  readonly phrase: Phrase
}

/** A bracket and its children. A number is the index of a word. */
export interface Nested<Bracket> {
  readonly bracket: Bracket
  readonly children: (Nested<Bracket> | number)[]
}

/** Every phrase with its span. A phrase of empty elements alone has `start === end`. */
export function phrasesIn(forest: readonly TreeNode[]): PlacedPhrase[] {
  const found: PlacedPhrase[] = []
  let next = 0
  const visit = (node: TreeNode): void => {
    if (node.kind === 'word') next++
    if (node.kind !== 'phrase') return
    const placed = { phrase: node, start: next, end: next }
    found.push(placed)
    node.children.forEach(visit)
    placed.end = next
  }
  forest.forEach(visit)
  return found
}

/** What a parser learns from a tree: bare categories over words, with no wrapping root and no empty element. */
export function bracketsOf(forest: readonly TreeNode[]): LabelledSpan[] {
  return phrasesIn(wrapperOf(forest)?.children ?? forest)
    .filter(({ phrase, start, end }) => start < end && phrase.label !== '')
    .map(({ phrase, start, end }) => ({ label: categoryOf(phrase.label), start, end }))
}

/** Compares spans for preorder. Sorting is stable, so brackets over the same words keep their order. */
export function outermostFirst(a: Span, b: Span): number {
  return a.start - b.start || b.end - a.end
}

export function nest<Bracket extends Span>(brackets: readonly Bracket[], length: number): Nested<Bracket>['children'] {
  let next = 0
  function childrenOf(start: number, end: number): Nested<Bracket>['children'] {
    const children: Nested<Bracket>['children'] = []
    for (let word = start; word < end;) {
      const bracket = brackets.at(next)
      if (bracket?.start !== word) children.push(word++)
      else {
        next++
        children.push({ bracket, children: childrenOf(word, bracket.end) })
        word = bracket.end
      }
    }
    return children
  }
  return childrenOf(0, length)
}

export function keyOf({ label, start, end }: LabelledSpan): string {
  return `${start} ${end} ${label}`
}
