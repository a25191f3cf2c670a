// Turns the lines of the interlinear text into a column for each word.
import { abbreviateFeatures } from '../../../core/corpus/field-values'
import type { LayerId } from '../../../core/corpus/layers/layer'
import type { Multiword, Note, Sentence } from '../../../core/corpus/sentence'
import type { Problem } from '../../../core/validation/problem'
import type { Line, SpanMark, ValueMark } from '../../workspace/layer-editor'
import type { ModelChanges } from './use-model-changes'

/** More features than this are set on two lines, so that they widen the column less. */
export const FEATURES_ON_ONE_LINE = 2

interface OnLine {
  readonly layer: LayerId
  /** In lines of text. The same for every word, so that the lines run straight. */
  readonly height: number
  readonly changes: number
  readonly isAbove?: boolean
}

export interface Column {
  readonly word: number
  readonly form: string
  readonly note?: Note
  readonly problems: readonly Problem[]
  /** Null for a word outside any multiword token, in a sentence that has one. */
  readonly multiword?: Pick<Multiword, 'start' | 'end' | 'form'> | null
  /** For each span layer, the spans that hold the word, from the outermost in. */
  readonly lanes: readonly (OnLine & { readonly spans: readonly SpanMark[] })[]
  readonly values: readonly (OnLine & ValueMark)[]
}

export function heightOf({ values, spans = [] }: Line): number {
  if (!values) return spans.reduce((most, { depth }) => Math.max(most, depth + 1), 1)
  return values.some(
    ({ look, value }) => look === 'features' && abbreviateFeatures(value).length > FEATURES_ON_ONE_LINE,
  )
    ? 2
    : 1
}

export function columnsOf(
  { tokens, multiwords }: Sentence,
  lines: readonly Line[],
  changes: ModelChanges,
  problems: readonly Problem[],
): Column[] {
  const heights = lines.map(heightOf)
  return tokens.map(({ form, note }, word) => {
    const holdsWord = ({ start, end }: { start: number; end: number }): boolean => start <= word && word < end
    const onLine = (at: number): OnLine => ({
      layer: lines[at].layer.id,
      height: heights[at],
      changes: changes[at]?.[word] ?? 0,
      isAbove: lines[at].isAbove,
    })
    return {
      word,
      form,
      note,
      problems: problems.filter((problem) => problem.word === word),
      multiword: multiwords?.length ? (multiwords.find(holdsWord) ?? null) : undefined,
      lanes: lines.flatMap(({ spans }, at) => (spans ? { ...onLine(at), spans: spans.filter(holdsWord) } : [])),
      values: lines.flatMap(({ values }, at) => (values ? { ...onLine(at), ...values[word] } : [])),
    }
  })
}
