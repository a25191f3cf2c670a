import { type ReactNode, useState } from 'react'
import type { ClusteringMethod } from '../../../../core/tasks/clustering/cluster'
import { HIGHEST_ORDER, type NgramOptions } from '../../../../core/tasks/language-models/options'
import { download } from '../../../lib/download'
import { runJob } from '../../../lib/workers/run-job'
import { useTask } from '../../../lib/workers/use-task'
import { useProject } from '../../../project/corpus'
import { SelectField } from '../../../ui/controls/fields'
import type { LabCorpus } from '../setup/corpora'
import { RunBar } from '../setup/RunBar'
import { t } from './page-messages'

const ORDERS = Array.from({ length: HIGHEST_ORDER }, (_, at) => String(at + 1))

export function ArpaExport({ corpus, options }: { corpus: LabCorpus; options: NgramOptions }): ReactNode {
  const project = useProject()
  const [order, setOrder] = useState('3')
  const [units, setUnits] = useState<ClusteringMethod | 'words'>('words')
  const task = useTask()
  const { sentences, opened } = corpus
  const run = (): Promise<void> =>
    task.start(async (controls) => {
      const input = { ...options, order: Number(order), method: units === 'words' ? undefined : units }
      const file = await runJob('language-models/arpa', input, { ...controls, sentences })
      download(`${(opened ?? project).name}.${order}gram.${file.extension}`, file.bytes)
    })
  return (
    <section className="stack lab-section" aria-label={t('exporting')}>
      <h2 className="eyebrow">{t('exporting')}</h2>
      <div className="model-fields">
        <SelectField
          label={t('units')}
          value={units}
          choices={(['words', 'exchange', 'brown'] as const).map((value) => ({ value, title: t(value) }))}
          onChange={setUnits}
        />
        <SelectField
          label={t('order')}
          value={order}
          choices={ORDERS.map((value) => ({ value, title: value }))}
          onChange={setOrder}
        />
      </div>
      <RunBar task={task} title={t('download')} disabled={sentences.length === 0} onRun={run} />
    </section>
  )
}
