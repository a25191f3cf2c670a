import { groups } from 'd3-array'
import type { ReactNode } from 'react'
import type { SpecialisationPoint } from '../../../../core/experiments/specialisation-curve'
import { TASKS } from '../../../../core/pipeline/components'
import { runJob } from '../../../lib/workers/run-job'
import { LineChart } from '../../../ui/charts/LineChart'
import { CheckField } from '../../../ui/controls/fields'
import { type Column, DataTable } from '../../../ui/tables/DataTable'
import { OverlapWarning } from '../evaluation/Warnings'
import { createBackgroundTask } from '../setup/background-task'
import { describeChoice, useLabTask } from '../setup/lab-state'
import { t as lab } from '../setup/messages'
import { RunBar } from '../setup/RunBar'
import { TestFields, useTestPlan } from '../setup/TestFields'
import { FiniteStateField, useFiniteStateChoice } from './FiniteStateField'
import { t } from './messages'
import { AUTOMATA_TASKS, type AutomataState, useAutomata } from './state'

const CRITERIA = ['frequent', 'closed', 'errors'] as const
const LIMITS = [10, 25, 50, 100, 200, 450, 800]

const useDrawing = createBackgroundTask()

function Curves({ points, layer, summary, seen, tested }: NonNullable<AutomataState['curves']>): ReactNode {
  const measure = layer === 'tags' ? lab('accuracy') : 'F'
  const series = groups(points, ({ criterion }) => criterion).map(([name, curve]) => ({
    name,
    points: curve.map(({ words, score }) => ({ ...score, x: words.length, y: score.value })),
  }))
  const addedBy = (point: SpecialisationPoint): string =>
    point.words.slice(points[points.indexOf(point) - 1]?.words.length).join(' ')
  const columns: Column<SpecialisationPoint>[] = [
    { title: t('criterion'), value: ({ criterion }) => criterion, width: '7rem' },
    { title: lab('words'), value: ({ words }) => words.length, width: '6rem' },
    { title: measure, value: ({ score }) => score.value, digits: 2, width: '7rem' },
    { title: t('wordsAdded'), value: addedBy },
  ]
  return (
    <section className="stack lab-section" aria-label={t('results')}>
      <LineChart
        title={t('againstWords', { measure })}
        series={series}
        x={{ label: t('specialisedWords'), integer: true, min: 0 }}
        y={{ label: measure }}
      />
      <p className="hint">
        {summary}. {lab('bands')}
      </p>
      <OverlapWarning name={lab('eachMethod')} seen={seen} total={tested.sentences} />
      <DataTable title={lab('curvePoints')} columns={columns} rows={points} />
    </section>
  )
}

export default function SpecialisationPage(): ReactNode {
  const plan = useTestPlan(['heldOut', 'separate'], AUTOMATA_TASKS)
  const task = useLabTask(AUTOMATA_TASKS)
  const choice = useFiniteStateChoice(task)
  const { criteria, curves } = useAutomata()
  const drawing = useDrawing()

  const draw = (): Promise<void> =>
    drawing.start(async (controls) => {
      const { input, sentences } = plan.prepare([choice])
      const request = { ...input, choice, criteria, limits: LIMITS }
      const found = await runJob('automata/specialisation', request, {
        ...controls,
        sentences,
      })
      const { specialize, words, ...options } = choice.options ?? {}
      const summary = `${describeChoice(task, { ...choice, options })} · ${plan.describe(found.tested.sentences, found.tested.words)}`
      useAutomata.setState({ curves: { ...found, layer: TASKS[task].layer, summary } })
    })

  const toggle = (criterion: string, isOn: boolean): void =>
    useAutomata.setState({ criteria: CRITERIA.filter((one) => (one === criterion ? isOn : criteria.includes(one))) })

  return (
    <>
      <div className="stack lab-form">
        <TestFields plan={plan} />
        <div className="lab-fields">
          <FiniteStateField task={task} />
          <div className="lab-settings">
            {CRITERIA.map((one) => (
              <CheckField
                key={one}
                label={t(one)}
                value={criteria.includes(one)}
                onChange={(isOn) => toggle(one, isOn)}
              />
            ))}
          </div>
        </div>
        <RunBar
          task={drawing}
          title={lab('draw')}
          working={lab('testing')}
          disabled={!plan.isReady || criteria.length === 0}
          onRun={draw}
        >
          <span className="hint">{plan.hint}</span>
        </RunBar>
      </div>
      {curves && <Curves {...curves} />}
    </>
  )
}
