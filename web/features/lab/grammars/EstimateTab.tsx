import { type ReactNode, useMemo, useState } from 'react'
import { type Estimator, ESTIMATORS } from '../../../../core/tasks/constituency/grammars/estimation'
import { runJob } from '../../../lib/workers/run-job'
import { revealSentence } from '../../../project/cursor'
import { LineChart } from '../../../ui/charts/LineChart'
import { Button } from '../../../ui/controls/Button'
import { CheckField, SelectField } from '../../../ui/controls/fields'
import { Message } from '../../../ui/controls/Message'
import { DataTable } from '../../../ui/tables/DataTable'
import { createBackgroundTask } from '../setup/background-task'
import { useLabCorpus } from '../setup/corpora'
import { CorpusPicker } from '../setup/CorpusPicker'
import { RunBar } from '../setup/RunBar'
import { CountField, isCount } from './CountField'
import type { EstimationResult } from './estimate.job'
import { t } from './messages'
import { type ProjectGrammar, replaceGrammar, useGrammarPage } from './project-grammar'

const MAX_ROUNDS = 1000
const MAX_WORDS = 200

const useEstimation = createBackgroundTask()

function LikelihoodAndChanges({ method, logLikelihoods, changes }: EstimationResult): ReactNode {
  const points = logLikelihoods.map((y, x) => ({ x, y }))
  return (
    <div className="pcfg-halves">
      <LineChart
        title={t('likelihoodByRound')}
        series={[{ name: t(method), points }]}
        x={{ label: t('round'), integer: true }}
        y={{ label: t(method === 'viterbi' ? 'bestLikelihood' : 'likelihood') }}
        height={270}
      />
      <DataTable
        title={t('changes')}
        rows={changes}
        visibleRows={8}
        columns={[
          { title: t('rule'), value: ({ rule }) => rule, cell: ({ rule }) => <code>{rule}</code> },
          { title: t('before'), value: ({ before }) => before, digits: 4, width: '5.5rem' },
          { title: t('after'), value: ({ after }) => after, digits: 4, width: '5.5rem' },
        ]}
      />
    </div>
  )
}

function Result({ estimated }: { estimated: EstimationResult }): ReactNode {
  const { used, outside } = estimated
  return (
    <>
      {used > 0 ? <LikelihoodAndChanges {...estimated} /> : <Message kind="warning">{t('noneDerived')}</Message>}
      {outside.length > 0 && (
        <DataTable
          title={t('outsideList')}
          rows={outside}
          visibleRows={5}
          columns={[{ title: t('sentence'), value: ({ text }) => text, width: '100%' }]}
          onOpen={({ id }) => revealSentence(id)}
        />
      )}
    </>
  )
}

export function EstimateTab({ text }: ProjectGrammar): ReactNode {
  const corpus = useLabCorpus(undefined, 'grammar')
  const last = useGrammarPage((state) => state.estimated)
  const estimated = last && [last.from, last.text].includes(text) ? last : undefined
  const [method, setMethod] = useState<Estimator>(estimated?.method ?? 'inside-outside')
  const [rounds, setRounds] = useState('10')
  const [longest, setLongest] = useState('40')
  const [underBrackets, setUnderBrackets] = useState(true)
  const task = useEstimation()
  const sentences = useMemo(
    () => corpus.sentences.filter(({ tokens }) => tokens.length <= Number(longest)),
    [corpus, longest],
  )
  async function run(): Promise<void> {
    const input = { text, method, rounds: Number(rounds), underBrackets }
    const found = await task.start((controls) => runJob('grammars/estimate', input, { ...controls, sentences }))
    if (found) useGrammarPage.setState({ estimated: found })
  }
  const isReady = sentences.length > 0 && isCount(rounds, MAX_ROUNDS) && isCount(longest, MAX_WORDS)
  return (
    <>
      <div className="pcfg-estimate">
        <CorpusPicker corpus={corpus} />
        <SelectField
          label={t('method')}
          value={method}
          choices={ESTIMATORS.map((value) => ({ value, title: t(value) }))}
          onChange={setMethod}
        />
        <CountField label={t('rounds')} most={MAX_ROUNDS} value={rounds} onChange={setRounds} />
        <CountField label={t('longest')} most={MAX_WORDS} value={longest} onChange={setLongest} />
      </div>
      <RunBar task={task} title={t('estimate')} disabled={!isReady} onRun={run}>
        <CheckField label={t('underBrackets')} value={underBrackets} onChange={setUnderBrackets} />
        <span className="hint grow pcfg-used" role="status">
          {estimated && t('used', { used: estimated.used, count: estimated.used + estimated.outside.length })}
        </span>
        {estimated && estimated.used > 0 && (
          <Button isDisabled={estimated.text === text} onPress={() => replaceGrammar(estimated.text)}>
            {t('adoptProbabilities')}
          </Button>
        )}
      </RunBar>
      {estimated && <Result estimated={estimated} />}
    </>
  )
}
