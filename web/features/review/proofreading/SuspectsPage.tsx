import './proofreading.css'
import { type ReactNode, useMemo, useState } from 'react'
import type { Bilingual, Refusal } from '../../../../core/base/errors'
import { approvedWith, type LayerId, layerTitle } from '../../../../core/corpus/layers/layer'
import { findLayer, shownLayers, showsLayer } from '../../../../core/corpus/layers/project-layers'
import { isApproved, type Sentence } from '../../../../core/corpus/sentence'
import { detectorOf } from '../../../../core/review/error-detectors'
import { fix } from '../../../../core/review/fix'
import { describeValue, dismiss } from '../../../../core/review/suspect'
import { say } from '../../../lib/i18n/messages'
import { useTask } from '../../../lib/workers/use-task'
import { currentProject, perform, sentencesOf, useCorpus, useProject } from '../../../project/corpus'
import { revealSentence } from '../../../project/cursor'
import { type Command, useCommands } from '../../../ui/commands/command'
import { CommandButton } from '../../../ui/commands/CommandButton'
import { Button } from '../../../ui/controls/Button'
import { CheckField } from '../../../ui/controls/fields'
import { TaskStatus } from '../../../ui/controls/ProgressBar'
import { type Column, DataTable } from '../../../ui/tables/DataTable'
import { checkNotRefused, wordsIn } from '../../../workspace/open-sentence'
import { Evidence } from './Evidence'
import { t } from './messages'
import { projectAndAnnotator, proofread, type QueueEntry, queueOf, useProofreading } from './suspects'

/** Of a bundle of features, only those that the other side lacks. */
function briefValue({ sentence, suspect }: QueueEntry, side: 'given' | 'suggested'): string | undefined {
  if (findLayer(currentProject(), suspect.layer)?.values !== 'features') return describeValue(sentence, suspect, side)
  const other = suspect[side === 'given' ? 'suggested' : 'given']?.split('|')
  return (
    suspect[side]
      ?.split('|')
      .filter((feature) => !other?.includes(feature))
      .join('|') || undefined
  )
}

const COLUMNS = (): Column<QueueEntry>[] => [
  { title: t('sentence'), value: ({ index }) => index + 1, width: '6rem' },
  { title: t('words'), value: ({ sentence, suspect }) => wordsIn(sentence, suspect) },
  {
    title: t('layer'),
    value: ({ suspect: { layer: id } }) => say(layerTitle(findLayer(currentProject(), id) ?? { id })),
    width: '8rem',
  },
  { title: t('given'), value: (entry) => briefValue(entry, 'given'), width: '17%' },
  {
    title: t('suggested'),
    value: (entry) => briefValue(entry, 'suggested'),
    width: '17%',
  },
  { title: t('score'), value: ({ suspect }) => 100 * suspect.score, digits: 1, width: '9rem' },
]

function commandsOn({ suspect, sentence }: QueueEntry, position: number, count: number): Command[] {
  const revise = (label: Bilingual, after: Sentence | Refusal): void => {
    if (checkNotRefused(after)) perform({ label, sentences: [{ before: sentence, after }] })
  }
  const go = (step: number): void =>
    useProofreading.setState({ current: Math.max(0, Math.min(count - 1, position + step)) })
  const command = (name: 'fix' | 'dismiss' | 'open' | 'next' | 'previous', key: string, run: () => void): Command => ({
    id: `suspect-${name}`,
    group: 'review',
    title: t.both(name),
    keys: [key],
    run,
  })
  return [
    command('fix', 'f', () => revise(t.both('fixed'), fix(sentence, suspect, currentProject()))),
    command('dismiss', 'd', () => revise(t.both('dismissed'), dismiss(sentence, suspect))),
    command('open', 'o', () => revealSentence(sentence.id, suspect.start)),
    command('next', 'ArrowDown', () => go(1)),
    command('previous', 'ArrowUp', () => go(-1)),
  ]
}

function Queue({ queue }: { queue: readonly QueueEntry[] }): ReactNode {
  const position = Math.min(
    useProofreading(({ current }) => current),
    queue.length - 1,
  )
  const commands = useMemo(() => commandsOn(queue[position], position, queue.length), [queue, position])
  const columns = useMemo(() => COLUMNS(), [])
  useCommands(commands)
  return (
    <>
      <section className="card suspect" data-testid="suspect" aria-live="polite">
        <Evidence {...queue[position]} />
        <div className="row">
          {commands.slice(0, 3).map((command, index) => (
            <CommandButton key={command.id} command={command} look={index ? 'plain' : 'primary'} />
          ))}
        </div>
      </section>
      <DataTable
        title={t('queue')}
        columns={columns}
        rows={queue}
        isCurrent={(entry) => entry === queue[position]}
        onOpen={(entry) => useProofreading.setState({ current: queue.indexOf(entry) })}
      />
    </>
  )
}

export default function SuspectsPage(): ReactNode {
  const sentences = useCorpus(sentencesOf)
  const project = useProject()
  const { of, read, suspects } = useProofreading()
  const isCurrentProject = of === projectAndAnnotator()
  const queue = useMemo(
    () =>
      isCurrentProject
        ? queueOf({ read, suspects }, sentences).filter(({ suspect }) => showsLayer(project, suspect.layer))
        : undefined,
    [isCurrentProject, read, suspects, sentences, project],
  )
  const offered = useMemo(
    () => shownLayers(project).filter(({ id }) => detectorOf(id) && sentences.some((one) => isApproved(one, id))),
    [project, sentences],
  )
  const [ticked, setTicked] = useState<Partial<Record<LayerId, boolean>>>({})
  const task = useTask()
  // Lemmas and full tags start unticked, since each layer adds to the wait.
  const layers = offered.map(({ id }) => id).filter((id) => ticked[id] ?? approvedWith(id) === id)
  if (offered.length === 0) return <p className="empty">{t('nothingApproved')}</p>
  return (
    <>
      <div className="row proofreading-bar">
        <Button
          look={queue?.length ? 'plain' : 'primary'}
          isDisabled={layers.length === 0 || task.progress !== undefined}
          onPress={() => void task.start((controls) => proofread(layers, controls))}
        >
          {t(queue ? 'again' : 'start')}
        </Button>
        {offered.length > 1 &&
          offered.map((layer) => (
            <CheckField
              key={layer.id}
              label={say(layerTitle(layer))}
              value={layers.includes(layer.id)}
              onChange={(on) => setTicked({ ...ticked, [layer.id]: on })}
            />
          ))}
        <TaskStatus task={task} label={t('working')} />
      </div>
      {queue && (queue.length > 0 ? <Queue queue={queue} /> : <p className="empty">{t('noneLeft')}</p>)}
    </>
  )
}
