import './queue.css'
import { type ReactNode, useDeferredValue, useMemo, useState } from 'react'
import { isRefusal } from '../../../../core/base/errors'
import { indexByPosition, type SentenceChange } from '../../../../core/corpus/edit'
import { countWords } from '../../../../core/corpus/gold'
import { type LayerId, layerTitle } from '../../../../core/corpus/layers/layer'
import { shownLayers } from '../../../../core/corpus/layers/project-layers'
import { isApproved, type Sentence, textOf } from '../../../../core/corpus/sentence'
import { suggestedLayers } from '../../../../core/pipeline/slots'
import { acceptUnseen } from '../../../../core/review/accept-unseen'
import {
  type Calibration,
  checkedSentences,
  expectedErrors,
  MIN_OBSERVATIONS,
} from '../../../../core/review/calibration'
import { anyOf, type Certainty } from '../../../../core/review/certainty'
import { prefixSampler } from '../../../../core/review/spot-check'
import { say } from '../../../lib/i18n/messages'
import { formatNumber } from '../../../lib/i18n/numbers'
import { notify } from '../../../lib/notices'
import type { TaskControls } from '../../../lib/workers/job'
import { runJob } from '../../../lib/workers/run-job'
import { useTask } from '../../../lib/workers/use-task'
import { certaintiesInBatches } from '../../../models/assess'
import { starterFile } from '../../../models/starter-file'
import { taggingModel, withSuggestions } from '../../../models/tagging-model'
import { currentProject, perform, sentencesOf, useCorpus, useProject } from '../../../project/corpus'
import { revealSentence } from '../../../project/cursor'
import { Button } from '../../../ui/controls/Button'
import { CheckField } from '../../../ui/controls/fields'
import { Message } from '../../../ui/controls/Message'
import { TaskStatus } from '../../../ui/controls/ProgressBar'
import { Tabs } from '../../../ui/controls/Tabs'
import { type Column, DataTable } from '../../../ui/tables/DataTable'
import { NoText } from '../../../workspace/NoText'
import { t } from './messages'
import { SpotCheck, type WrongWordMarks } from './SpotCheck'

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

function isOpenIn(layers: readonly LayerId[]): (sentence: Sentence) => boolean {
  return (sentence) => layers.some((id) => !isApproved(sentence, id))
}

/** The sentences that have suggestions in these layers, surest first. */
function rankedIn(assessed: readonly Assessed[], layers: readonly LayerId[]): Assessed[] {
  return assessed
    .filter((one) => layers.some((id) => one.layers[id]))
    .map((one) => ({ ...one, doubt: anyOf(layers.map((id) => one.layers[id]?.doubt ?? 0)) }))
    .sort((a, b) => a.doubt - b.doubt)
}

async function assessOpenSentences({ progress, signal }: TaskControls): Promise<Assessed[]> {
  const open = useCorpus.getState().sentences.filter(isOpenIn(suggestedLayers(currentProject())))
  const assessed: Assessed[] = []
  for await (const step of certaintiesInBatches(open)) {
    signal.throwIfAborted()
    progress(assessed.push(...step.map(([sentence, certainty]) => ({ ...certainty, sentence }))) / open.length)
  }
  return assessed
}

async function calibrateProject(controls: TaskControls): Promise<Calibration> {
  const setup = currentProject()
  const sentences = checkedSentences(setup, useCorpus.getState().sentences)
  if (sentences.length === 0) return {}
  const starter = await starterFile(setup)
  return runJob('queue/calibrate', { setup, starter }, { ...controls, sentences })
}

async function assessProject({ progress, signal }: TaskControls): Promise<Assessment> {
  const calibration = await calibrateProject({ signal, progress: (fraction) => progress(fraction / 2) })
  return {
    calibration,
    assessed: await assessOpenSentences({ signal, progress: (fraction) => progress((1 + fraction) / 2) }),
  }
}

async function acceptAll(
  chosen: readonly Assessed[],
  layers: readonly LayerId[],
  controls: TaskControls,
): Promise<void> {
  const stored = chosen.map(({ sentence }) => sentence)
  const suggested = await withSuggestions(stored, controls)
  const { sentences } = useCorpus.getState()
  const changes = stored.flatMap((before, index): SentenceChange | [] => {
    const after = acceptUnseen(currentProject(), suggested[index], chosen[index], layers)
    // Skips sentences edited since they were assessed, because the model's confidence no longer applies.
    return isRefusal(after) || sentences[indexByPosition(sentences, before)] !== before ? [] : { before, after }
  })
  if (changes.length > 0)
    perform({ label: t.both('accepted', { count: changes.length }), sentences: changes, recoverable: true })
  notify({ text: t('accepted', { count: changes.length }) })
}

function BulkAcceptance({ assessed: all, calibration, onDone }: Assessment & { onDone(): void }): ReactNode {
  const project = useProject()
  const offered = useMemo(
    () => shownLayers(project).filter(({ id }) => all.some(({ layers }) => layers[id])),
    [project, all],
  )
  const [unticked, setUnticked] = useState<readonly LayerId[]>([])
  const ticked = useMemo(() => offered.filter(({ id }) => !unticked.includes(id)), [offered, unticked])
  const layers = useMemo(() => ticked.map(({ id }) => id), [ticked])
  const assessed = useMemo(() => rankedIn(all, layers), [all, layers])
  const [wanted, setCount] = useState<number>()
  const count = Math.min(
    assessed.length,
    wanted ?? assessed.filter(({ doubt }) => doubt < MAX_PRESELECTED_DOUBT).length,
  )
  const task = useTask()
  const [marks, setMarks] = useState<WrongWordMarks>(new Map())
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
  const observations = layers.flatMap((id) => calibration[id]?.observations ?? [])
  const uncalibrated = ticked.filter(({ id }) => !calibration[id]).map((layer) => say(layerTitle(layer)))
  const counts = {
    chosen: formatNumber(chosen.length),
    total: formatNumber(assessed.length),
    words: formatNumber(countWords(chosen.map(({ sentence }) => sentence))),
  }
  if (offered.length === 0) return <p className="empty">{t('nothingLearned')}</p>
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
          <span>{t('errors')}</span>
          {ticked.map((layer) => (
            <span key={layer.id}>
              {say(layerTitle(layer))}{' '}
              <b data-testid="expected-errors">
                {chosen.some(({ layers }) => layers[layer.id])
                  ? formatNumber(expectedErrors(chosen, layer.id, calibration), 1)
                  : '–'}
              </b>
            </span>
          ))}
        </p>
        {observations.length > 0 ? (
          <p className="hint">
            {t('calibrated', { count: Math.min(...observations) })}{' '}
            {uncalibrated.length > 0 && t('someUncalibrated', { layers: uncalibrated.join(', ') })}
          </p>
        ) : (
          <Message kind="warning">{t('uncalibrated', { least: MIN_OBSERVATIONS })}</Message>
        )}
        <div className="row">
          <Button
            look="primary"
            isDisabled={chosen.length === 0 || task.progress !== undefined}
            onPress={() => void task.start((controls) => acceptAll(chosen, layers, controls).then(onDone))}
          >
            {t('accept', { count: chosen.length })}
          </Button>
          {offered.length > 1 &&
            offered.map((layer) => (
              <CheckField
                key={layer.id}
                label={say(layerTitle(layer))}
                value={layers.includes(layer.id)}
                onChange={(on) => setUnticked(on ? unticked.filter((id) => id !== layer.id) : [...unticked, layer.id])}
              />
            ))}
          <TaskStatus task={task} label={t('assessing')} />
        </div>
      </div>
      <Tabs
        label={t('toAccept')}
        tabs={[
          {
            id: 'sample',
            title: t('spotCheck'),
            content: <SpotCheck sample={sample} layers={layers} marks={marks} onMark={setMarks} />,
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
  const project = useProject()
  if (!sentences.some(isOpenIn(suggestedLayers(project))))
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
