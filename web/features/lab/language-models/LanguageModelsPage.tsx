import './language-models.css'
import type { ReactNode } from 'react'
import { create } from 'zustand'
import { SMOOTHINGS } from '../../../../core/ml/automata/ngram-model'
import type { PerplexityTable } from '../../../../core/tasks/language-models/comparison'
import { CATEGORIES, DEFAULT_OPTIONS, type NgramOptions } from '../../../../core/tasks/language-models/options'
import { runJob } from '../../../lib/workers/run-job'
import { CheckField, SelectField } from '../../../ui/controls/fields'
import { createBackgroundTask } from '../setup/background-task'
import { useLabCorpus } from '../setup/corpora'
import { CorpusPicker } from '../setup/CorpusPicker'
import { onProjectChange } from '../setup/lab-state'
import { RunBar } from '../setup/RunBar'
import { ArpaExport } from './ArpaExport'
import { t } from './page-messages'
import { PerplexityResults } from './PerplexityResults'

const PREFIXES = { none: [], lri: ['lri'], both: ['lri', 'vlri'] } as const
const MIN_COUNTS = ['1', '2', '3', '5']
const CLASS_COUNTS = ['10', '25', '50', '100', '200', '500']

interface PageState extends NgramOptions {
  readonly grammars: keyof typeof PREFIXES
  readonly isSeparate: boolean
  readonly result?: { readonly table: PerplexityTable; readonly name: string }
}

const usePage = create<PageState>(() => ({ ...DEFAULT_OPTIONS, grammars: 'lri', isSeparate: false }))
const useMeasuring = createBackgroundTask()
onProjectChange(() => usePage.setState(usePage.getInitialState(), true))

function Settings(): ReactNode {
  const { smoothing, leastCount, classes, grammars, isSeparate } = usePage()
  return (
    <div className="model-fields">
      <SelectField
        label={t('smoothing')}
        value={smoothing}
        choices={SMOOTHINGS.map((value) => ({ value, title: t(value) }))}
        onChange={(value) => usePage.setState({ smoothing: value })}
      />
      <SelectField
        label={t('vocabulary')}
        value={String(leastCount)}
        choices={MIN_COUNTS.map((value) => ({
          value,
          title: value === '1' ? t('everyWord') : t('seenTimes', { times: value }),
        }))}
        onChange={(value) => usePage.setState({ leastCount: Number(value) })}
      />
      <SelectField
        label={t('classes')}
        value={String(classes)}
        choices={CLASS_COUNTS.map((value) => ({ value, title: value }))}
        onChange={(value) => usePage.setState({ classes: Number(value) })}
      />
      <SelectField
        label={t('grammars')}
        value={grammars}
        choices={(['none', 'lri', 'both'] as const).map((value) => ({ value, title: t(value) }))}
        onChange={(value) => usePage.setState({ grammars: value })}
      />
      <CheckField
        label={t('separate')}
        value={isSeparate}
        onChange={(value) => usePage.setState({ isSeparate: value })}
      />
    </div>
  )
}

export default function LanguageModelsPage(): ReactNode {
  const { grammars, isSeparate, result, ...options } = usePage()
  const corpus = useLabCorpus(undefined, 'raw')
  const test = useLabCorpus(undefined, 'raw-test')
  const task = useMeasuring()
  const isSame = isSeparate && test.opened === corpus.opened

  const measure = (): Promise<void> =>
    task.start(async (controls) => {
      const sentences = isSeparate ? [...corpus.sentences, ...test.sentences] : corpus.sentences
      const testFrom = isSeparate ? corpus.sentences.length : undefined
      const input = { ...options, categories: CATEGORIES, prefixes: PREFIXES[grammars], testFrom }
      const table = await runJob('language-models/perplexity', input, { ...controls, sentences })
      usePage.setState({ result: { table, name: isSeparate ? `${corpus.name}, ${test.name}` : corpus.name } })
    })

  return (
    <>
      <div className="stack lab-form">
        <div className="model-fields">
          <CorpusPicker corpus={corpus} />
          {isSeparate && <CorpusPicker corpus={test} label={t('testCorpus')} />}
        </div>
        <Settings />
        <RunBar task={task} title={t('run')} disabled={corpus.sentences.length === 0 || isSame} onRun={measure}>
          <span className="hint">{t(isSame ? 'same' : isSeparate ? 'tenth' : 'tenths')}</span>
        </RunBar>
      </div>
      {result && <PerplexityResults {...result} />}
      <ArpaExport corpus={corpus} options={options} />
    </>
  )
}
