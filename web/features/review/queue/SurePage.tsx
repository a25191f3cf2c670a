import './queue.css'
import { type ReactNode, useDeferredValue, useMemo, useState } from 'react'
import { isRefusal } from '../../../../core/base/errors'
import { approve } from '../../../../core/corpus/approval'
import { indexByPosition, type SentenceChange } from '../../../../core/corpus/edit'
import { hasLayer } from '../../../../core/corpus/layers/kinds'
import { isApproved, type Sentence, textOf } from '../../../../core/corpus/sentence'
import {
  type Calibration,
  checkedSentences,
  expectedErrors,
  MIN_OBSERVATIONS,
} from '../../../../core/review/calibration'
import type { Certainty } from '../../../../core/review/certainty'
import { prefixSampler } from '../../../../core/review/spot-check'
import { formatNumber } from '../../../lib/i18n/numbers'
import { notify } from '../../../lib/notices'
import type { TaskControls } from '../../../lib/workers/job'
import { runJob } from '../../../lib/workers/run-job'
import { useTask } from '../../../lib/workers/use-task'
import { certaintiesInBatches } from '../../../models/assess'
import { starterFile } from '../../../models/starter-file'
import { taggingModel, withSuggestions } from '../../../models/tagging-model'
import { currentProject, perform, sentencesOf, useCorpus } from '../../../project/corpus'
import { revealSentence } from '../../../project/cursor'
import { Button } from '../../../ui/controls/Button'
import { CheckField } from '../../../ui/controls/fields'
import { Message } from '../../../ui/controls/Message'
import { TaskStatus } from '../../../ui/controls/ProgressBar'
import { Tabs } from '../../../ui/controls/Tabs'
import { type Column, DataTable } from '../../../ui/tables/DataTable'
import { NoText } from '../../../workspace/NoText'
import { t } from './messages'
import { SpotCheck, type WrongTagMarks } from './SpotCheck'

type Assessed = Certainty & { readonly sentence: Sentence }

interface Assessment {
  readonly assessed: readonly Assessed[]
  readonly calibration: Calibration
}

/** Sentences are preselected if their probability of any error is below this. */
const MAX_PRESELECTED_DOUBT = 0.05

const COLUMNS = (): Column<Assessed>[] => [
  { title: t('sentence'), value: ({ sentence }) => textOf(sentence) },
  { title: t('doubt'), value: ({ doubt }) => 100 * doubt, digits: 1, width: '7rem' },
]

async function rankByConfidence({ progress, signal }: TaskControls): Promise<Assessed[]> {
  const open = useCorpus.getState().sentences.filter((sentence) => !isApproved(sentence, 'tags'))
  const assessed: Assessed[] = []
  for await (const step of certaintiesInBatches(open)) {
    signal.throwIfAborted()
    progress(assessed.push(...step.map(([sentence, certainty]) => ({ ...certainty, sentence }))) / open.length)
  }
  return assessed.sort((a, b) => a.doubt - b.doubt)
}

async function calibrateProject(controls: TaskControls): Promise<Calibration> {
  const [setup, sentences] = [currentProject(), checkedSentences(useCorpus.getState().sentences)]
  if (sentences.length === 0) return {}
  const starter = await starterFile(setup)
  return runJob('queue/calibrate', { setup, starter }, { ...controls, sentences })
}

async function assessProject({ progress, signal }: TaskControls): Promise<Assessment> {
  const calibration = await calibrateProject({ signal, progress: (fraction) => progress(fraction / 2) })
  return {
    calibration,
    assessed: await rankByConfidence({ signal, progress: (fraction) => progress((1 + fraction) / 2) }),
  }
}

async function acceptUnseen(chosen: readonly Assessed[], chunks: boolean, controls: TaskControls): Promise<void> {
  const stored = chosen.map(({ sentence }) => sentence)
  const suggested = await withSuggestions(stored, controls)
  const { sentences } = useCorpus.getState()
  const changes = stored.flatMap((before, index): SentenceChange | [] => {
    const layers = chunks && hasLayer(suggested[index], 'chunks') ? (['tags', 'chunks'] as const) : (['tags'] as const)
    const after = approve(suggested[index], layers, 'unseen')
    // Skips sentences edited since they were assessed, because the model's confidence no longer applies.
    return isRefusal(after) || sentences[indexByPosition(sentences, before)] !== before ? [] : { before, after }
  })
  if (changes.length > 0)
    perform({ label: t.both('accepted', { count: changes.length }), sentences: changes, recoverable: true })
  notify({ text: t('accepted', { count: changes.length }) })
}

function BulkAcceptance({ assessed, calibration, onDone }: Assessment & { onDone(): void }): ReactNode {
  const [count, setCount] = useState(assessed.filter(({ doubt }) => doubt < MAX_PRESELECTED_DOUBT).length)
  const [withChunks, setWithChunks] = useState(true)
  const task = useTask()
  const [marks, setMarks] = useState<WrongTagMarks>(new Map())
  const [seed] = useState(() => Math.floor(Math.random() * 2 ** 31))
  const sampleOf = useMemo(
    () =>
      prefixSampler(
        assessed.map(({ sentence }) => sentence),
        seed,
      ),
    [assessed, seed],
  )
  const sample = useDeferredValue(useMemo(() => sampleOf(count), [sampleOf, count]))
  const chosen = useMemo(
    () => assessed.slice(0, count).filter(({ sentence }) => !marks.has(sentence.id)),
    [assessed, count, marks],
  )
  const rows = useDeferredValue(useMemo(() => chosen.toReversed(), [chosen]))
  const columns = useMemo(() => COLUMNS(), [])
  const { words, tags, chunks } = expectedErrors(chosen, calibration)
  const counts = {
    chosen: formatNumber(chosen.length),
    total: formatNumber(assessed.length),
    words: formatNumber(words),
  }
  return (
    <>
      <div className="card stack sure-offer">
        <label className="field">
          {t('howMany')}
          <input
            type="range"
            max={assessed.length}
            value={count}
            onChange={(event) => setCount(event.target.valueAsNumber)}
          />
        </label>
        <p role="status" className="row sure-figures">
          <span className="grow">{t('chosen', counts)}</span>
          <span>
            <b data-testid="expected-errors">{formatNumber(tags, 1)}</b> {t('tagErrors')}
          </span>
          {withChunks && chunks !== undefined && (
            <span>
              <b>{formatNumber(chunks, 1)}</b> {t('chunkErrors')}
            </span>
          )}
        </p>
        {calibration.tags ? (
          <p className="hint">
            {t('calibrated', { count: calibration.tags.observations })}{' '}
            {withChunks && chunks !== undefined && !calibration.chunks && t('chunksUncalibrated')}
          </p>
        ) : (
          <Message kind="warning">{t('uncalibrated', { least: MIN_OBSERVATIONS })}</Message>
        )}
        <div className="row">
          <Button
            look="primary"
            isDisabled={chosen.length === 0 || task.progress !== undefined}
            onPress={() => void task.start((controls) => acceptUnseen(chosen, withChunks, controls).then(onDone))}
          >
            {t('accept', { count: chosen.length })}
          </Button>
          {chunks !== undefined && <CheckField label={t('withChunks')} value={withChunks} onChange={setWithChunks} />}
          <TaskStatus task={task} label={t('assessing')} />
        </div>
      </div>
      <Tabs
        label={t('toAccept')}
        tabs={[
          {
            id: 'sample',
            title: t('spotCheck'),
            content: <SpotCheck sample={sample} marks={marks} onMark={setMarks} />,
          },
          {
            id: 'all',
            title: t('toAccept'),
            content: (
              <DataTable
                title={t('leastSure')}
                columns={columns}
                rows={rows}
                onOpen={({ sentence }) => revealSentence(sentence.id)}
              />
            ),
          },
        ]}
      />
    </>
  )
}

export default function SurePage(): ReactNode {
  const sentences = useCorpus(sentencesOf)
  const isReady = taggingModel.useStatus(({ phase }) => phase === 'ready')
  const [assessment, setAssessment] = useState<Assessment>()
  const task = useTask()
  if (sentences.every((sentence) => isApproved(sentence, 'tags')))
    return sentences.length > 0 ? <p className="empty">{t('noneOpen')}</p> : <NoText />
  if (assessment) return <BulkAcceptance {...assessment} onDone={() => setAssessment(undefined)} />
  return (
    <div className="row">
      <Button
        look="primary"
        isDisabled={!isReady || task.progress !== undefined}
        onPress={() => void task.start(assessProject).then(setAssessment)}
      >
        {t('assess')}
      </Button>
      <TaskStatus task={task} label={t('assessing')} />
    </div>
  )
}
