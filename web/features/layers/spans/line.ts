import type { LayerDefinition } from '../../../../core/corpus/layers/layer'
import { spansOf } from '../../../../core/corpus/layers/spans'
import type { Project } from '../../../../core/corpus/project'
import { isApproved, type Sentence } from '../../../../core/corpus/sentence'
import { isSettled } from '../../../../core/corpus/values'
import type { ShownSentence } from '../../../models/suggestions'
import type { Line } from '../../../workspace/layer-editor'
import { classOfLabel } from '../../../workspace/word-class'

/** Lower than the threshold of a word's value, or too many spans would be marked. */
const DOUBT_THRESHOLD = 0.7

export function spansLine(
  project: Project,
  layer: LayerDefinition,
  sentence: Sentence,
  suggestions: ShownSentence['layers'],
): Line {
  const isOpen = !isApproved(sentence, layer.id)
  const spans = (spansOf(sentence, layer.id) ?? []).map((span, index, all) => ({
    ...span,
    index,
    depth: all.slice(0, index).filter(({ end }) => end > span.start).length,
    colour: classOfLabel(project, layer.id, span.label),
    isDoubtful: isOpen && !isSettled(span) && (suggestions?.[layer.id]?.probabilities?.[index] ?? 1) < DOUBT_THRESHOLD,
  }))
  return { layer, spans }
}
