// Heads are settled word by word. Two that were chosen apart could make a cycle or a second root, so an arc is offered
// only if the versions' remaining arcs can still complete it to a tree.
import type { DependencyArc } from '../corpus/layers/dependency'
import type { AnnotatorValue, Settle } from './reconcile-spans'

/** Whether one of the heads can be picked for each word so that they make one tree with one root. */
export function allowsTree(heads: readonly (readonly number[])[]): boolean {
  const dependents = Array.from({ length: heads.length + 1 }, (): number[] => [])
  heads.forEach((own, word) => own.forEach((head) => dependents[head]?.push(word + 1)))
  return dependents[0].some((root) => {
    const reached = new Set([root])
    for (const word of reached) for (const dependent of dependents[word]) reached.add(dependent)
    return reached.size === heads.length
  })
}

export function describeArc({ head, relation }: DependencyArc, words: readonly string[]): string {
  return `${relation || '_'} ← ${head > 0 ? `${words[head - 1]} (${head})` : '0'}`
}

/** Nothing if no tree can be made of the versions' arcs. */
export function reconcileArcs(
  words: readonly string[],
  versions: readonly AnnotatorValue<readonly DependencyArc[]>[],
  settle: Settle,
): DependencyArc[] | undefined {
  const heads = words.map((_, word) => [...new Set(versions.map(([, arcs]) => arcs[word].head))])
  if (!allowsTree(heads)) return
  return words.map((_, word) => {
    const possible = heads[word].filter((head, _, all) => all.length === 1 || allowsTree(heads.with(word, [head])))
    const opinions = versions
      .filter(([, arcs]) => possible.includes(arcs[word].head))
      .map(([annotator, arcs]) => ({ annotator, value: arcs[word], text: describeArc(arcs[word], words) }))
    const { value } = settle({ start: word, end: word + 1 }, opinions)
    heads[word] = [value.head]
    return { ...value, origin: 'person' }
  })
}
