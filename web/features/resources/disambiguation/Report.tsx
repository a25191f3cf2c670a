import { type ReactNode, useCallback, useMemo, useState } from 'react'
import { isApproved, type Sentence, wordsOf } from '../../../../core/corpus/sentence'
import { isGold, isUnseen } from '../../../../core/corpus/unseen'
import { formatPercent } from '../../../lib/i18n/numbers'
import type { TaskControls } from '../../../lib/workers/job'
import { runJob } from '../../../lib/workers/run-job'
import { fetchReadings } from '../../../models/ask-model'
import { taggingModel } from '../../../models/tagging-model'
import { sentencesOf, useCorpus, useProject } from '../../../project/corpus'
import { CheckField } from '../../../ui/controls/fields'
import { TaskStatus } from '../../../ui/controls/ProgressBar'
import { Tabs } from '../../../ui/controls/Tabs'
import { UnseenField } from '../../../ui/controls/UnseenField'
import { inBatches, useLiveResult } from '../../../ui/editor/use-live-result'
import { t } from './messages'
import type { RuleResults } from './report.job'
import { AmbiguityTables, RuleTables } from './ReportTables'
import { ruleSetupOf } from './rule-setup'

/** While rules are typed, the report covers this many sentences, approved ones first. */
const SAMPLE = 1000
/** The share of the progress bar for fetching readings, which takes longer than applying the rules. */
const READINGS_SHARE = 0.8

function Totals({ totals }: Pick<RuleResults, 'totals'>): ReactNode {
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
  const cache = useMemo(() => ({ learned, readings: new WeakMap<Sentence, string>() }), [learned])
  const run = useCallback(
    async (controls: TaskControls) => {
      const isScored = includeUnseen ? isApproved : isGold
      const ordered = [true, false].flatMap((wanted) => sentences.filter((one) => isScored(one, 'tags') === wanted))
      const chosen = usesAll ? ordered : ordered.slice(0, SAMPLE)
      const missing = chosen.filter((sentence) => !cache.readings.has(sentence))
      const share = missing.length > 0 ? READINGS_SHARE : 0
      await inBatches(missing, { ...controls, progress: (done) => controls.progress(done * share) }, async (batch) => {
        const fetched = await fetchReadings(batch.map(wordsOf), controls.signal)
        batch.forEach((sentence, at) => cache.readings.set(sentence, JSON.stringify(fetched[at])))
      })
      const readings = chosen.map((sentence) => cache.readings.get(sentence) ?? '')
      const report = await runJob(
        'disambiguation/report',
        { setup: ruleSetupOf(project), includeUnseen, readings },
        {
          sentences: chosen,
          signal: controls.signal,
          progress: (done) => controls.progress(share + done * (1 - share)),
        },
      )
      return { report, project }
    },
    [project, sentences, usesAll, includeUnseen, cache],
  )
  const [latest, task] = useLiveResult(run)
  // After a failure, the last result is that of other rules.
  const result = task.error ? undefined : latest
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
