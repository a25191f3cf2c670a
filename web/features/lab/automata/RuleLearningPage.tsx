import './automata.css'
import { type ReactNode, useMemo, useState } from 'react'
import { ruleChunker } from '../../../../core/tasks/spans/rules/chunker'
import type { Round } from '../../../../core/tasks/spans/rules/pruning'
import { benefitOf, type ScoredRule } from '../../../../core/tasks/spans/rules/rule'
import { writeItems, writeRule, writeRules } from '../../../../core/tasks/spans/rules/text'
import { download } from '../../../lib/download'
import { runJob } from '../../../lib/workers/run-job'
import { LineChart } from '../../../ui/charts/LineChart'
import { Button } from '../../../ui/controls/Button'
import { TextField } from '../../../ui/controls/fields'
import { type Column, DataTable } from '../../../ui/tables/DataTable'
import { createBackgroundTask } from '../setup/background-task'
import { useLabCorpus } from '../setup/corpora'
import { CorpusPicker } from '../setup/CorpusPicker'
import { describeChoice } from '../setup/lab-state'
import { MethodButton } from '../setup/MethodButton'
import { RunBar } from '../setup/RunBar'
import { t } from './messages'
import { adoptRules } from './project-rules'
import { useAutomata } from './state'

const useLearning = createBackgroundTask()

function Rounds({ rounds }: { rounds: readonly Round[] }): ReactNode {
  const chart = (title: string, label: string, valueOf: (round: Round) => number, min?: number): ReactNode => (
    <LineChart
      title={title}
      series={[{ name: label, points: rounds.map((round, x) => ({ x, y: valueOf(round) })) }]}
      x={{ label: t('round'), integer: true }}
      y={{ label, min }}
      height={210}
    />
  )
  return (
    <div className="automata-charts">
      {chart(t('rulesByRound'), t('rules'), ({ rules }) => rules, 0)}
      {chart(t('fByRound'), 'F', ({ f1 }) => f1)}
    </div>
  )
}

function RuleTable({ rules }: { rules: readonly ScoredRule[] }): ReactNode {
  const [filter, setFilter] = useState('')
  const rows = useMemo(
    () => rules.filter((rule) => writeRule(rule).toLowerCase().includes(filter.trim().toLowerCase())),
    [rules, filter],
  )
  const columns: Column<ScoredRule>[] = [
    { title: t('chunk'), value: ({ label }) => label, width: '7rem' },
    { title: t('tags'), value: ({ items }) => writeItems(items) },
    { title: t('right'), value: ({ right }) => right, width: '6.5rem' },
    { title: t('wrong'), value: ({ wrong }) => wrong, width: '6.5rem' },
    { title: t('blamed'), value: ({ blamed }) => blamed, width: '6.5rem' },
    { title: t('benefit'), value: benefitOf, width: '6.5rem' },
  ]
  const tools = (
    <div className="row automata-tools">
      <TextField
        hideLabel
        type="search"
        label={t('filter')}
        placeholder={t('filter')}
        value={filter}
        onChange={setFilter}
      />
      <Button isDisabled={rules.length === 0} onPress={() => adoptRules(rules)}>
        {t('adopt')}
      </Button>
      <Button onPress={() => download('chunk-rules.txt', writeRules(rules))}>{t('downloadRules')}</Button>
    </div>
  )
  return <DataTable title={t('rules')} columns={columns} rows={rows} tools={tools} />
}

export default function RuleLearningPage(): ReactNode {
  const corpus = useLabCorpus('chunks')
  const { ruleChoice: choice, grammar } = useAutomata()
  const learning = useLearning()
  const method = describeChoice('chunk', choice)

  const learn = (): Promise<void> =>
    learning.start(async (controls) => {
      const { setup, sentences } = corpus
      const learned = await runJob('automata/rules', { setup, choice }, { ...controls, sentences })
      const summary = t('trainedOn', { method, corpus: corpus.name, count: sentences.length })
      useAutomata.setState({ grammar: { ...learned, summary } })
    })

  return (
    <>
      <div className="stack lab-form">
        <div className="lab-fields">
          <MethodButton
            label={t('method')}
            name={method}
            methods={[ruleChunker]}
            value={choice}
            onChange={(ruleChoice) => useAutomata.setState({ ruleChoice })}
          />
          <CorpusPicker corpus={corpus} />
        </div>
        <RunBar task={learning} title={t('learn')} disabled={corpus.sentences.length === 0} onRun={learn}>
          {grammar && (
            <span className="hint">
              {grammar.summary} · {t('ruleCount', { count: grammar.rules.length })}
            </span>
          )}
        </RunBar>
      </div>
      {grammar && (
        <section className="stack lab-section" aria-label={t('results')}>
          <Rounds rounds={grammar.rounds} />
          <p className="hint">{t('roundsHint')}</p>
          <RuleTable rules={grammar.rules} />
          <p className="hint">{t('benefitHint')}</p>
        </section>
      )}
    </>
  )
}
