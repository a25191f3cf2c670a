import './team.css'
import { type ReactNode, useCallback } from 'react'
import { hasLayer } from '../../../core/corpus/layers/kinds'
import { kindNameOf, type LayerDefinition } from '../../../core/corpus/layers/layer'
import { approvableLayers, shownLayers } from '../../../core/corpus/layers/project-layers'
import type { Project } from '../../../core/corpus/project'
import type { Sentence } from '../../../core/corpus/sentence'
import { ARCHIVE_EXTENSION } from '../../../core/io/archive/archive'
import { GOLD, isRead, isUnaided, ownerOf } from '../../../core/team/annotators'
import { showDialog } from '../../lib/dialog'
import { download } from '../../lib/download'
import { describeError } from '../../lib/i18n/errors'
import { formatNumber } from '../../lib/i18n/numbers'
import { notify } from '../../lib/notices'
import { usePreferences } from '../../lib/preferences'
import { runJob } from '../../lib/workers/run-job'
import { type BackgroundTask, useTask } from '../../lib/workers/use-task'
import { sentencesOf, useCorpus, useProject } from '../../project/corpus'
import { requireSaved } from '../../project/use-saved-work'
import { readVersions } from '../../storage/stored-versions'
import { useStored } from '../../storage/use-stored'
import { CommandButton } from '../../ui/commands/CommandButton'
import { Button, FileButton } from '../../ui/controls/Button'
import { CheckField } from '../../ui/controls/fields'
import { Message } from '../../ui/controls/Message'
import { TaskStatus } from '../../ui/controls/ProgressBar'
import { DropArea } from '../../ui/files/DropArea'
import { downloadBackup } from '../../workspace/backup/backup'
import { giveName, shareOut } from './commands'
import { MergeDialog } from './MergeDialog'
import { nameOfLayer, t, titleOf } from './messages'
import { openVersion } from './open-version'
import { setUnaided } from './unaided'

interface RowProps {
  readonly annotator: string
  readonly sentences: readonly Sentence[]
  readonly task: BackgroundTask
}

/** Sentence fields have no approval, so they measure progress only in a project that has nothing else. */
function progressLayers(project: Project): LayerDefinition[] {
  const approvable = approvableLayers(project)
  return approvable.length > 0 ? approvable : shownLayers(project)
}

function VersionRow({ annotator, sentences, task }: RowProps): ReactNode {
  const project = useProject()
  const input = { project: project.id, annotator }
  const counts = progressLayers(project).map(({ id }) => {
    // A layer that went along approved leaves the annotator nothing to do.
    const isDone = (one: Sentence): boolean =>
      kindNameOf(id) === 'sentence'
        ? hasLayer(one, id)
        : one.approved?.[id] === 'imported' ||
          (annotator === GOLD ? !!one.approved?.[id] : one.approved?.[id] === 'read')
    return { id, done: sentences.filter(isDone).length }
  })
  const done = counts.reduce((sum, count) => sum + count.done, 0)
  const isOwn = annotator === ownerOf(annotator)
  const canExport = isOwn && annotator !== GOLD && project.annotator === GOLD
  const pack = (): unknown =>
    task.start(async (controls) => {
      await requireSaved()
      download(`${project.name} – ${annotator}${ARCHIVE_EXTENSION}`, await runJob('team/pack', input, controls))
    })
  const takeBack = (): unknown =>
    task.start(async (controls) => {
      notify({ text: t('takenBack', { count: await runJob('team/take-back', input, controls) }) })
    })
  const isBusy = task.progress !== undefined
  return (
    <tr>
      <th scope="row">
        <bdi>{titleOf(annotator)}</bdi> {annotator === project.annotator && <span className="hint">{t('isOpen')}</span>}
        {!isOwn && <span className="hint">{t('secondCopy')}</span>}
      </th>
      <td className="number">{formatNumber(sentences.length)}</td>
      {counts.map(({ id, done }) => (
        <td key={id} className="number">
          {formatNumber(done)}
        </td>
      ))}
      <td>
        <progress value={done / Math.max(1, sentences.length * counts.length)} aria-label={t('approved')} />
      </td>
      <td>
        {isOwn && (
          <CheckField
            hideLabel
            label={t('suggestionsFor', { name: titleOf(annotator) })}
            value={!isUnaided(project, annotator)}
            onChange={(on) => setUnaided([annotator], !on)}
          />
        )}
      </td>
      <td>
        <div className="row">
          {canExport && (
            <Button isDisabled={isBusy} onPress={pack}>
              {t('downloadShare')}
            </Button>
          )}
          {isOwn && annotator !== project.annotator && (
            <Button look="quiet" isDisabled={isBusy} onPress={() => void openVersion(annotator)}>
              {t('open')}
            </Button>
          )}
          {canExport && !sentences.every(isRead) && (
            <Button look="quiet" isDisabled={isBusy} onPress={takeBack}>
              {t('takeBack')}
            </Button>
          )}
        </div>
      </td>
    </tr>
  )
}

const merge = (files: File[]): void => showDialog(<MergeDialog files={files} />)

export default function AnnotatorsPage(): ReactNode {
  const project = useProject()
  const { id, annotator: open } = project
  const sentences = useCorpus(sentencesOf)
  const name = usePreferences((preferences) => preferences.name) ?? open
  const { value, error } = useStored(
    useCallback(async () => ({ open, others: await readVersions(id, open) }), [id, open]),
  )
  // Just after another version is opened, the last answer still lists that version among the others.
  const others = value?.open === open ? value.others : undefined
  const task = useTask()
  if (error !== undefined) return <Message kind="error">{describeError(error)}</Message>
  if (!others) return null
  const versions = [...others, [open, sentences] as const].sort(([a], [b]) => a.localeCompare(b))
  const isShare = open !== GOLD && !others.has(GOLD)
  return (
    <DropArea className="stack team-annotators" onFiles={merge}>
      <div className="row">
        {isShare ? (
          <Button look="primary" onPress={() => void downloadBackup(project)}>
            {t('handIn')}
          </Button>
        ) : (
          <CommandButton command={shareOut} look={others.size > 0 ? 'plain' : 'primary'} />
        )}
        <FileButton multiple onFiles={merge}>
          {t('mergeArchives')}
        </FileButton>
        <span className="grow" />
        {name && <span>{t('youAre', { name })}</span>}
        <CommandButton command={giveName} look="link">
          {name ? t('changeName') : undefined}
        </CommandButton>
      </div>
      <table className="table" aria-label={t('versions')}>
        <thead>
          <tr>
            <th>{t('version')}</th>
            <th className="number">{t('sentences')}</th>
            {progressLayers(project).map((layer) => (
              <th key={layer.id} className="number">
                {nameOfLayer(layer)}
              </th>
            ))}
            <th>{t('approved')}</th>
            <th>{t('suggestions')}</th>
            <td />
          </tr>
        </thead>
        <tbody>
          {versions.map(([annotator, own]) => (
            <VersionRow key={annotator} annotator={annotator} sentences={own} task={task} />
          ))}
        </tbody>
      </table>
      <TaskStatus task={task} label={t('working')} />
      {isShare ? (
        <p className="hint">{t('handInHint')}</p>
      ) : (
        <ol className="team-steps">
          {(['stepShare', 'stepAnnotate', 'stepMerge', 'stepAdjudicate'] as const).map((step) => (
            <li key={step}>{t(step)}</li>
          ))}
        </ol>
      )}
    </DropArea>
  )
}
