import type { ReactNode } from 'react'
import { download } from '../../../lib/download'
import { Button } from '../../../ui/controls/Button'
import { Tabs } from '../../../ui/controls/Tabs'
import { type Column, DataTable } from '../../../ui/tables/DataTable'
import { letterOf } from '../setup/lab-state'
import { t } from '../setup/messages'
import type { ComparisonReport, SystemReport } from '../setup/report'
import { Details } from './Details'
import { Differences } from './Differences'
import { resultColumns } from './score-columns'
import { Warnings } from './Warnings'

export function Results({ report }: { report: ComparisonReport }): ReactNode {
  const { results, layer } = report
  const columns: Column<SystemReport>[] = [
    {
      title: t('system'),
      value: ({ name }) => name,
      cell: (result) => (
        <>
          <span className="lab-badge">{letterOf(results.indexOf(result))}</span> {result.name}
        </>
      ),
    },
    ...resultColumns(layer),
  ]
  const tabs = results.map((result, index) => ({
    id: String(index),
    title: `${letterOf(index)} · ${result.name}`,
    content: <Details report={report} system={index} />,
  }))
  if (results.length > 1) {
    columns.push({ title: t('againstFirst'), digits: 4, value: ({ comparisons }) => comparisons.at(0)?.p })
    tabs.push({ id: 'differences', title: t('differences'), content: <Differences report={report} /> })
  }
  return (
    <section className="stack lab-section" aria-label={t('results')}>
      <div className="row">
        <h2>{t('results')}</h2>
        <p className="hint grow">{report.summary}</p>
        <Button look="link" onPress={() => download('gold.jsonl', report.goldFile)}>
          {t('downloadTest')}
        </Button>
      </div>
      <DataTable title={t('scores')} columns={columns} rows={results} />
      <Warnings report={report} />
      <Tabs label={t('details')} tabs={tabs} />
    </section>
  )
}
