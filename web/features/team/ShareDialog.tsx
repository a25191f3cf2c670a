import './team.css'
import { type ReactNode, useCallback, useMemo, useState } from 'react'
import { approvedWith, type LayerId } from '../../../core/corpus/layers/layer'
import { mainLayer, shownLayers } from '../../../core/corpus/layers/project-layers'
import { isApproved } from '../../../core/corpus/sentence'
import { checkName, GOLD, tidyName, type Versions, withSharedFields } from '../../../core/team/annotators'
import { assignSentences } from '../../../core/team/share'
import { closeDialog } from '../../lib/dialog'
import { say } from '../../lib/i18n/messages'
import { formatNumber } from '../../lib/i18n/numbers'
import { notify } from '../../lib/notices'
import { showScreen } from '../../lib/route'
import { runJob } from '../../lib/workers/run-job'
import { useTask } from '../../lib/workers/use-task'
import { amendProject, currentProject, useCorpus, useProject } from '../../project/corpus'
import { requireSaved, useSavedWork } from '../../project/use-saved-work'
import { readVersions } from '../../storage/stored-versions'
import { Dialog } from '../../ui/controls/Dialog'
import { CheckField, SelectField, TextField } from '../../ui/controls/fields'
import { Message } from '../../ui/controls/Message'
import { TaskStatus } from '../../ui/controls/ProgressBar'
import { useListing } from '../../workspace/listing'
import { nameOfLayer, t } from './messages'
import { setUnaided } from './unaided'

const SCOPES = ['scopeFresh', 'scopeListed', 'scopeAll'] as const

/** The ids of the sentences that each scope holds. */
function scopesIn(versions: Versions): Record<(typeof SCOPES)[number], string[]> {
  const { sentences } = useCorpus.getState()
  const main = mainLayer(currentProject())
  const shared = new Set([...versions.values()].flatMap((own) => own.map(({ id }) => id)))
  return {
    scopeFresh: sentences.filter((one) => !(main && isApproved(one, main)) && !shared.has(one.id)).map(({ id }) => id),
    scopeListed: useListing.getState().order.map((index) => sentences[index].id),
    scopeAll: sentences.map(({ id }) => id),
  }
}

/** A whole number within its limits, or nothing. */
function within(typed: string, least: number, most: number): number | undefined {
  return /^\d+$/.test(typed) && +typed >= least && +typed <= most ? +typed : undefined
}

export function ShareDialog(): ReactNode {
  const project = useProject()
  const { id } = project
  const offered = shownLayers(project).filter(
    (layer) => approvedWith(layer.id) === layer.id && layer.id !== 'sentence:sent_id',
  )
  const { result: scopes, task: reading } = useSavedWork(
    useCallback(async () => scopesIn(await readVersions(id, GOLD)), [id]),
  )
  const [typed, setTyped] = useState({ names: '', most: '', overlap: '20', readers: '2' })
  const [scope, setScope] = useState<(typeof SCOPES)[number]>('scopeFresh')
  const [handing, setHanding] = useState({ unaided: false, kept: [] as LayerId[] })
  const task = useTask()
  const field = (key: keyof typeof typed) => ({
    value: typed[key],
    onChange: (value: string) => setTyped({ ...typed, [key]: value }),
  })
  const { plan, sentences, hands, fault } = useMemo(() => {
    const annotators = [...new Set(typed.names.split(/[\n,]/).map(tidyName))].filter(Boolean)
    const most = typed.most ? within(typed.most, 1, Infinity) : Infinity
    const overlap = within(typed.overlap, 0, 100)
    const readers = annotators.length > 2 ? within(typed.readers, 2, annotators.length) : 2
    const misnamed = annotators.map(checkName).find(Boolean)
    if (misnamed) return { fault: say(misnamed.refused) }
    if (most === undefined) return { fault: t('badMost') }
    if (overlap === undefined) return { fault: t('badOverlap') }
    if (readers === undefined) return { fault: t('badReaders', { most: annotators.length }) }
    const sentences = scopes?.[scope].slice(0, most)
    if (sentences?.length === 0) return { fault: t('emptyScope') }
    if (!sentences || annotators.length === 0) return {}
    const plan = { annotators, overlap: overlap / 100, readers }
    return { plan, sentences, hands: assignSentences(sentences.length, plan) }
  }, [typed, scope, scopes])

  const run = (): unknown =>
    plan &&
    task.start(async (controls) => {
      await requireSaved()
      await runJob('team/share', { project: id, sentences, ...plan, ...handing }, controls)
      setUnaided(plan.annotators, handing.unaided)
      if (withSharedFields(project, handing.kept) !== project)
        amendProject(t.both('shareTitle'), (own) => withSharedFields(own, handing.kept))
      closeDialog()
      showScreen('team/annotators')
      notify({ text: t('shared') })
    })
  return (
    <Dialog
      title={t('shareTitle')}
      action={{ title: t('share'), disabled: !plan || task.progress !== undefined, run }}
      footer={<TaskStatus task={reading.error ? reading : task} label={t('working')} />}
    >
      <TextField autoFocus label={t('annotators')} hint={t('namesHint')} {...field('names')} />
      <SelectField
        label={t('sentences')}
        value={scope}
        onChange={setScope}
        choices={SCOPES.map((value) => ({ value, title: t(value, { count: scopes?.[value].length ?? 0 }) }))}
      />
      <div className="columns">
        <TextField type="number" label={t('most')} placeholder={t('noLimit')} {...field('most')} />
        <TextField type="number" label={t('overlap')} hint={t('overlapHint')} {...field('overlap')} />
        {typed.names.split(',').filter((name) => name.trim()).length > 2 && (
          <TextField type="number" label={t('readers')} hint={t('readersHint')} {...field('readers')} />
        )}
      </div>
      <CheckField
        label={t('unaided')}
        hint={t('unaidedHint')}
        value={handing.unaided}
        onChange={(unaided) => setHanding({ ...handing, unaided })}
      />
      <div role="group" aria-label={t('kept')}>
        <div className="row team-bar">
          <span className="eyebrow">{t('kept')}</span>
          {offered.map((layer) => (
            <CheckField
              key={layer.id}
              label={nameOfLayer(layer)}
              value={handing.kept.includes(layer.id)}
              onChange={(on) =>
                setHanding({
                  ...handing,
                  kept: on ? [...handing.kept, layer.id] : handing.kept.filter((one) => one !== layer.id),
                })
              }
            />
          ))}
        </div>
        <p className="hint">{t('keptHint')}</p>
      </div>
      {fault && <Message kind="warning">{fault}</Message>}
      {plan && (
        <Message>
          {t('loads', {
            loads: hands.map(({ length }, at) => `${plan.annotators[at]} ${formatNumber(length)}`).join(' · '),
          })}
        </Message>
      )}
    </Dialog>
  )
}
