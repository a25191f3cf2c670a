import { hasOutdatedEdges } from '../../../../core/corpus/enhanced-dependencies'
import { arcOf } from '../../../../core/corpus/layers/dependency'
import type { LayerDefinition } from '../../../../core/corpus/layers/layer'
import type { Project } from '../../../../core/corpus/project'
import { isApproved, type Sentence } from '../../../../core/corpus/sentence'
import type { ShownSentence } from '../../../models/suggestions'
import type { Line, ValueMark } from '../../../workspace/layer-editor'
import { classOfLabel } from '../../../workspace/word-class'
import { t } from './messages'

/** Arcs below this probability are marked. */
const DOUBT_THRESHOLD = 0.8

/** The relations, each over its dependent. The overlay draws the arcs from these marks. */
export function dependencyLine(
  project: Project,
  layer: LayerDefinition,
  sentence: Sentence,
  suggestions: ShownSentence['layers'],
): Line {
  const { tokens } = sentence
  const isOpen = !isApproved(sentence, layer.id)
  const isStarted = tokens.some((token) => arcOf(token))
  const values = tokens.map((token, word): ValueMark => {
    const arc = arcOf(token)
    if (!arc) return { value: '', look: 'label', isDoubtful: isOpen && isStarted }
    const { head, relation, origin } = arc
    const candidates = suggestions?.[layer.id]?.arcs?.[word]
    const probability = candidates?.find((one) => one.head === head && one.relation === relation)?.probability ?? 0
    // With no parser, a suggestion is only the guess that an edit left behind.
    const isUnchecked = origin === 'model' || (origin === 'file' && !!candidates)
    return {
      value: relation,
      look: 'label',
      origin,
      head,
      headText: tokens[head - 1] && t('ofHead', { head: tokens[head - 1].form }),
      colour: classOfLabel(project, layer.id, relation),
      isDoubtful: isOpen && isUnchecked && probability < DOUBT_THRESHOLD,
      ...(hasOutdatedEdges(token) && { isMisaligned: true, mismatch: t('outdated') }),
    }
  })
  return { layer, values, isAbove: true }
}
