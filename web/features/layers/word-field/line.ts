import { isMisaligned, splitMorphemes } from '../../../../core/corpus/field-values'
import { kindOf } from '../../../../core/corpus/layers/kinds'
import { approvedWith, type LayerDefinition, type LayerId } from '../../../../core/corpus/layers/layer'
import { hasLabels, shownLayers, showsLayer } from '../../../../core/corpus/layers/project-layers'
import { fieldOf } from '../../../../core/corpus/layers/word-field'
import type { Project } from '../../../../core/corpus/project'
import { isApproved, type Sentence, type Token } from '../../../../core/corpus/sentence'
import { isSettled } from '../../../../core/corpus/values'
import type { ShownSentence } from '../../../models/suggestions'
import { directionOfText } from '../../../workspace/direction'
import type { Line, ValueMark } from '../../../workspace/layer-editor'
import { classOfLabel } from '../../../workspace/word-class'

/** Suggestions below this probability are marked. */
const DOUBT_THRESHOLD = 0.9

export const valueOf = (token: Token, id: LayerId): string => fieldOf(token, id)?.value ?? ''

/** The line of morphemes that this line aligns with. A line of morphemes that has a gloss line gives itself. */
export function morphemeLineOf(project: Project, { id, alignsWith }: LayerDefinition): LayerId | undefined {
  if (alignsWith && showsLayer(project, alignsWith)) return alignsWith
  return shownLayers(project).some((other) => other.alignsWith === id) ? id : undefined
}

function alignment(morphemes: string, value: string): Partial<ValueMark> {
  if (isMisaligned(morphemes, value)) return { isMisaligned: true }
  const parts = splitMorphemes(value)
  return morphemes && parts.length > 1 ? { parts, partsDirection: directionOfText(morphemes) } : {}
}

export function wordFieldLine(
  project: Project,
  layer: LayerDefinition,
  sentence: Sentence,
  suggestions: ShownSentence['layers'],
): Line {
  const { id } = layer
  const isOpen = !isApproved(sentence, id)
  const isRequired = !!kindOf(id).whyIncomplete(sentence, id)
  const morphemeLine = morphemeLineOf(project, layer)
  const look = hasLabels(layer) ? 'label' : (layer.values ?? 'text')

  const isDoubtful = (token: Token, word: number): boolean => {
    const decision = fieldOf(token, id)
    const candidates = suggestions?.[id]?.candidates?.[word]
    if (!isOpen || isSettled(decision)) return false
    if (!decision && isRequired) return true
    if (!candidates) return false
    // The model has nothing to say of this word. Punctuation needs no gloss.
    if (candidates.length === 0) return !decision && approvedWith(id) === id && /\p{L}/u.test(token.form)
    return (candidates.find(({ tag }) => tag === valueOf(token, id))?.probability ?? 0) < DOUBT_THRESHOLD
  }
  const values = sentence.tokens.map((token, word): ValueMark => {
    const value = valueOf(token, id)
    return {
      value,
      look,
      origin: fieldOf(token, id)?.origin,
      isDoubtful: isDoubtful(token, word),
      colour: look === 'label' ? classOfLabel(project, id, value) : undefined,
      ...(morphemeLine && alignment(valueOf(token, morphemeLine), value)),
    }
  })
  return { layer, values }
}
