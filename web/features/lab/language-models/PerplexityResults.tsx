import type { ReactNode } from 'react'
import type { PerplexityRow, PerplexityTable } from '../../../../core/tasks/language-models/comparison'
import { say } from '../../../lib/i18n/messages'
import { formatNumber, formatPercent } from '../../../lib/i18n/numbers'
import { type Column, DataTable } from '../../../ui/tables/DataTable'
import { t } from './page-messages'

export function PerplexityResults({ table, name }: { table: PerplexityTable; name: string }): ReactNode {
  const { rows, words, vocabulary, unknownTestWords, trees } = table
  const best = Math.min(...rows.map(({ test }) => test))
  const hasHybrids = rows.some(({ outside }) => outside !== undefined)
  const columns: Column<PerplexityRow>[] = [
    { title: t('model'), value: (row) => say(row.name) },
    { title: t('weight'), digits: 2, value: ({ weight }) => weight },
    { title: t('heldOut'), digits: 1, value: ({ heldOut }) => heldOut },
    {
      title: t('test'),
      digits: 1,
      value: ({ test }) => test,
      cell: ({ test }) => (test === best ? <strong>{formatNumber(test, 1)}</strong> : formatNumber(test, 1)),
    },
    { title: t('reduction'), digits: 1, value: ({ reduction }) => reduction },
  ]
  if (hasHybrids) columns.push({ title: t('outside'), digits: 0, value: ({ outside }) => outside })
  return (
    <section className="stack lab-section" aria-label={t('perplexity')}>
      <DataTable title={t('perplexity')} columns={columns} rows={rows} visibleRows={rows.length} />
      <p className="hint">
        {t('conditions', { name, ...words, vocabulary, unknown: formatPercent(unknownTestWords / words.test, 1) })}{' '}
        {hasHybrids && (trees > 0 ? t('fromTrees', { trees }) : t('noTrees'))}
      </p>
    </section>
  )
}
