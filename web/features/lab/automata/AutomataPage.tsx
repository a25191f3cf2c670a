import type { ReactNode } from 'react'
import { textOf } from '../../../../core/corpus/sentence'
import { newId } from '../../../lib/new-id'
import { runJob } from '../../../lib/workers/run-job'
import { SelectField } from '../../../ui/controls/fields'
import { Tabs } from '../../../ui/controls/Tabs'
import { createBackgroundTask } from '../setup/background-task'
import { useLabCorpus } from '../setup/corpora'
import { CorpusPicker } from '../setup/CorpusPicker'
import { describeChoice, useLabTask, useLayer } from '../setup/lab-state'
import { ProjectResourcesField } from '../setup/ProjectResourcesField'
import { RunBar } from '../setup/RunBar'
import { TaskField } from '../setup/TaskField'
import { AutomatonView } from './AutomatonView'
import { FiniteStateField, useFiniteStateChoice } from './FiniteStateField'
import { t } from './messages'
import { AUTOMATA_TASKS, useAutomata } from './state'
import { TrellisView } from './TrellisView'

const SAMPLES = [0, 2, 3, 5, 10, 100, 1000]

const useBuilding = createBackgroundTask()

export default function AutomataPage(): ReactNode {
  const task = useLabTask(AUTOMATA_TASKS)
  const corpus = useLabCorpus(useLayer(AUTOMATA_TASKS))
  const choice = useFiniteStateChoice(task)
  const { sample, built } = useAutomata()
  const building = useBuilding()

  const build = (): Promise<void> =>
    building.start(async (controls) => {
      const { setup } = corpus
      const sentences = corpus.sentences.slice(0, sample || undefined)
      const found = await runJob('automata/build', { task, choice, setup }, { ...controls, sentences })
      const summary = t('trainedOn', {
        method: describeChoice(task, choice),
        corpus: corpus.name,
        count: sentences.length,
      })
      const example = textOf(corpus.sentences[sentences.length] ?? sentences[0])
      useAutomata.setState({ built: { ...found, id: newId(), task, language: setup.language, summary, example } })
    })

  return (
    <>
      <div className="stack lab-form">
        <div className="lab-fields">
          <TaskField tasks={AUTOMATA_TASKS} />
          <CorpusPicker corpus={corpus} />
          <div className="lab-pair">
            <FiniteStateField task={task} />
            <SelectField
              label={t('sample')}
              value={String(sample)}
              choices={SAMPLES.map((count) => ({
                value: String(count),
                title: count ? t('first', { count }) : t('all'),
              }))}
              onChange={(value) => useAutomata.setState({ sample: Number(value) })}
            />
          </div>
        </div>
        <ProjectResourcesField />
        <RunBar task={building} title={t('build')} disabled={corpus.sentences.length === 0} onRun={build}>
          <span className="hint">{built?.summary ?? t('buildHint')}</span>
        </RunBar>
      </div>
      {built && (
        <section key={built.id} className="automata-views" aria-label={t('results')}>
          <Tabs
            label={t('results')}
            tabs={[
              { id: 'automaton', title: t('automaton'), content: <AutomatonView automata={built.automata} /> },
              { id: 'trellis', title: t('trellis'), content: <TrellisView {...built} /> },
            ]}
          />
        </section>
      )}
    </>
  )
}
