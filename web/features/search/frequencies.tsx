import { type Frequencies, totalOf } from '../../../core/search/statistics'
import type { Column } from '../../ui/tables/DataTable'
import { t } from './texts'

/** A frequency list, with each value's share as a figure and as a bar. */
export function frequencyColumns(title: string, counts: Frequencies): Column<Frequencies[number]>[] {
  const total = totalOf(counts)
  return [
    {
      title,
      value: ([value]) => value,
      cell: ([value, count]) => (
        <bdi className="frequency" style={{ backgroundSize: `${(100 * count) / counts[0][1]}% 3px` }}>
          {value || '–'}
        </bdi>
      ),
    },
    { title: t('count'), value: ([, count]) => count, width: '6rem' },
    { title: '%', value: ([, count]) => (100 * count) / total, digits: 1, width: '4.2rem' },
  ]
}
