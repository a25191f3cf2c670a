// What the annotation screen asks of each kind of layer. The editors themselves are in features/layers.
import type { ComponentType } from 'react'
import type { LayerDefinition } from '../../core/corpus/layers/layer'
import type { Project } from '../../core/corpus/project'
import type { Sentence } from '../../core/corpus/sentence'
import type { LabelledSpan, Origin, Span } from '../../core/corpus/values'
import type { ShownSentence } from '../models/suggestions'
import type { Cursor } from '../project/cursor'
import type { Command } from '../ui/commands/command'
import type { ColourClass } from './word-class'

interface Mark {
  readonly origin?: Origin
  readonly isDoubtful: boolean
  readonly colour?: ColourClass
}

/** One word's value, as it is drawn. */
export interface ValueMark extends Mark {
  readonly value: string
  readonly look: NonNullable<LayerDefinition['values']>
  /** The morphemes or their glosses, where two lines align. */
  readonly parts?: readonly string[]
  readonly partsDirection?: 'ltr' | 'rtl'
  readonly isMisaligned?: boolean
  /** What a misaligned value disagrees with, if not with its morphemes. */
  readonly mismatch?: string
  /** For a relation: its head (0 is the root, and words count from 1), and the head in words for a screen reader. */
  readonly head?: number
  readonly headText?: string
}

export interface SpanMark extends Mark, LabelledSpan {
  readonly index: number
  /** How many spans of its layer enclose the span. */
  readonly depth: number
}

/** A line of the interlinear text: values under the words, or spans over them. */
export interface Line {
  readonly layer: LayerDefinition
  readonly values?: readonly ValueMark[]
  readonly spans?: readonly SpanMark[]
  /** Set if the values stand over the words and spans. */
  readonly isAbove?: boolean
}

export interface OverlayProps {
  readonly line: Line
  readonly sentence: Sentence
  /** A new value whenever the words wrap differently. */
  readonly wrapping: unknown
}

export interface PanelProps {
  readonly layer: LayerDefinition
  readonly sentence: Sentence
  readonly cursor: Cursor
}

export type SpanEdge = 'start' | 'end'

export interface LayerEditor {
  /** For a kind that is drawn among the words. */
  line?(project: Project, layer: LayerDefinition, sentence: Sentence, suggestions: ShownSentence['layers']): Line
  /** Drawn over the cells of the words, whose container is its parent. It may set each cell's `--above`. */
  readonly Overlay?: ComponentType<OverlayProps>
  /** Asked for only if the project shows a layer of the kind. */
  commands?(project: Project, layers: readonly LayerDefinition[]): readonly Command[]
  /** Beside the sentence: the candidates, and how the same words were treated in other sentences. */
  readonly Candidates?: ComponentType<PanelProps>
  readonly Elsewhere?: ComponentType<PanelProps>
  /** Under the words, for all the shown layers of the kind. */
  readonly Footer?: ComponentType<{ layers: readonly LayerDefinition[]; sentence: Sentence }>
  /** For a kind that is approved apart from the lines. */
  approve?(): unknown
  /** What the pointer does: a double click on a value, a click on a span's label, and a drag of its edge. */
  editValue?(): void
  selectSpan?(layer: LayerDefinition, span: Span): void
  moveEdge?(layer: LayerDefinition, index: number, edge: SpanEdge, to: number): void
  /** For a kind that labels a selection of words: the layer that would take the label. */
  layerForSelection?(): LayerDefinition | undefined
}
