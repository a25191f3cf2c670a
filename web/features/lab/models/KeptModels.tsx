import { Download, Pencil, Sprout, Trash2 } from 'lucide-react'
import type { ReactNode } from 'react'
import { InputError } from '../../../../core/base/errors'
import { layersOf } from '../../../../core/corpus/layers/project-layers'
import { isLayerTask } from '../../../../core/experiments/task'
import { closeDialog, showDialog } from '../../../lib/dialog'
import { download } from '../../../lib/download'
import { formatTime } from '../../../lib/i18n/numbers'
import { runJob } from '../../../lib/workers/run-job'
import { useTask } from '../../../lib/workers/use-task'
import { currentProject, useProject } from '../../../project/corpus'
import { FileButton, IconButton } from '../../../ui/controls/Button'
import { Dialog } from '../../../ui/controls/Dialog'
import { TaskStatus } from '../../../ui/controls/ProgressBar'
import { PromptDialog } from '../../../ui/controls/PromptDialog'
import { type Column, DataTable } from '../../../ui/tables/DataTable'
import { describeChoice, LAB_TASKS } from '../setup/lab-state'
import { t } from '../setup/messages'
import { titleOfTask } from '../setup/TaskField'
import {
  deleteKeptModel,
  keepModel,
  type KeptModel,
  readKeptModel,
  renameKeptModel,
  reportFailure,
  useKeptModels,
} from './kept-models'
import { isStarter, StarterDialog } from './StarterDialog'

function describeParts({ parts }: KeptModel): string {
  const described = [...LAB_TASKS, ...parts.map(({ task }) => task).filter(isLayerTask)].flatMap((task) =>
    parts
      .filter((part) => part.task === task)
      .map((part) => `${titleOfTask(task, layersOf(currentProject()))}: ${describeChoice(task, part)}`),
  )
  return described.join(' · ')
}

function Actions({ project, model }: { project: string; model: KeptModel }): ReactNode {
  const { id, name } = model
  const save = async (): Promise<void> => download(`${name}.model`, (await readKeptModel(project, id, name)).bytes)
  const rename = (
    <PromptDialog
      title={t('renameOf', { name })}
      label={t('name')}
      initial={name}
      action={t('rename')}
      onSubmit={(typed) => void renameKeptModel(project, model, typed).catch(reportFailure)}
    />
  )
  const run = (): Promise<void> => deleteKeptModel(project, id).then(closeDialog, reportFailure)
  const remove = (
    <Dialog title={t('deleteOf', { name })} size="narrow" action={{ title: t('delete'), look: 'danger', run }}>
      <p>{t('deleteWarning')}</p>
    </Dialog>
  )
  return (
    <span className="lab-actions">
      <IconButton
        icon={Sprout}
        label={t('startFrom', { name })}
        onPress={() => showDialog(<StarterDialog model={model} />)}
      />
      <IconButton icon={Download} label={t('downloadOf', { name })} onPress={() => void save().catch(reportFailure)} />
      <IconButton icon={Pencil} label={t('renameOf', { name })} onPress={() => showDialog(rename)} />
      <IconButton icon={Trash2} label={t('deleteOf', { name })} onPress={() => showDialog(remove)} />
    </span>
  )
}

export function KeptModels(): ReactNode {
  const project = useProject()
  const models = useKeptModels()
  const loading = useTask()
  const load = ([file]: File[]): Promise<void> =>
    loading.start(async (controls) => {
      const bytes = new Uint8Array(await file.arrayBuffer())
      const { parts } = await runJob('lab/inspect', { name: file.name, bytes }, controls)
      if (parts.length === 0) throw new InputError({ file: file.name, cause: t.both('noParts') })
      await keepModel(project.id, { name: file.name.replace(/(.)\.model$/, '$1') }, { bytes, parts })
    })
  const columns: Column<KeptModel>[] = [
    {
      title: t('name'),
      value: ({ name }) => name,
      cell: (model) => (
        <span title={formatTime(model.keptAt)}>
          {isStarter(project, model) && <span className="lab-badge">{t('isStarter')}</span>} {model.name}
        </span>
      ),
    },
    {
      title: t('method'),
      value: describeParts,
      cell: (model) => <span title={describeParts(model)}>{describeParts(model)}</span>,
    },
    {
      title: t('trainedOn'),
      value: ({ corpus }) => corpus && t('trainedOnWords', { corpus: corpus.name, words: corpus.words }),
    },
    { title: t('kilobytes'), value: ({ size }) => Math.ceil(size / 1000), width: '5rem' },
    {
      title: t('actions'),
      value: () => undefined,
      cell: (model) => <Actions project={project.id} model={model} />,
      width: '9rem',
      align: 'end',
    },
  ]
  return (
    <section className="stack lab-section">
      <DataTable
        title={t('kept')}
        columns={columns}
        rows={models ?? []}
        empty={t('noneKept')}
        tools={<FileButton onFiles={load}>{t('load')}</FileButton>}
      />
      <TaskStatus task={loading} label={t('loading')} />
    </section>
  )
}
