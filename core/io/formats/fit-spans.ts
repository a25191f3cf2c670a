import { inSpanOrder } from '../../corpus/layers/spans'
import type { LabelledSpan } from '../../corpus/values'

/** The spans that one layer can hold: none crosses or repeats another. The earlier and then the longer span stays. */
export function fitSpans(spans: readonly LabelledSpan[], nested: boolean): LabelledSpan[] {
  const open: LabelledSpan[] = []
  return spans.toSorted(inSpanOrder).filter((span) => {
    while (open.length > 0 && open[open.length - 1].end <= span.start) open.pop()
    const outer = open.at(-1)
    const fits = !outer || (nested && span.end <= outer.end && inSpanOrder(outer, span) !== 0)
    if (fits) open.push(span)
    return fits
  })
}
