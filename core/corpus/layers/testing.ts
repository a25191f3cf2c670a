// Random sentences with a layer of every kind. For tests.
import fc from 'fast-check'
import type { Sentence } from '../sentence'
import type { TreeNode } from '../tree'
import { type LabelledSpan, ORIGINS } from '../values'
import { mapArcs } from './dependency'
import type { LayerDefinition } from './layer'
import { withSentenceField } from './sentence-field'
import { withSpans } from './spans'
import { mapField } from './word-field'

const LABELS = ['A', 'B', 'C']
const labels = LABELS.map((name) => ({ name }))

export const EVERY_LAYER: readonly LayerDefinition[] = [
  { id: 'tags' },
  { id: 'lemmas', values: 'text' },
  { id: 'word:Gloss', values: 'text' },
  { id: 'word:Class', labels },
  { id: 'chunks' },
  { id: 'spans:Names', labels, nested: true },
  { id: 'tree' },
  { id: 'dependencies', labels },
  { id: 'sentence:text_en' },
]

/** Each value starts with `mark`, so that a test can search for values that should be gone. */
export function layeredSentences(mark = '', id = 's1'): fc.Arbitrary<Sentence> {
  const numbers = fc.infiniteStream(fc.nat())
  return fc.tuple(fc.integer({ min: 2, max: 7 }), numbers, fc.boolean()).map(([length, stream, isApproved]) => {
    const below = (limit: number): number => stream.next().value % limit
    const label = (): string => mark + LABELS[below(LABELS.length)]
    const origin = ORIGINS[below(ORIGINS.length)]
    const spansIn = (from: number, to: number, nested: boolean): LabelledSpan[] => {
      const start = from + below(to - from)
      const end = start + 1 + below(to - start)
      const inner = nested && end - start > 1 ? spansIn(start, end - 1, true) : []
      return [{ start, end, label: label() }, ...inner, ...(end < to && below(2) ? spansIn(end, to, nested) : [])]
    }
    const nodeOver = (start: number, end: number): TreeNode => {
      if (end - start === 1) return { kind: 'word', index: start }
      const cut = start + 1 + below(end - start - 1)
      return { kind: 'phrase', label: label(), origin, children: [nodeOver(start, cut), nodeOver(cut, end)] }
    }
    const tokens = Array.from({ length }, (_, at) => ({ form: below(5) ? `word${at}` : ',', after: ' ' }))
    let sentence: Sentence = { id, tokens, tree: { forest: [nodeOver(0, length)] } }
    for (const field of ['tags', 'lemmas', 'word:Gloss', 'word:Class'] as const) {
      sentence = mapField(sentence, field, () => ({ value: label(), origin }))
    }
    sentence = withSpans(sentence, 'chunks', spansIn(0, length, false), origin)
    sentence = withSpans(sentence, 'spans:Names', spansIn(0, length, true), origin)
    sentence = mapArcs(sentence, (_, word) => ({ head: word && 1 + below(word), relation: label(), origin }))
    sentence = withSentenceField(sentence, 'sentence:text_en', `${label()} ${label()}`)
    const approvable = ['tags', 'word:Gloss', 'word:Class', 'chunks', 'spans:Names', 'tree', 'dependencies']
    return isApproved ? { ...sentence, approved: Object.fromEntries(approvable.map((one) => [one, 'read'])) } : sentence
  })
}
