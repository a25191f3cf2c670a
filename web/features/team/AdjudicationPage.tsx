import './team.css'
import { type ReactNode, useCallback, useMemo, useState } from 'react'
import { findLayer } from '../../../core/corpus/layers/project-layers'
import { textOf } from '../../../core/corpus/sentence'
import { GOLD } from '../../../core/team/annotators'
import { useTask } from '../../lib/workers/use-task'
import { sentencesOf, useCorpus, useProject } from '../../project/corpus'
import { revealSentence } from '../../project/cursor'
import { useSavedWork } from '../../project/use-saved-work'
import { useStored } from '../../storage/use-stored'
import { listAnnotators } from '../../storage/versions'
import { Button } from '../../ui/controls/Button'
import { Message } from '../../ui/controls/Message'
import { TaskStatus } from '../../ui/controls/ProgressBar'
import { type Column, DataTable } from '../../ui/tables/DataTable'
import {
  type AdjudicationQueue,
  loadAdjudicationQueue,
  type OpenCase,
  openCases,
  passageOf,
  takeAgreed,
} from './adjudication-queue'
import { AdjudicationView } from './AdjudicationView'
import { nameOfLayer, t } from './messages'
import { openVersion } from './open-version'

function Disputes({ queue, disputed }: { queue: AdjudicationQueue; disputed: readonly OpenCase[] }): ReactNode {
  const gold = useCorpus(sentencesOf)
  const project = useProject()
  // An index into the corpus, not the list, so that adjudicating advances and undoing returns to the passage.
  const [from, setFrom] = useState(0)
  const place = Math.max(
    0,
    disputed.findIndex(({ start }) => start >= from),
  )
  const current = disputed[place]
  const passage = useMemo(() => passageOf(current, queue, gold), [current, queue, gold])
  const step = useCallback(
    (by: number) => setFrom(disputed[(place + by + disputed.length) % disputed.length].start),
    [disputed, place],
  )
  const columns = useMemo(
    (): Column<OpenCase>[] => [
      { title: t('sentence'), value: ({ start }) => start + 1, width: '6rem' },
      { title: t('text'), value: ({ start }) => textOf(gold[start]) },
      {
        title: t('differIn'),
        value: ({ kinds }) =>
          [...new Set(kinds)]
            .map((kind) =>
              kind === 'words' ? t('tokenisation') : nameOfLayer(findLayer(project, kind) ?? { id: kind }),
            )
            .join(', '),
        width: '14rem',
      },
      { title: t('differences'), value: ({ kinds }) => kinds.length, width: '7.5rem' },
    ],
    [gold, project],
  )
  return (
    <>
      {passage && <AdjudicationView key={current.gold[0]} passage={passage} onStep={step} onSettle={setFrom} />}
      <DataTable
        title={t('disputes')}
        columns={columns}
        rows={disputed}
        visibleRows={6}
        isCurrent={(one) => one === current}
        onOpen={({ start }) => setFrom(start)}
      />
    </>
  )
}

function QueueView({ queue }: { queue: AdjudicationQueue }): ReactNode {
  const gold = useCorpus(sentencesOf)
  const last = useCorpus(({ done }) => done.at(-1))
  const task = useTask()
  const { agreed, awaited, disputed, untouched, settled } = useMemo(() => {
    const open = openCases(queue, gold)
    const [agreed, awaited, disputed, untouched] = (['agreed', 'awaited', 'disputed', 'untouched'] as const).map(
      (status) => open.filter((one) => one.status === status),
    )
    return { agreed, awaited, disputed, untouched, settled: queue.cases.size - open.length }
  }, [queue, gold])
  if (queue.cases.size + queue.unmatchedCount === 0) return <p className="empty">{t('nothingShared')}</p>
  const justSettled =
    last?.label.en === t.both('adjudicated').en ? last.sentences.find(({ after }) => after)?.after : undefined
  const take = (cases: readonly OpenCase[], title: 'takeAgreed' | 'takeAwaited'): ReactNode =>
    cases.length > 0 && (
      <Button
        look={title === 'takeAgreed' ? 'primary' : 'plain'}
        preventFocusOnPress
        isDisabled={task.progress !== undefined}
        onPress={() => void task.start((controls) => takeAgreed(cases, controls))}
      >
        {t(title, { count: cases.length })}
      </Button>
    )
  return (
    <>
      <div className="row">
        <span className="grow" role="status" data-testid="standing">
          {t('standing', { settled, disputed: disputed.length, pending: awaited.length + untouched.length })}
        </span>
        <TaskStatus task={task} label={t('working')} />
        {justSettled && (
          <Button look="link" onPress={() => revealSentence(justSettled.id)}>
            {t('editLast')}
          </Button>
        )}
        {take(awaited, 'takeAwaited')}
        {take(agreed, 'takeAgreed')}
      </div>
      {queue.unmatchedCount > 0 && <Message>{t('strays', { count: queue.unmatchedCount })}</Message>}
      {disputed.length > 0 ? (
        <Disputes queue={queue} disputed={disputed} />
      ) : (
        <p className="empty">{t('noDisputes')}</p>
      )}
    </>
  )
}

function GoldVersionPage({ project }: { project: string }): ReactNode {
  const { result: queue, task } = useSavedWork(
    useCallback((controls) => loadAdjudicationQueue(project, controls), [project]),
  )
  return queue ? <QueueView queue={queue} /> : <TaskStatus task={task} label={t('comparing')} />
}

function AnnotatorVersionPage({ project }: { project: string }): ReactNode {
  const { value: names } = useStored(useCallback(() => listAnnotators(project), [project]))
  if (!names) return null
  if (!names.includes(GOLD)) return <p className="empty">{t('onlyCoordinator')}</p>
  return (
    <div className="empty stack">
      <p>{t('needsGold')}</p>
      <Button look="primary" onPress={() => void openVersion(GOLD)}>
        {t('openGold')}
      </Button>
    </div>
  )
}

export default function AdjudicationPage(): ReactNode {
  const { id, annotator } = useProject()
  return annotator === GOLD ? <GoldVersionPage project={id} /> : <AnnotatorVersionPage project={id} />
}
