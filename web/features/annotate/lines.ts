import { withImportedOrigins } from '../../../core/corpus/imported-origins'
import type { LayerId } from '../../../core/corpus/layers/layer'
import type { Project } from '../../../core/corpus/project'
import type { Sentence } from '../../../core/corpus/sentence'
import type { ShownSentence } from '../../models/suggestions'
import type { Line } from '../../workspace/layer-editor'
import { editorOf, lineLayers } from '../../workspace/shown-layers'

/** The lines of the interlinear text, from the top down. */
export function linesOf(project: Project, sentence: Sentence, suggestions: ShownSentence['layers']): Line[] {
  const shown = withImportedOrigins(sentence)
  return lineLayers(project).flatMap((layer) => editorOf(layer.id).line?.(project, layer, shown, suggestions) ?? [])
}

export interface Place {
  readonly word: number
  readonly line: number
  readonly layer: LayerId
}

export const inReadingOrder = (a: Omit<Place, 'layer'>, b: Omit<Place, 'layer'>): number =>
  a.word - b.word || a.line - b.line

/** The doubtful values, the glosses that do not align, and the first words of doubtful spans. */
export function doubtsIn(lines: readonly Line[]): Place[] {
  return lines
    .flatMap(({ layer, values = [], spans = [] }, line) =>
      [
        ...values.flatMap((mark, word) => (mark.isDoubtful || mark.isMisaligned ? word : [])),
        ...spans.flatMap((mark) => (mark.isDoubtful ? mark.start : [])),
      ].map((word) => ({ word, line, layer: layer.id })),
    )
    .sort(inReadingOrder)
}
