import type { ReactNode } from 'react'
import { countWords } from '../../../../core/corpus/gold'
import { scoredAs } from '../../../../core/experiments/task'
import type { TagColumn } from '../../../../core/io/formats/format'
import { newId } from '../../../lib/new-id'
import { runJob } from '../../../lib/workers/run-job'
import { fetchModelFile } from '../../../models/starter-file'
import { currentProject } from '../../../project/corpus'
import { CheckField } from '../../../ui/controls/fields'
import { readKeptModel } from '../models/kept-models'
import { createBackgroundTask } from '../setup/background-task'
import { columnFor } from '../setup/corpora'
import { type SelectedSystem, systemsOf, useLab } from '../setup/lab-state'
import { t } from '../setup/messages'
import { RunBar } from '../setup/RunBar'
import { TestFields, useTestPlan } from '../setup/TestFields'
import type { SystemSource } from './compare.job'
import { Results } from './Results'
import { SystemList } from './SystemList'

const useComparing = createBackgroundTask()

async function sourceOf(system: SelectedSystem, column: TagColumn): Promise<SystemSource> {
  if ('kept' in system) return readKeptModel(currentProject().id, system.kept, system.name)
  if ('shipped' in system) return { ...(await fetchModelFile(system.shipped)), name: system.name }
  return 'file' in system ? { ...system, column } : system
}

export default function ComparePage(): ReactNode {
  const lab = useLab()
  const { task, onlyUnseen, report } = lab
  const systems = systemsOf(lab)
  const plan = useTestPlan(['heldOut', 'folds', 'separate', 'whole'])
  const comparing = useComparing()
  const lacksTraining = plan.testing === 'whole' && systems.some((system) => 'choice' in system)

  const run = (): Promise<void> =>
    comparing.start(async (controls) => {
      const { tested } = plan
      const prepared = plan.prepare(systems.flatMap((system) => ('choice' in system ? [system.choice] : [])))
      const all = prepared.sentences
      const column = tested.opened?.column ?? columnFor(tested.setup.tagset)
      const sources = await Promise.all(systems.map((system) => sourceOf(system, column)))
      const input = { ...prepared.input, onlyUnseen, sources }
      const { test, ...found } = await runJob('lab/compare', input, { ...controls, sentences: all })
      const sentences = test.map((index) => all[index])
      const summary = plan.describe(sentences.length, countWords(sentences))
      const layer = scoredAs(task)
      useLab.setState({ report: { ...found, id: newId(), layer, sentences, summary, inProject: !tested.opened } })
    })

  return (
    <>
      <div className="stack lab-form">
        <TestFields plan={plan}>
          <CheckField
            label={t('onlyUnseen')}
            value={onlyUnseen}
            onChange={(value) => useLab.setState({ onlyUnseen: value })}
          />
        </TestFields>
        <SystemList />
        <RunBar
          task={comparing}
          title={t('run')}
          working={t('testing')}
          disabled={!plan.isReady || lacksTraining || systems.length === 0}
          onRun={run}
        >
          <span className="hint">{lacksTraining ? t('wholeWithMethod') : plan.hint}</span>
        </RunBar>
      </div>
      {report && <Results key={report.id} report={report} />}
    </>
  )
}
