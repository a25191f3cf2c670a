// Spans and brackets cannot be settled one by one, since two that were chosen apart could cross. So the disputed ones
// are gathered into the smallest regions that can be taken whole from any version.
import { spansOfPhrases } from '../corpus/reindex'
import type { Phrase, TreeNode } from '../corpus/tree'
import type { LabelledSpan, Span } from '../corpus/values'
import type { ProposedValue } from './differences'

/** One annotator's value for a layer of a sentence. */
export type AnnotatorValue<Value> = readonly [annotator: string, value: Value]

export type Settle = <Value>(span: Span, opinions: readonly ProposedValue<Value>[]) => ProposedValue<Value>

type Forest = readonly TreeNode[]

/** The shortest stretches that no span crosses into or out of. */
export function regionsOf(spans: readonly Span[]): Span[] {
  const regions: Span[] = []
  for (const { start, end } of spans.toSorted((a, b) => a.start - b.start)) {
    const last = regions.at(-1)
    if (last && start < last.end) regions[regions.length - 1] = { start: last.start, end: Math.max(end, last.end) }
    else regions.push({ start, end })
  }
  return regions
}

/** An outer span that all have is no question, so what lies inside it is asked about apart. */
export function reconcileSpans(
  words: readonly string[],
  versions: readonly AnnotatorValue<readonly LabelledSpan[]>[],
  settle: Settle,
): LabelledSpan[] {
  return regionsOf(versions.flatMap(([, spans]) => spans)).flatMap((region) => {
    const parts = versions.map(
      ([annotator, spans]) =>
        [annotator, spans.filter(({ start }) => start >= region.start && start < region.end)] as const,
    )
    const outer = parts[0][1].at(0)
    const isShared = (span?: LabelledSpan): boolean =>
      span?.label === outer?.label && span?.start === region.start && span.end === region.end
    if (outer && parts.every(([, [first]]) => isShared(first))) {
      const inner = parts.map(([annotator, spans]) => [annotator, spans.slice(1)] as const)
      return [outer, ...reconcileSpans(words, inner, settle)]
    }
    const opinions = parts.map(([annotator, value]) => {
      const pieces = words.slice(region.start, region.end)
      for (const { label, start, end } of value.toReversed()) {
        pieces[start - region.start] = `[${label} ${pieces[start - region.start]}`
        pieces[end - 1 - region.start] += ']'
      }
      return { annotator, value, text: pieces.join(' ') }
    })
    return settle(region, opinions).value
  })
}

class TreeReconciler {
  private readonly spans: ReadonlyMap<Phrase, Span>

  constructor(
    private readonly words: readonly string[],
    forests: readonly Forest[],
    private readonly settle: Settle,
  ) {
    this.spans = new Map(forests.flatMap((forest) => [...spansOfPhrases(forest)]))
  }

  /** Cuts lists of siblings wherever all of them have a boundary, and settles each piece by itself. */
  siblings(versions: readonly AnnotatorValue<Forest>[], { start, end }: Span): TreeNode[] {
    const ends = versions.map(([, nodes]) => nodes.map((node) => this.endOf(node)))
    const cuts = ends[0].filter((cut) => cut >= 0 && cut < end && ends.every((own) => own.includes(cut)))
    const bounds = [start, ...cuts, end]
    return bounds.slice(1).flatMap((to, piece) => {
      const from = bounds[piece]
      const pieces = versions.map(([annotator, nodes], version): AnnotatorValue<Forest> => {
        const after = (cut: number): number => ends[version].indexOf(cut) + 1
        return [annotator, nodes.slice(piece > 0 ? after(from) : 0, to < end ? after(to) : undefined)]
      })
      return this.piece(pieces, { start: from, end: to })
    })
  }

  /** Where a node's words end, or -1 if it has none. */
  private endOf(node: TreeNode): number {
    if (node.kind !== 'phrase') return node.kind === 'word' ? node.index + 1 : -1
    const { start = 0, end = 0 } = this.spans.get(node) ?? {}
    return start < end ? end : -1
  }

  private find(nodes: Forest, wanted: Phrase): Phrase | undefined {
    const { start, end } = this.spans.get(wanted) ?? {}
    for (const node of nodes) {
      if (node.kind !== 'phrase') continue
      const span = this.spans.get(node)
      const found =
        node.label === wanted.label && span?.start === start && span?.end === end
          ? node
          : this.find(node.children, wanted)
      if (found) return found
    }
  }

  private piece(versions: readonly AnnotatorValue<Forest>[], span: Span): TreeNode[] {
    /** The children of each version's phrase with the same label and span, if every version has one. */
    const shared = (phrase: Phrase): AnnotatorValue<Forest>[] | undefined => {
      const counterparts = versions.flatMap(([annotator, nodes]): AnnotatorValue<Forest>[] => {
        const counterpart = this.endOf(phrase) < 0 ? undefined : this.find(nodes, phrase)
        return counterpart ? [[annotator, counterpart.children]] : []
      })
      return counterparts.length === versions.length ? counterparts : undefined
    }
    const tops = versions.flatMap(([, nodes]) => (nodes.length === 1 && nodes[0].kind === 'phrase' ? [nodes[0]] : []))
    if (tops.length === versions.length && !tops.some(shared)) {
      const text = this.words.slice(span.start, span.end).join(' ')
      const labels = tops.map(({ label }, at) => ({
        annotator: versions[at][0],
        value: label,
        text: `(${label} ${text})`,
      }))
      const label = this.settle(span, labels).value
      const children = this.siblings(
        tops.map((top, at) => [versions[at][0], top.children]),
        span,
      )
      return [{ kind: 'phrase', label, origin: 'person', children }]
    }
    // What lies within a phrase that all have is a question of its own, so it is left out of this one.
    const shape = (node: TreeNode): string => {
      if (node.kind !== 'phrase') return node.kind === 'word' ? this.words[node.index] : node.form
      const { start, end } = this.spans.get(node) ?? span
      return `(${node.label} ${(shared(node) ? this.words.slice(start, end) : node.children.map(shape)).join(' ')})`
    }
    const expand = (node: TreeNode): TreeNode => {
      if (node.kind !== 'phrase') return node
      const counterparts = shared(node)
      const children = counterparts
        ? this.siblings(counterparts, this.spans.get(node) ?? span)
        : node.children.map(expand)
      return { ...node, origin: 'person', children }
    }
    const opinions = versions.map(([annotator, value]) => ({ annotator, value, text: value.map(shape).join(' ') }))
    return this.settle(span, opinions).value.map(expand)
  }
}

export function reconcileTrees(
  words: readonly string[],
  versions: readonly AnnotatorValue<Forest>[],
  settle: Settle,
): TreeNode[] {
  const reconciler = new TreeReconciler(
    words,
    versions.map(([, forest]) => forest),
    settle,
  )
  return reconciler.siblings(versions, { start: 0, end: words.length })
}
