// The table is given only the rows on screen. Building its row model for a whole corpus would take longer than a
// keystroke may, so sorting and filtering are done in `arrange`.
import { type ColumnDef, flexRender, functionalUpdate, getCoreRowModel, useReactTable } from '@tanstack/react-table'
import { useVirtualizer } from '@tanstack/react-virtual'
import { Check, CheckCheck, Circle, CircleDashed, Flag, MessageSquare, Pencil } from 'lucide-react'
import { type ReactNode, useEffect, useMemo, useRef } from 'react'
import { useStore } from 'zustand'
import { isApprovedIn } from '../../../../core/corpus/approval'
import { approvableLayers, mainLayer } from '../../../../core/corpus/layers/project-layers'
import { isApproved, type Sentence, textOf } from '../../../../core/corpus/sentence'
import { isUnaided } from '../../../../core/team/annotators'
import { useAfterPaint } from '../../../lib/after-paint'
import { say } from '../../../lib/i18n/messages'
import { sentencesOf, useCorpus, useProject } from '../../../project/corpus'
import { type Cursor, moveToSentence, useCursor } from '../../../project/cursor'
import { focusWorkArea } from '../../../ui/controls/return-focus'
import { directionOf } from '../../../workspace/direction'
import {
  isFlagged,
  isNoted,
  sentenceStatus,
  type SentenceStatus,
  type SortKey,
} from '../../../workspace/filter-and-sort'
import { DOUBT, relist, useListing } from '../../../workspace/listing'
import { t } from './messages'
import { useListedLayer } from './status-layer'

interface Row {
  readonly index: number
  readonly sentence: Sentence
  readonly status: SentenceStatus
  /** Whether the project has several layers to approve, and all are approved. */
  readonly isFinished: boolean
  readonly figure?: string
}

const openIndexOf = ({ sentence }: Cursor): number => sentence
const ROW_HEIGHT = 28
const STATUS_LOOKS = {
  open: [Circle, 'isOpen'],
  edited: [Pencil, 'isEdited'],
  unseen: [CircleDashed, 'isUnseen'],
  approved: [Check, 'isApproved'],
} as const

function StatusIcon({ sentence, status, isFinished }: Row): ReactNode {
  const [Icon, name] = STATUS_LOOKS[status]
  if (isNoted(sentence)) {
    const [Mark, remark] = isFlagged(sentence) ? ([Flag, 'isFlagged'] as const) : ([MessageSquare, 'isNoted'] as const)
    return <Mark role="img" aria-label={`${t(name)}, ${t(remark)}`} data-status={status} />
  }
  const Shown = status === 'approved' && isFinished ? CheckCheck : Icon
  return <Shown role="img" aria-label={t(name)} data-status={status} />
}

const COLUMNS: (ColumnDef<Row> & { id: SortKey })[] = [
  { id: 'number', header: () => t('number'), accessorFn: ({ index }) => index + 1 },
  {
    id: 'status',
    header: () => <Check role="img" aria-label={t('status')} />,
    accessorFn: ({ status }) => status,
    cell: ({ row }) => <StatusIcon {...row.original} />,
  },
  { id: 'text', header: () => t('text'), accessorFn: ({ sentence }) => textOf(sentence) },
  { id: 'length', header: () => t('length'), accessorFn: ({ sentence }) => sentence.tokens.length },
  {
    id: 'measure',
    header: () => say(useListing.getState().measure.title),
    accessorFn: ({ figure }) => figure,
    sortDescFirst: true,
  },
]

export function SentenceTable(): ReactNode {
  const { order, sort, measure } = useListing()
  const sentences = useAfterPaint(useCorpus, sentencesOf)
  const figures = useStore(measure.store, ({ values }) => values)
  const current = useAfterPaint(useCursor, openIndexOf)
  const project = useProject()
  const { layer, title } = useListedLayer()
  const scroller = useRef<HTMLDivElement>(null)
  const virtualizer = useVirtualizer({
    count: order.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    overscan: 4,
    scrollPaddingEnd: 3 * ROW_HEIGHT,
    useFlushSync: false,
  })
  const items = virtualizer.getVirtualItems()
  const first = items[0]?.index ?? 0
  const data = useMemo(
    () =>
      order.slice(first, first + items.length).flatMap((index): Row | [] => {
        const sentence = sentences[index]
        if (!sentence) return []
        const [main, all] = [mainLayer(project), approvableLayers(project).map(({ id }) => id)]
        const isMoot = isUnaided(project) || (measure === DOUBT && (!main || isApproved(sentence, main)))
        const value = isMoot ? undefined : figures.get(sentence.id)
        return {
          index,
          sentence,
          status: sentenceStatus(sentence, layer),
          isFinished: all.length > 1 && isApprovedIn(sentence, all),
          figure: value === undefined ? undefined : measure.format(value),
        }
      }),
    [order, first, items.length, sentences, figures, measure, project, layer],
  )
  const table = useReactTable({
    data,
    columns: COLUMNS,
    getCoreRowModel: getCoreRowModel(),
    getRowId: ({ sentence }) => sentence.id,
    manualSorting: true,
    manualPagination: true,
    enableMultiSort: false,
    enableSortingRemoval: false,
    sortDescFirst: false,
    state: { sorting: [sort] },
    onSortingChange: (update) => relist({ sort: functionalUpdate(update, [sort])[0] as typeof sort }),
  })

  useEffect(() => {
    const row = useListing.getState().order.indexOf(current)
    if (row >= 0) virtualizer.scrollToIndex(row)
  }, [current, sort, virtualizer])
  // After a sort, show the top of the list rather than the open sentence.
  useEffect(() => {
    if (sort.id !== 'number') virtualizer.scrollToOffset(0)
  }, [sort, virtualizer])

  const digits = String(sentences.length).length
  return (
    <div
      className="sentence-table"
      role="table"
      aria-label={t('navigator')}
      aria-rowcount={order.length + 1}
      style={{ '--digits': digits, '--measure-width': measure === DOUBT ? undefined : '5.5rem' } as React.CSSProperties}
    >
      <div role="row" aria-rowindex={1} className="sentence-row sentence-head">
        {table.getFlatHeaders().map(({ id, column, getContext }) => (
          <div
            key={id}
            role="columnheader"
            data-column={id}
            title={id === 'status' && title ? t('inLayer', { layer: title, text: t('status') }) : undefined}
            aria-sort={sort.id !== id ? undefined : sort.desc ? 'descending' : 'ascending'}
          >
            <button
              className="clipped"
              onMouseDown={(event) => event.preventDefault()}
              onClick={column.getToggleSortingHandler()}
            >
              {flexRender(column.columnDef.header, getContext())}
            </button>
          </div>
        ))}
      </div>
      <div ref={scroller} role="rowgroup" className="sentence-rows" tabIndex={0}>
        <div role="presentation" style={{ height: virtualizer.getTotalSize(), paddingTop: first * ROW_HEIGHT }}>
          {table.getRowModel().rows.map((row) => (
            <div
              key={row.id}
              role="row"
              className="sentence-row"
              aria-rowindex={first + row.index + 2}
              aria-current={row.original.index === current || undefined}
              title={row.original.sentence.document}
              onMouseDown={(event) => event.preventDefault()}
              onClick={() => {
                moveToSentence(row.original.index)
                focusWorkArea()
              }}
            >
              {row.getVisibleCells().map(({ id, column, getContext }) => (
                <div
                  key={id}
                  role="cell"
                  className="clipped"
                  data-column={column.id}
                  {...(column.id === 'text' && { dir: directionOf(row.original.sentence), lang: project.language })}
                >
                  {flexRender(column.columnDef.cell, getContext())}
                </div>
              ))}
            </div>
          ))}
        </div>
      </div>
    </div>
  )
}
