import type { ReactNode } from 'react'
import { countWords } from '../../../core/corpus/gold'
import type { TagColumn } from '../../../core/io/formats/format'
import { TASKS } from '../../../core/pipeline/parts'
import { newId } from '../../lib/new-id'
import { runJob } from '../../lib/workers/run-job'
import { fetchModelFile } from '../../models/starter-file'
import { currentProject } from '../../project/corpus'
import { CheckField } from '../../ui/controls/fields'
import type { Source } from './compare.job'
import { columnFor } from './corpora'
import { readKept } from './kept-models'
import { type System, systemsOf, useLab } from './lab-state'
import { lastingTask } from './lasting-task'
import { t } from './messages'
import { Results } from './Results'
import { RunBar } from './RunBar'
import { SystemList } from './SystemList'
import { TestFields, useTestPlan } from './TestFields'

const useComparing = lastingTask()

async function sourceOf(system: System, column: TagColumn): Promise<Source> {
  if ('kept' in system) return readKept(currentProject().id, system.kept, system.name)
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
      const { layer } = TASKS[task]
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
