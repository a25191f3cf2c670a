import { type ReactNode, useCallback, useState } from 'react'
import { isRefusal } from '../../../../core/base/errors'
import { defineLayer, OWN_KINDS, type OwnKind } from '../../../../core/corpus/layers/define'
import { type LayerDefinition, layerTitle } from '../../../../core/corpus/layers/layer'
import { lacking, readyMadeLayers } from '../../../../core/corpus/layers/presets'
import { layersOf } from '../../../../core/corpus/layers/project-layers'
import { parseTagList } from '../../../../core/corpus/tagsets'
import { withKeys } from '../../../../core/corpus/tagsets/keys'
import { addLayer } from '../../../../core/team/change-layers'
import { closeDialog } from '../../../lib/dialog'
import { describeError } from '../../../lib/i18n/errors'
import { say } from '../../../lib/i18n/messages'
import type { TaskControls } from '../../../lib/workers/job'
import { runJob } from '../../../lib/workers/run-job'
import { perform, useCorpus, useProject } from '../../../project/corpus'
import { useSavedWork } from '../../../project/use-saved-work'
import { Dialog } from '../../../ui/controls/Dialog'
import { CheckField, RadioField, TextField } from '../../../ui/controls/fields'
import { Message } from '../../../ui/controls/Message'
import { TaskStatus } from '../../../ui/controls/ProgressBar'
import { t } from './messages'

export function AddLayerDialog(): ReactNode {
  const project = useProject()
  const { id, annotator, tagset } = project
  const layers = layersOf(project)
  const { result: inCorpus = [], task } = useSavedWork(
    useCallback(
      (controls: TaskControls) => runJob('settings/find-layers', { project: id, annotator }, controls),
      [id, annotator],
    ),
  )
  const found = lacking(layers, inCorpus)
  const readyMade = lacking([...layers, ...found], readyMadeLayers(tagset))
  const [choice, setChoice] = useState<string>('list')
  const [own, setOwn] = useState({ title: '', labels: '', nested: false })
  const kind = OWN_KINDS.find((one) => one === choice)
  const takesLabels = kind === 'list' || kind === 'spans'

  function define(kind: OwnKind): { layer?: LayerDefinition; problem?: string } {
    if (!own.title.trim()) return {}
    try {
      const listed = takesLabels && own.labels.trim() ? parseTagList(own.labels, t('labels')) : []
      const layer = defineLayer(layers, { ...own, kind, labels: kind === 'spans' ? withKeys(listed) : listed })
      return isRefusal(layer) ? { problem: say(layer.refused) } : { layer }
    } catch (error) {
      return { problem: describeError(error) }
    }
  }
  const { layer, problem } = kind
    ? define(kind)
    : { layer: [...found, ...readyMade].find((one) => one.id === choice), problem: undefined }
  function run(): void {
    if (!layer) return
    const label = t.both('add', { title: say(layerTitle(layer)) })
    if (perform({ label, ...addLayer(project, useCorpus.getState().sentences, layer) })) closeDialog()
  }
  const group = (label: string, offered: readonly LayerDefinition[]): ReactNode =>
    offered.length > 0 && (
      <div className="layer-choices">
        <RadioField
          label={label}
          value={choice}
          choices={offered.map((one) => ({ value: one.id, title: say(layerTitle(one)) }))}
          onChange={setChoice}
        />
      </div>
    )

  return (
    <Dialog
      title={t('addTitle')}
      action={{ title: t('addAction'), disabled: !layer, run }}
      footer={<TaskStatus task={task} label={t('looking')} />}
    >
      <div className="layer-choices layer-kinds">
        <RadioField
          label={t('own')}
          value={choice}
          choices={OWN_KINDS.map((value) => ({ value, title: t(`own-${value}`) }))}
          onChange={setChoice}
        />
      </div>
      {kind && (
        <div className="columns">
          <TextField autoFocus label={t('title')} value={own.title} onChange={(title) => setOwn({ ...own, title })} />
          {takesLabels && (
            <TextField
              label={t('labels')}
              hint={t('labelsHint')}
              value={own.labels}
              onChange={(labels) => setOwn({ ...own, labels })}
            />
          )}
        </div>
      )}
      {kind === 'spans' && (
        <CheckField label={t('nested')} value={own.nested} onChange={(nested) => setOwn({ ...own, nested })} />
      )}
      {problem && <Message kind="error">{problem}</Message>}
      {group(t('readyMade'), readyMade)}
      {group(t('found'), found)}
    </Dialog>
  )
}
