// The same words between the same neighbours, annotated in two ways, are often an error: the variation n-grams of
// Dickinson and Meurers (2003).
import type { Sentence } from '../corpus/sentence'
import type { LabelledSpan, Span } from '../corpus/values'
import type { WordLocation } from './suspect'

interface LabelCount {
  readonly label: string
  count: number
  /** Up to two examples, since the first may be the suspected error itself. */
  readonly places: WordLocation[]
}

function contextOf({ tokens }: Sentence, { start, end }: Span, neighbours: number): string {
  let text = ''
  for (let word = start - neighbours; word < end + neighbours; word++) text += `${tokens[word]?.form ?? ''}\t`
  return text
}

/** How each sequence of words has been labelled in each of its contexts. */
export class VariationIndex {
  private readonly uses = new Map<string, LabelCount[]>()

  /** With no `neighbours`, only the words themselves must be the same. */
  constructor(private readonly neighbours = 1) {}

  add(sentence: Sentence, index: number, span: LabelledSpan): void {
    const context = contextOf(sentence, span, this.neighbours)
    let known = this.uses.get(context)
    if (!known) this.uses.set(context, (known = []))
    let uses = known.find(({ label }) => label === span.label)
    if (!uses) known.push((uses = { label: span.label, count: 0, places: [] }))
    if (uses.count++ < 2) uses.places.push({ sentence: index, start: span.start })
  }

  /** The labels that the span's words have in this context, the span's own included. */
  of(sentence: Sentence, span: Span): readonly Readonly<LabelCount>[] {
    return this.uses.get(contextOf(sentence, span, this.neighbours)) ?? []
  }
}
