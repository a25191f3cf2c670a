import { type CSSProperties, type KeyboardEvent, type ReactNode, useState } from 'react'
import type { TagScore } from '../../../../core/metrics/tags'
import { formatNumber } from '../../../lib/i18n/numbers'
import { CheckField } from '../../../ui/controls/fields'
import { TableHeading } from '../../../ui/tables/TableHeading'
import { t } from '../setup/messages'

const DEFAULT_TAG_COUNT = 16
const STEPS = new Map([
  ['ArrowUp', [-1, 0]],
  ['ArrowDown', [1, 0]],
  ['ArrowLeft', [0, -1]],
  ['ArrowRight', [0, 1]],
])

/** The matrix is one stop for Tab, and the arrows move through its cells. */
function moveFocus(event: KeyboardEvent<HTMLTableElement>): void {
  const step = STEPS.get(event.key)
  const cell = (event.target as Element).closest('td')
  const row = cell?.closest('tr')
  if (!step || !cell || !row) return
  event.preventDefault()
  event.currentTarget.rows[row.rowIndex + step[0]]?.cells[cell.cellIndex + step[1]]?.querySelector('button')?.focus()
}

interface Props {
  readonly score: TagScore
  onOpen(gold: string, given: string): void
}

export function ConfusionMatrix({ score: { byTag, confusions }, onOpen }: Props): ReactNode {
  const [showsAll, setShowsAll] = useState(false)
  const [focused, setFocused] = useState([0, 0])
  const counts = new Map(byTag.map(({ label, correct }) => [label, new Map([[label, correct]])]))
  for (const { gold, predicted, count } of confusions) counts.get(gold)?.set(predicted, count)
  const countOf = (gold: string, given: string): number => counts.get(gold)?.get(given) ?? 0
  // The tags of the commonest confusions come first. An empty tag stands for a word that was given no tag.
  const all = [...new Set([...confusions.flatMap(({ gold, predicted }) => [gold, predicted]), ...counts.keys()])]
  const shown = (showsAll ? all : all.slice(0, DEFAULT_TAG_COUNT)).toSorted()
  const [focusedRow, focusedColumn] = focused.map((index) => Math.min(index, shown.length - 1))
  return (
    <div className="data-table confusion-matrix">
      <TableHeading
        title={t('confusions')}
        tools={
          all.length > DEFAULT_TAG_COUNT && (
            <CheckField label={t('allTags', { tags: all.length })} value={showsAll} onChange={setShowsAll} />
          )
        }
        sheet={() => ({
          rows: [[t('gold'), ...shown], ...shown.map((gold) => [gold, ...shown.map((given) => countOf(gold, given))])],
          digits: [undefined, ...shown.map(() => 0)],
        })}
      />
      <p className="hint">{t('matrixHint')}</p>
      <div className="table-scroller">
        <table role="grid" aria-label={t('confusions')} onKeyDown={moveFocus}>
          <thead>
            <tr>
              <th scope="col">{t('gold')}</th>
              {shown.map((tag) => (
                <th key={tag} scope="col">
                  {tag || '∅'}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {shown.map((gold, row) => (
              <tr key={gold}>
                <th scope="row">{gold || '∅'}</th>
                {shown.map((given, column) => {
                  const count = countOf(gold, given)
                  const weight = gold === given ? 0 : Math.sqrt(count / confusions[0].count)
                  return (
                    <td
                      key={given}
                      data-diagonal={gold === given || undefined}
                      style={{ '--weight': weight } as CSSProperties}
                    >
                      <button
                        type="button"
                        tabIndex={row === focusedRow && column === focusedColumn ? 0 : -1}
                        aria-label={`${t('takenFor', { gold, given: given || '∅' })}: ${count}`}
                        aria-disabled={count === 0}
                        onFocus={() => setFocused([row, column])}
                        onClick={() => count > 0 && onOpen(gold, given)}
                      >
                        {count > 0 && formatNumber(count)}
                      </button>
                    </td>
                  )
                })}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </div>
  )
}
