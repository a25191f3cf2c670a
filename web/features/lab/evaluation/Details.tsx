import type { ReactNode } from 'react'
import type { LabelledSpan } from '../../../../core/corpus/values'
import type { Confusion, Proportion } from '../../../../core/metrics/accuracy'
import { matchSpans } from '../../../../core/metrics/spans'
import { type ClassScore, WORD_KINDS, type WordKind } from '../../../../core/metrics/tags'
import { showDialog } from '../../../lib/dialog'
import { download } from '../../../lib/download'
import { Button } from '../../../ui/controls/Button'
import { Dialog } from '../../../ui/controls/Dialog'
import { DataTable } from '../../../ui/tables/DataTable'
import { t } from '../setup/messages'
import type { ComparisonReport } from '../setup/report'
import { ConfusionMatrix } from './ConfusionMatrix'
import { type ErrorExample, Examples } from './Examples'
import { labelColumns, shareColumns } from './score-columns'

/** Longer labels, such as bundles of features, fit neither in a matrix nor in half the page. */
const MAX_MATRIX_LABEL = 16

/** One system's scores in full. Each row and cell opens the sentences that it counts. */
export function Details({ report, system }: { report: ComparisonReport; system: number }): ReactNode {
  const { name, evaluation, answers, classes, output, byLabel } = report.results[system]
  const tags = report.layer === 'tags' ? evaluation.tags : undefined
  const hasLongLabels = !!tags && byLabel.some(({ label }) => label.length > MAX_MATRIX_LABEL)
  const hasArcs = report.layer === 'dependencies'

  const show = (title: string, find: (sentence: number) => readonly LabelledSpan[]): void => {
    const examples = answers.flatMap((_, sentence): ErrorExample[] => {
      const focus = find(sentence)
      return focus.length > 0 ? [{ sentence, focus }] : []
    })
    showDialog(
      <Dialog title={title} size="wide">
        <Examples report={report} systems={[system]} examples={examples} />
      </Dialog>,
    )
  }
  const showLabel = (wanted: string): void =>
    show(t('errorsIn', { what: wanted }), (sentence) => {
      const { missed, wrong } = matchSpans(report.gold[sentence], answers[sentence])
      return [...missed, ...wrong].filter(({ label }) => (hasArcs ? label.split(' ')[0] : label) === wanted)
    })
  const showClasses = (what: string, includes: (tags: readonly string[]) => boolean): void =>
    show(t('errorsIn', { what }), (sentence) =>
      matchSpans(report.gold[sentence], answers[sentence]).missed.filter(
        ({ start }) => classes && includes(classes[sentence][start]),
      ),
    )
  const showConfusion = (gold: string, given: string): void =>
    show(t('takenFor', { gold, given: given || '∅' }), (sentence) =>
      report.gold[sentence].filter(({ label }, at) => label === gold && answers[sentence][at].label === given),
    )

  const kinds = Object.entries(tags?.words ?? {}).map(([kind, share]) => ({ ...share, kind: kind as WordKind }))
  return (
    <div className="lab-details" data-long-labels={hasLongLabels}>
      {tags &&
        tags.confusions.length > 0 &&
        (hasLongLabels ? (
          <DataTable<Confusion>
            title={t('commonConfusions')}
            columns={[
              { title: t('gold'), value: ({ gold }) => gold },
              { title: t('predicted'), value: ({ predicted }) => predicted },
              { title: t('errors'), value: ({ count }) => count, width: '6rem' },
            ]}
            rows={tags.confusions}
            onOpen={({ gold, predicted }) => showConfusion(gold, predicted)}
          />
        ) : (
          <ConfusionMatrix score={tags} onOpen={showConfusion} />
        ))}
      <DataTable
        title={t(tags ? 'byTag' : hasArcs ? 'byRelation' : 'byType')}
        columns={labelColumns()}
        rows={byLabel}
        onOpen={({ label }) => showLabel(label)}
      />
      {tags?.byClass && (
        <>
          <DataTable<Proportion & { kind: WordKind }>
            title={t('byKind')}
            columns={[{ title: t('kind'), value: ({ kind }) => t(kind) }, ...shareColumns()]}
            rows={kinds}
            onOpen={({ kind }) => showClasses(t(kind), WORD_KINDS[kind])}
          />
          <DataTable<ClassScore>
            title={t('byClass')}
            columns={[{ title: t('class'), value: (row) => row.tags.join(' '), width: '32%' }, ...shareColumns()]}
            rows={tags.byClass}
            onOpen={(row) => showClasses(row.tags.join(' '), (own) => own.join('\n') === row.tags.join('\n'))}
          />
        </>
      )}
      <p>
        <Button look="link" onPress={() => download(`${name}.jsonl`, output)}>
          {t('downloadAnswers')}
        </Button>
      </p>
    </div>
  )
}
