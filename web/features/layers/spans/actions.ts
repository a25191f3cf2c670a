import { isRefusal, type Refusal } from '../../../../core/base/errors'
import type { LayerDefinition } from '../../../../core/corpus/layers/layer'
import { spansOf } from '../../../../core/corpus/layers/spans'
import { overlap } from '../../../../core/corpus/revise'
import type { Sentence } from '../../../../core/corpus/sentence'
import { moveSpanEdge, releaseSpans, removeSpan, setSpan } from '../../../../core/corpus/span-edits'
import { moveToWord, useCursor } from '../../../project/cursor'
import { stepInWords } from '../../../workspace/direction'
import type { SpanEdge } from '../../../workspace/layer-editor'
import { reviseSentence, selectedWords, shownSentence, targetWords, wordsIn } from '../../../workspace/open-sentence'
import { t, worded } from './messages'
import { isSameSpan, selectSpan, spanAt, wordsToLabel } from './target'

/** Selects the innermost span at the cursor, and when repeated the span around it. */
export function selectEnclosing(layer: LayerDefinition): void {
  const [words, selection] = [targetWords(), selectedWords()]
  const enclosing = spansOf(shownSentence(), layer.id)?.findLast(
    (span) => span.start <= words.start && words.end <= span.end && !isSameSpan(span, selection),
  )
  selectSpan(layer, enclosing ?? words)
}

/** Labels the words, and moves on to the word after them. */
export function applyLabel(layer: LayerDefinition, label: string): void {
  const sentence = shownSentence()
  const span = wordsToLabel(sentence, layer, useCursor.getState())
  const description = t.both(worded('set', layer), { label, words: wordsIn(sentence, span) })
  if (reviseSentence(description, setSpan(sentence, layer, span, label))) moveToWord(span.end)
}

export function moveEdge(layer: LayerDefinition, index: number, edge: SpanEdge, to: number): void {
  const sentence = shownSentence()
  const span = spansOf(sentence, layer.id)?.[index]
  if (!span || span[edge] === to) return
  const moved = { ...span, [edge]: to }
  const description = t.both(worded('set', layer), { label: span.label, words: wordsIn(sentence, moved) })
  // The cursor stays in the span, and a nested span stays selected, so that the next press moves the same span.
  const word = Math.min(Math.max(useCursor.getState().word, moved.start), moved.end - 1)
  const staysSelected = layer.nested && isSameSpan(span, selectedWords())
  if (!reviseSentence(description, moveSpanEdge(sentence, layer, index, edge, to))) return
  if (staysSelected) selectSpan(layer, moved)
  else moveToWord(word)
}

export function stepEdge(layer: LayerDefinition, edge: SpanEdge, step: 1 | -1): void {
  const sentence = shownSentence()
  const index = spanAt(sentence, layer, useCursor.getState())
  moveEdge(layer, index, edge, (spansOf(sentence, layer.id)?.[index][edge] ?? 0) + stepInWords(sentence, step))
}

/** Removes the one span that is meant, or else all the spans that the selection touches. */
export function removeTargetSpans(layer: LayerDefinition): void {
  const sentence = shownSentence()
  const words = wordsToLabel(sentence, layer, useCursor.getState())
  const spans = spansOf(sentence, layer.id) ?? []
  const isTarget = spans.some((span) => isSameSpan(span, words)) ? isSameSpan : overlap
  const without = spans.reduceRight<Sentence | Refusal>(
    (result, span, index) => (isRefusal(result) || !isTarget(span, words) ? result : removeSpan(result, layer, index)),
    sentence,
  )
  reviseSentence(t.both(worded('removed', layer), { words: wordsIn(sentence, words) }), without)
}

export function releaseTargetSpans(layer: LayerDefinition): void {
  reviseSentence(t.both(worded('release', layer)), releaseSpans(shownSentence(), layer, targetWords()))
}
