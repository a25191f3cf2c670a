import { type ReactNode, useEffect, useState } from 'react'
import type { Project } from '../../../../core/corpus/project'
import type { LabelDefinition, Tagset } from '../../../../core/corpus/tagset'
import { parserFileOf, STARTERS } from '../../../../core/pipeline/starters'
import { closeDialog } from '../../../lib/dialog'
import { newId } from '../../../lib/new-id'
import { runJob } from '../../../lib/workers/run-job'
import { useTask } from '../../../lib/workers/use-task'
import type { ModelFile } from '../../../models/model-file'
import { fetchModelFile, starterFile } from '../../../models/starter-file'
import { changeProject, useProject } from '../../../project/corpus'
import { writeFile } from '../../../storage/files'
import { Dialog } from '../../../ui/controls/Dialog'
import { Message } from '../../../ui/controls/Message'
import { TaskStatus } from '../../../ui/controls/ProgressBar'
import { t } from '../setup/messages'
import { type KeptModel, readKeptModel } from './kept-models'

const prefixOf = ({ id }: KeptModel): string => `starter/${id}/`

export function isStarter({ starter }: Project, model: KeptModel): boolean {
  return starter?.startsWith(prefixOf(model)) ?? false
}

async function currentStarterFiles(project: Project): Promise<ModelFile[]> {
  const shipped = STARTERS.find(({ name }) => name === project.starter)
  const files = await Promise.all([starterFile(project), shipped?.parser && fetchModelFile(parserFileOf(shipped))])
  return files.flatMap((file) => file ?? [])
}

function missingLabels<Label extends LabelDefinition>(own: readonly Label[], other: readonly Label[] = []): Label[] {
  return other.filter(({ name }) => !own.some((label) => label.name === name))
}

/** Makes a copy of a kept model the project's starter, for the tasks that it covers. */
export function StarterDialog({ model }: { model: KeptModel }): ReactNode {
  const project = useProject()
  const task = useTask()
  const { start } = task
  const [read, setRead] = useState<{ file: ModelFile; tagset: Tagset }>()
  useEffect(() => {
    void start(async (controls) => {
      const file = await readKeptModel(project.id, model.id, model.name)
      setRead({ file, ...(await runJob('lab/inspect', file, controls)) })
    })
  }, [start, project.id, model])

  const { tagset } = project
  const covers = (name: string): boolean => model.parts.some((part) => part.task === name)
  const tags = missingLabels(tagset.tags, read?.tagset.tags)
  const chunks = covers('chunk') ? missingLabels(tagset.chunks, read?.tagset.chunks) : []
  const added = [...tags, ...chunks].map(({ name }) => name)
  const run = (): Promise<void> =>
    start(async (controls) => {
      if (!read) return
      const bytes = await runJob('lab/merge', [...(await currentStarterFiles(project)), read.file], controls)
      // Each change has its own file, so that undo can restore the earlier starter.
      const starter = `${prefixOf(model)}${newId()}`
      await writeFile({ project: project.id, key: starter, bytes })
      controls.signal.throwIfAborted()
      const methods = Object.entries(project.methods ?? {}).filter(([name]) => !covers(name))
      changeProject(t.both('changeStarter'), {
        starter,
        methods: methods.length > 0 ? Object.fromEntries(methods) : undefined,
        tagset: { ...tagset, tags: [...tagset.tags, ...tags], chunks: [...tagset.chunks, ...chunks] },
      })
      closeDialog()
    })
  return (
    <Dialog
      title={t('startFrom', { name: model.name })}
      action={{ title: t('start'), disabled: !read || task.progress !== undefined, run }}
      footer={<TaskStatus task={task} label={t('loading')} />}
    >
      <p>{t('startExplained')}</p>
      {added.length > 0 && <Message kind="warning">{t('startNewLabels', { labels: added.join(' ') })}</Message>}
    </Dialog>
  )
}
