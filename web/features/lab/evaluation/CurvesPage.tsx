import { type ReactNode, useState } from 'react'
import type { CurvePoint } from '../../../../core/experiments/learning-curve'
import { scoredAs } from '../../../../core/experiments/task'
import { runJob } from '../../../lib/workers/run-job'
import { LineChart } from '../../../ui/charts/LineChart'
import { CheckField } from '../../../ui/controls/fields'
import { type Column, DataTable } from '../../../ui/tables/DataTable'
import { createBackgroundTask } from '../setup/background-task'
import { type LabState, systemsOf, useLab } from '../setup/lab-state'
import { t } from '../setup/messages'
import { RunBar } from '../setup/RunBar'
import { NumberChoice, TestFields, useTestPlan } from '../setup/TestFields'
import { mainScoreTitle } from './score-columns'
import { SystemList } from './SystemList'
import { OverlapWarning } from './Warnings'

const useDrawing = createBackgroundTask()

function CurveResults({ points, names, layer, summary, seen, tested }: NonNullable<LabState['curves']>): ReactNode {
  const [log, setLog] = useState(true)
  const series = names.map((name, at) => ({
    name,
    points: points.map(({ words, scores }) => ({ ...scores[at], x: words, y: scores[at].value })),
  }))
  const columns: Column<CurvePoint>[] = [
    { title: t('sentences'), value: ({ sentences }) => sentences },
    { title: t('words'), value: ({ words }) => words },
    ...names.map((title, at) => ({ title, digits: 2, value: ({ scores }: CurvePoint) => scores[at].value })),
  ]
  return (
    <section className="stack lab-section" aria-label={t('results')}>
      <LineChart
        title={t('curves')}
        series={series}
        x={{ label: t('trainingWords'), log, integer: true }}
        y={{ label: mainScoreTitle(layer) }}
        height={320}
        tools={<CheckField label={t('logScale')} value={log} onChange={setLog} />}
      />
      <p className="hint">
        {summary}. {t('bands')}
      </p>
      <OverlapWarning name={t('eachMethod')} seen={seen} total={tested.sentences} />
      <DataTable title={t('curvePoints')} columns={columns} rows={points} />
    </section>
  )
}

export default function CurvesPage(): ReactNode {
  const lab = useLab()
  const { task, steps, curves } = lab
  const methods = systemsOf(lab).filter((system) => 'choice' in system)
  const plan = useTestPlan(['heldOut', 'separate'])
  const drawing = useDrawing()

  const draw = (): Promise<void> =>
    drawing.start(async (controls) => {
      const choices = methods.map(({ choice }) => choice)
      const { input, sentences } = plan.prepare(choices)
      const found = await runJob('lab/curves', { ...input, steps, choices }, { ...controls, sentences })
      const summary = plan.describe(found.tested.sentences, found.tested.words)
      useLab.setState({
        curves: { ...found, layer: scoredAs(task), names: methods.map(({ name }) => name), summary },
      })
    })

  return (
    <>
      <div className="stack lab-form">
        <TestFields plan={plan}>
          <NumberChoice label={t('steps')} setting="steps" values={[3, 4, 6, 8, 10]} />
        </TestFields>
        <SystemList methodsOnly />
        <RunBar
          task={drawing}
          title={t('draw')}
          working={t('testing')}
          disabled={!plan.isReady || methods.length === 0}
          onRun={draw}
        >
          <span className="hint">{plan.hint}</span>
        </RunBar>
      </div>
      {curves && <CurveResults {...curves} />}
    </>
  )
}
