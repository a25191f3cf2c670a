import { hasLayer } from '../../corpus/layers/kinds'
import { CHUNKS } from '../../corpus/layers/layer'
import { spansOf } from '../../corpus/layers/spans'
import { isApproved, isPinned, type Sentence, tagsOf } from '../../corpus/sentence'
import { chunkPinsOf, withSuggestedChunks, withSuggestedSpans } from '../../ml/pins'
import type { Chunker } from '../../tasks/spans/chunker'
import type { SpanLabeller } from '../../tasks/spans/labeller/labeller'
import type { Stage, StageContext } from './stage'

export function chunkStage({ trained }: StageContext<Chunker>): Stage {
  const chunkerFor = (sentence: Sentence): Chunker | undefined =>
    !isApproved(sentence, 'chunks') && hasLayer(sentence, 'tags') ? trained() : undefined
  return {
    annotate(sentence, { words, jointChunks }) {
      const chunker = chunkerFor(sentence)
      if (!chunker) return sentence
      return withSuggestedChunks(sentence, jointChunks ?? chunker.chunk(words, tagsOf(sentence), chunkPinsOf(sentence)))
    },
    suggest(given, { words, jointChunks }) {
      const chunker = chunkerFor(given)
      const scored = chunker && (jointChunks ?? chunker.analyse(words, tagsOf(given), chunkPinsOf(given)))
      const sentence = scored ? withSuggestedChunks(given, scored) : given
      const probabilities = (sentence.chunks ?? []).map((chunk, index) =>
        isPinned(sentence, 'chunks', chunk) ? undefined : scored?.[index].probability,
      )
      const confidence = probabilities.reduce<number>((product, probability) => product * (probability ?? 1), 1)
      return { sentence, probabilities, doubt: 1 - confidence }
    },
  }
}

export function spanStage({ layer: { id } = CHUNKS, trained }: StageContext<SpanLabeller>): Stage {
  const labellerFor = (sentence: Sentence): SpanLabeller | undefined =>
    isApproved(sentence, id) ? undefined : trained()
  return {
    annotate(sentence) {
      const spans = labellerFor(sentence)?.label(sentence)
      return spans ? withSuggestedSpans(sentence, id, spans) : sentence
    },
    suggest(given) {
      const analysis = labellerFor(given)?.analyse(given)
      if (!analysis) return { sentence: given, probabilities: spansOf(given, id)?.map(() => undefined) ?? [] }
      const sentence = withSuggestedSpans(given, id, analysis.spans)
      const probabilities = spansOf(sentence, id)?.map((span, index) =>
        isPinned(sentence, id, span) ? undefined : analysis.spans[index].probability,
      )
      return { sentence, probabilities, doubt: 1 - analysis.probability }
    },
  }
}
