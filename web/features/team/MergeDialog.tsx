import { type ReactNode, useCallback, useState } from 'react'
import { checkName, tidyName } from '../../../core/team/annotators'
import { withLabels, withLayers } from '../../../core/team/compatibility'
import type { MergeOutcome } from '../../../core/team/merge'
import { closeDialog } from '../../lib/dialog'
import { say } from '../../lib/i18n/messages'
import { formatNumber } from '../../lib/i18n/numbers'
import { notify } from '../../lib/notices'
import { runJob } from '../../lib/workers/run-job'
import { useTask } from '../../lib/workers/use-task'
import { amendProject, useProject } from '../../project/corpus'
import { requireSaved, useSavedWork } from '../../project/use-saved-work'
import { Dialog } from '../../ui/controls/Dialog'
import { CheckField, TextField } from '../../ui/controls/fields'
import { Message } from '../../ui/controls/Message'
import { ProgressBar, TaskStatus } from '../../ui/controls/ProgressBar'
import { reopenProject } from '../../workspace/follow-route'
import { nameOfLayer, t } from './messages'

const COUNTS = ['changed', 'added', 'forked'] as const

function Outcomes({ outcomes }: { outcomes: readonly MergeOutcome[] }): ReactNode {
  return (
    <table className="table">
      <thead>
        <tr>
          <th>{t('annotator')}</th>
          {COUNTS.map((key) => (
            <th key={key} className="number">
              {t(key)}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {outcomes.map((outcome) => (
          <tr key={outcome.annotator}>
            <th scope="row">{outcome.annotator}</th>
            {COUNTS.map((key) => (
              <td key={key} className="number">
                {formatNumber(outcome[key])}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  )
}

/** Shows what the archives would change, or why they are refused, and then merges them all or none. */
export function MergeDialog({ files }: { files: readonly File[] }): ReactNode {
  const { id: project, annotator: open } = useProject()
  const { result: report, task: reading } = useSavedWork(
    useCallback((controls) => runJob('team/merge', { project, files }, controls), [project, files]),
  )
  const [typed, setTyped] = useState(files.map(() => ''))
  const [addsLabels, setAddsLabels] = useState(false)
  const [addsLayers, setAddsLayers] = useState(true)
  const task = useTask()
  if (!report) {
    return (
      <Dialog title={t('mergeTitle')}>
        <TaskStatus task={{ ...reading, cancel: closeDialog }} label={t('reading')} />
      </Dialog>
    )
  }
  const names = typed.map(tidyName)
  const misnamed = names.filter(Boolean).map(checkName).find(Boolean)
  const labels = Object.values(report.labels).flatMap((list) => list.map(({ name }) => name))
  const isNews =
    report.outcomes.some((outcome) => outcome.isNews) ||
    names.some(Boolean) ||
    labels.length > 0 ||
    report.layers.length > 0
  const run = (): unknown =>
    task.start(async ({ progress }) => {
      await requireSaved()
      // It cannot be cancelled: the page must learn of a merge that has been stored.
      const { outcomes, labels, layers } = await runJob('team/merge', { project, files, names }, { progress })
      if (addsLabels) amendProject(t.both('mergeTitle'), (own) => ({ ...own, tagset: withLabels(own.tagset, labels) }))
      if (addsLayers && layers.length > 0) amendProject(t.both('mergeTitle'), (own) => withLayers(own, layers))
      const count = outcomes.reduce((sum, { added, changed, forked }) => sum + added + changed + forked, 0)
      notify({ text: t('merged', { count }) })
      closeDialog()
      if (outcomes.some((outcome) => outcome.isNews && outcome.annotator === open)) await reopenProject()
    })
  const disabled = !isNews || !!misnamed || (labels.length > 0 && !addsLabels) || task.progress !== undefined
  return (
    <Dialog
      title={t('mergeTitle')}
      action={{ title: t('merge'), disabled, run }}
      footer={task.progress !== undefined && <ProgressBar label={t('working')} fraction={task.progress} />}
    >
      {report.outcomes.length > 0 && <Outcomes outcomes={report.outcomes} />}
      {report.outcomes.some(({ forked }) => forked > 0) && <Message kind="warning">{t('forkedHint')}</Message>}
      {report.withGold.map((at) => (
        <TextField
          key={at}
          label={t('goldAs', { file: files[at].name })}
          hint={t('goldAsHint')}
          value={typed[at]}
          onChange={(name) => setTyped(typed.with(at, name))}
        />
      ))}
      {misnamed && <Message kind="warning">{say(misnamed.refused)}</Message>}
      {labels.length > 0 && (
        <>
          <Message kind="warning">{t('newLabels', { labels: labels.join(', ') })}</Message>
          <CheckField label={t('addLabels')} value={addsLabels} onChange={setAddsLabels} />
        </>
      )}
      {report.layers.length > 0 && (
        <>
          <Message kind="warning">{t('newLayers', { layers: report.layers.map(nameOfLayer).join(', ') })}</Message>
          <CheckField label={t('addLayers')} value={addsLayers} onChange={setAddsLayers} />
        </>
      )}
      {report.absent.map(
        (layers, at) =>
          layers.length > 0 && (
            <Message key={at}>
              {t('absentLayers', { file: files[at].name, layers: layers.map(nameOfLayer).join(', ') })}
            </Message>
          ),
      )}
      {isNews ? <p className="hint">{t('mergeHint')}</p> : <Message>{t('nothingNew')}</Message>}
      {task.error && <Message kind="error">{task.error}</Message>}
    </Dialog>
  )
}
