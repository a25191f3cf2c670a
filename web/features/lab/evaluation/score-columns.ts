import type { ScoredAs } from '../../../../core/experiments/task'
import type { Proportion } from '../../../../core/metrics/accuracy'
import { SHORT_SENTENCE } from '../../../../core/metrics/brackets'
import { spanScoreOf } from '../../../../core/metrics/evaluate'
import type { Interval } from '../../../../core/metrics/intervals'
import type { LabelScore } from '../../../../core/metrics/spans'
import { formatNumber } from '../../../lib/i18n/numbers'
import type { Column } from '../../../ui/tables/DataTable'
import { t } from '../setup/messages'
import type { SystemReport } from '../setup/report'

function scoreColumn<Row>(title: string, value: (row: Row) => number | undefined): Column<Row> {
  return { title, value, digits: 2 }
}

function intervalColumn<Row>(of: (row: Row) => Interval | undefined): Column<Row> {
  const write = (row: Row, format: (bound: number) => string): string | undefined => {
    const interval = of(row)
    return interval && `${format(interval.low)}–${format(interval.high)}`
  }
  return {
    title: t('interval'),
    align: 'end',
    value: (row) => write(row, (bound) => bound.toFixed(2)),
    cell: (row) => write(row, (bound) => formatNumber(bound, 2)) ?? '–',
  }
}

export function shareColumns<Row extends Proportion>(): Column<Row>[] {
  return [
    { title: t('words'), value: ({ total }) => total },
    { title: t('errors'), value: ({ total, correct }) => total - correct },
    scoreColumn(t('accuracy'), ({ total, accuracy }) => (total ? accuracy : undefined)),
    intervalColumn(({ total, interval }) => (total ? interval : undefined)),
  ]
}

export function labelColumns(): Column<LabelScore>[] {
  return [
    { title: t('label'), value: ({ label }) => label },
    { title: t('gold'), value: ({ gold }) => gold },
    { title: t('predicted'), value: ({ predicted }) => predicted },
    { title: t('right'), value: ({ correct }) => correct },
    scoreColumn(t('precision'), ({ precision }) => precision),
    scoreColumn(t('recall'), ({ recall }) => recall),
    scoreColumn('F', ({ f1 }) => f1),
  ]
}

export function mainScoreTitle(layer: ScoredAs): string {
  return layer === 'tags' ? t('accuracy') : layer === 'dependencies' ? 'LAS' : 'F'
}

/** The columns of the table that compares systems. */
export function resultColumns(layer: ScoredAs): Column<SystemReport>[] {
  const headline: Column<SystemReport>[] = [
    scoreColumn(mainScoreTitle(layer), ({ score }) => score.value),
    intervalColumn(({ score }) => score),
  ]
  if (layer === 'dependencies')
    return [scoreColumn('UAS', ({ evaluation }) => evaluation.attachment?.uas.accuracy), ...headline]
  if (layer === 'tags') {
    const kinds = (['known', 'unknown', 'ambiguous'] as const).map((kind) =>
      scoreColumn(t(kind), ({ evaluation }: SystemReport) => {
        const share = evaluation.tags?.words?.[kind]
        return share?.total ? share.accuracy : undefined
      }),
    )
    return [...headline, ...kinds]
  }
  const precisionAndRecall = (['precision', 'recall'] as const).map((key) =>
    scoreColumn(t(key), ({ evaluation }: SystemReport) => spanScoreOf(evaluation, layer)?.[key]),
  )
  const trees: Column<SystemReport>[] = [
    scoreColumn(t('shortF', { most: SHORT_SENTENCE }), ({ evaluation }) => evaluation.brackets?.short.f1),
    scoreColumn(t('exact'), ({ evaluation }) => evaluation.brackets?.all.exact),
  ]
  return [...precisionAndRecall, ...headline, ...(layer === 'tree' ? trees : [])]
}
