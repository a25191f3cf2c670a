import { Flag, MessageSquare, TriangleAlert } from 'lucide-react'
import { type CSSProperties, memo, type ReactNode } from 'react'
import { abbreviateFeatures } from '../../../core/corpus/field-values'
import type { LayerId } from '../../../core/corpus/layers/layer'
import { say } from '../../lib/i18n/messages'
import type { SpanEdge, SpanMark } from '../../workspace/layer-editor'
import { type Column, FEATURES_ON_ONE_LINE } from './columns'
import { t } from './messages'

interface Props {
  readonly column: Column
  /** The line in hand, for the word under the cursor alone. */
  readonly line?: LayerId
  readonly current: boolean
  readonly selected: boolean
}

export const withHeight = (height: number): CSSProperties | undefined =>
  height > 1 ? ({ '--lines': height } as CSSProperties) : undefined

const spanData = ({ index, colour, origin, isDoubtful }: SpanMark): object => ({
  'data-span': index,
  'data-class': colour,
  'data-origin': origin,
  'data-doubtful': isDoubtful || undefined,
})

function featuresText(bundle: string): string {
  const values = abbreviateFeatures(bundle)
  const half = values.length > FEATURES_ON_ONE_LINE ? Math.ceil(values.length / 2) : values.length
  return `${values.slice(0, half).join(' ')}\n${values.slice(half).join(' ')}`.trim()
}

function Value({ mark, inHand }: { mark: Column['values'][number]; inHand: boolean }): ReactNode {
  const { value, look, parts } = mark
  return (
    <bdi
      className={mark.isAbove ? 'value relation label' : look === 'label' ? 'value tag label' : 'value'}
      style={parts ? { gridColumn: `1 / span ${parts.length}` } : withHeight(mark.height)}
      dir={mark.partsDirection}
      title={look === 'features' ? value : mark.isMisaligned ? (mark.mismatch ?? t('misaligned')) : undefined}
      data-line={mark.layer}
      data-look={parts ? 'parts' : look}
      data-class={mark.colour}
      data-origin={mark.origin}
      data-doubtful={mark.isDoubtful || undefined}
      data-misaligned={mark.isMisaligned}
      data-in-hand={inHand || undefined}
    >
      {mark.changes > 0 && <span key={mark.changes} className="changed" />}
      {parts?.map((part, at) => <span key={at}>{part}</span>) ?? (look === 'features' ? featuresText(value) : value)}
    </bdi>
  )
}

/** Brackets close in the reverse of the order in which they open. */
function brackets({ word, lanes }: Column, edge: SpanEdge): ReactNode[] {
  const all = lanes
    .flatMap(({ layer, spans }) => spans.map((span) => ({ layer, span })))
    .filter(({ span }) => span[edge] === (edge === 'start' ? word : word + 1))
    .sort((a, b) => b.span.end - b.span.start - (a.span.end - a.span.start))
    .map(({ layer, span }) => (
      <span
        key={`${layer} ${span.index}`}
        className="bracket"
        data-line={layer}
        data-edge={edge}
        title={t('dragEdge')}
        {...spanData(span)}
      />
    ))
  return edge === 'start' ? all : all.reverse()
}

function describe({ word, form, note, problems, multiword, lanes, values }: Column): string {
  return [
    ...lanes.flatMap(({ spans }) => spans.map(({ start, label }) => start === word && `[${label}`)),
    form,
    multiword && t('partOf', { form: multiword.form }),
    ...values.flatMap((mark) => [
      mark.value,
      mark.headText,
      mark.isDoubtful && t('doubtful'),
      mark.isMisaligned && (mark.mismatch ?? t('misaligned')),
    ]),
    note && t(note.flagged ? 'flagged' : 'noted'),
    ...problems.map(({ message }) => say(message)),
  ]
    .filter(Boolean)
    .join(' ')
}

function Cell({ column, line, current, selected }: Props): ReactNode {
  const { word, form, note, problems, multiword, lanes, values } = column
  const NoteIcon = note?.flagged ? Flag : MessageSquare
  const parts = Math.max(0, ...values.map((mark) => mark.parts?.length ?? 0))
  const drawValues = (isAbove: boolean): ReactNode =>
    values.map(
      (mark) => !!mark.isAbove === isAbove && <Value key={mark.layer} mark={mark} inHand={mark.layer === line} />,
    )
  return (
    <div
      id={`word-${word}`}
      className="cell"
      role="option"
      aria-selected={selected || current}
      aria-label={describe(column)}
      data-word={word}
    >
      {drawValues(true)}
      {lanes.map(({ layer, height, spans, changes }) => (
        <span
          key={layer}
          className="lane"
          style={withHeight(height)}
          data-line={layer}
          data-in-hand={layer === line || undefined}
        >
          {changes > 0 && <span key={changes} className="changed" />}
          {spans.map((span) => (
            <span
              key={span.index}
              className="span-rule"
              data-last={span.end === word + 1 || undefined}
              {...spanData(span)}
            >
              {span.start === word && <bdi className="chunk-label label">{span.label}</bdi>}
            </span>
          ))}
        </span>
      ))}
      {multiword !== undefined && (
        <span
          className="multiword"
          data-within={!!multiword || undefined}
          data-last={multiword?.end === word + 1 || undefined}
        >
          {multiword?.start === word && <bdi>{multiword.form}</bdi>}
        </span>
      )}
      <span className="cell-body">
        {brackets(column, 'start')}
        <span
          className="word"
          style={parts > 0 ? { gridTemplateColumns: `repeat(${parts}, auto) 1fr` } : undefined}
          data-current={current || undefined}
          data-selected={selected || undefined}
        >
          <span className="form-line">
            <bdi className="form">{form}</bdi>
            {note && <NoteIcon className="word-note" aria-hidden />}
            {problems.length > 0 && (
              <span className="word-problem" title={problems.map(({ message }) => say(message)).join('\n')}>
                <TriangleAlert aria-hidden />
              </span>
            )}
            {brackets(column, 'end')}
          </span>
          {drawValues(false)}
        </span>
      </span>
    </div>
  )
}

/** An edit makes all the columns anew, but only the cells that look different are drawn again. */
export const WordCell = memo(
  Cell,
  (a, b) =>
    a.line === b.line &&
    a.current === b.current &&
    a.selected === b.selected &&
    (a.column === b.column || JSON.stringify(a.column) === JSON.stringify(b.column)),
)
