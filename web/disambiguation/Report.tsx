import { type ReactNode, useCallback, useMemo, useState } from 'react'
import { isApproved, type Sentence, wordsOf } from '../../core/corpus/sentence'
import { isGold, isUnseen } from '../../core/corpus/unseen'
import { Disambiguator } from '../../core/disambiguation/disambiguator'
import { RuleReport } from '../../core/disambiguation/report'
import type { Reading } from '../../core/morphology/analyser'
import { CheckField } from '../controls/fields'
import { TaskStatus } from '../controls/ProgressBar'
import { Tabs } from '../controls/Tabs'
import { UnseenField } from '../controls/UnseenField'
import { inBatches, useLiveResult } from '../editor/use-live-result'
import { formatPercent } from '../i18n/numbers'
import { taggingModel } from '../models/tagging-model'
import { fetchReadings } from '../pipeline/ask-model'
import { sentencesOf, useCorpus, useProject } from '../state/corpus'
import type { TaskControls } from '../worker/use-task'
import { t } from './messages'
import { AmbiguityTables, RuleTables } from './ReportTables'

/** The report follows the typing on this many sentences, the approved ones first. */
const SAMPLE = 1000

function Totals({ totals }: Pick<RuleReport, 'totals'>): ReactNode {
  const { words, approved } = totals
  if (words === 0) return t('noSentences')
  const shares = (before: number, after: number, all: number): Record<string, string> => ({
    before: formatPercent(before / all, 1),
    after: formatPercent(after / all, 1),
  })
  return (
    <>
      <p>{t('ambiguous', { ...shares(totals.ambiguousBefore, totals.ambiguousAfter, words), count: words })}</p>
      {approved > 0 && <p>{t('kept', shares(totals.rightBefore, totals.rightAfter, approved))}</p>}
    </>
  )
}

/** What the rules in use do to the project's sentences. */
export function Report(): ReactNode {
  const project = useProject()
  const sentences = useCorpus(sentencesOf)
  const [usesAll, setUsesAll] = useState(false)
  const [includeUnseen, setIncludeUnseen] = useState(false)
  const unseen = useMemo(() => sentences.filter((one) => isUnseen(one, 'tags')).length, [sentences])
  const learned = taggingModel.useStatus((status) => status.learned)
  // Editing rules changes no readings, so they are kept until the model has learned something.
  const cache = useMemo(() => ({ learned, readings: new WeakMap<Sentence, Reading[][]>() }), [learned])
  const run = useCallback(
    async (controls: TaskControls) => {
      const report = new RuleReport(new Disambiguator(project), includeUnseen)
      const isScored = includeUnseen ? isApproved : isGold
      const ordered = [true, false].flatMap((wanted) => sentences.filter((one) => isScored(one, 'tags') === wanted))
      await inBatches(usesAll ? ordered : ordered.slice(0, SAMPLE), controls, async (batch) => {
        const missing = batch.filter((sentence) => !cache.readings.has(sentence))
        const fetched = missing.length > 0 ? await fetchReadings(missing.map(wordsOf), controls.signal) : []
        missing.forEach((sentence, at) => cache.readings.set(sentence, fetched[at]))
        for (const sentence of batch) report.add(sentence, cache.readings.get(sentence) ?? [])
      })
      return { report, project }
    },
    [project, sentences, usesAll, includeUnseen, cache],
  )
  const [result, task] = useLiveResult(run)
  return (
    <section aria-label={t('result')} aria-busy={task.progress !== undefined}>
      <div className="row rule-totals">
        <div className="grow">{result && <Totals totals={result.report.totals} />}</div>
        {(!result || task.error || (usesAll && task.progress !== 0)) && <TaskStatus task={task} label={t('running')} />}
      </div>
      <UnseenField count={unseen} value={includeUnseen} onChange={setIncludeUnseen} />
      {sentences.length > SAMPLE && (
        <CheckField
          label={t('useAll', { count: sentences.length, sample: SAMPLE })}
          value={usesAll}
          onChange={setUsesAll}
        />
      )}
      {result && (
        <Tabs
          label={t('result')}
          tabs={[
            { id: 'rules', title: t('rules'), content: <RuleTables {...result} /> },
            { id: 'ambiguities', title: t('ambiguities'), content: <AmbiguityTables report={result.report} /> },
          ]}
        />
      )}
    </section>
  )
}
