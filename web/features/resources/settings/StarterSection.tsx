import type { ReactNode } from 'react'
import type { Project } from '../../../../core/corpus/project'
import { compact } from '../../../../core/corpus/revise'
import { LABEL_LISTS, type LabelList, type Tagset } from '../../../../core/corpus/tagset'
import { countUses } from '../../../../core/corpus/tagset-edits'
import { STARTERS } from '../../../../core/pipeline/starters'
import { closeDialog, showDialog } from '../../../lib/dialog'
import { say } from '../../../lib/i18n/messages'
import { newId } from '../../../lib/new-id'
import { runJob } from '../../../lib/workers/run-job'
import { useTask } from '../../../lib/workers/use-task'
import { changeProject, currentProject, useCorpus, useProject } from '../../../project/corpus'
import { writeFile } from '../../../storage/files'
import { FileButton } from '../../../ui/controls/Button'
import { Dialog } from '../../../ui/controls/Dialog'
import { SelectField } from '../../../ui/controls/fields'
import { TaskStatus } from '../../../ui/controls/ProgressBar'
import { SettingsSection } from '../../../workspace/SettingsSection'
import { t } from './messages'

/** The tagset with the starter's labels. A list that is built in and unused gives way to the starter's list. */
function withStarterLabels({ tagset }: Project, theirs: Tagset): Tagset {
  const { sentences } = useCorpus.getState()
  const isUnused = tagset.name !== 'Custom' && !tagset.renamed && countUses(sentences, 'tags').size === 0
  const own =
    isUnused && tagset.name !== theirs.name
      ? { ...tagset, name: theirs.name, categories: theirs.categories, tags: [] }
      : tagset
  // A label that the user has renamed or deleted is translated, and must not come back.
  const isKnown = (list: LabelList, name: string): boolean =>
    own[list].some((label) => label.name === name) || !!own.renamed?.[list]?.some(([old]) => old === name)
  return LABEL_LISTS.reduce<Tagset>(
    (result, list) => ({
      ...result,
      [list]: [...own[list], ...theirs[list].filter(({ name }) => !isKnown(list, name))],
    }),
    compact(own),
  )
}

/** Asks first if the starter brings tags that the project lacks. */
function chooseStarter(starter: string | undefined, theirs?: Tagset): void {
  const project = currentProject()
  const tagset = theirs ? withStarterLabels(project, theirs) : project.tagset
  const added = tagset.tags.filter(({ name }) => !project.tagset.tags.some((tag) => tag.name === name))
  const run = (): void => {
    changeProject(t.both('changeStarter'), { starter, tagset })
    closeDialog()
  }
  if (added.length === 0) return run()
  const isReplaced = tagset.name !== project.tagset.name
  showDialog(
    <Dialog title={t('changeStarter')} action={{ title: t('useStarter'), run }}>
      <p>{t(isReplaced ? 'replacesTags' : 'addsTags', { names: added.map(({ name }) => name).join(' ') })}</p>
    </Dialog>,
  )
}

export default function StarterSection(): ReactNode {
  const { id, starter } = useProject()
  const task = useTask()
  const shipped = STARTERS.find(({ name }) => name === starter)
  const fromFile = ([file]: File[]): Promise<void> =>
    task.start(async (controls) => {
      const { model: bytes, tagset } = await runJob('home/inspect-model', file, controls)
      // Each change has its own file, so that undo can restore the earlier starter.
      const key = `starter/${newId()}`
      if (bytes) await writeFile({ project: id, key, bytes })
      chooseStarter(key, tagset)
    })
  return (
    <SettingsSection title={t('starter')}>
      <SelectField
        hideLabel
        label={t('starterModel')}
        hint={shipped ? t('trainedOn', { credit: shipped.credit, licence: shipped.licence }) : t('starterHint')}
        value={starter ?? ''}
        choices={[
          { value: '', title: t('noStarter') },
          ...STARTERS.map(({ name, title }) => ({ value: name, title: say(title) })),
          ...(starter && !shipped ? [{ value: starter, title: t('ownStarter') }] : []),
        ]}
        onChange={(name) => chooseStarter(name || undefined, STARTERS.find((one) => one.name === name)?.tagset)}
      />
      <div className="row">
        <FileButton look="link" onFiles={fromFile}>
          {t('chooseModel')}
        </FileButton>
      </div>
      <TaskStatus task={task} label={t('reading')} />
    </SettingsSection>
  )
}
