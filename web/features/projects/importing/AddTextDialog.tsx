import { type ReactNode, useCallback } from 'react'
import { isSameData } from '../../../../core/base/plain-data'
import { lacking, withLayersAdded } from '../../../../core/corpus/layers/presets'
import { extendLabels, layersOf } from '../../../../core/corpus/layers/project-layers'
import { appendSentences } from '../../../../core/corpus/position'
import { chosenSegmentation } from '../../../../core/io/tokenising/settings'
import { closeDialog } from '../../../lib/dialog'
import { say } from '../../../lib/i18n/messages'
import { newId } from '../../../lib/new-id'
import { notify } from '../../../lib/notices'
import { useTask } from '../../../lib/workers/use-task'
import { learnSegmenter } from '../../../models/segmenter'
import { perform, useCorpus, useProject } from '../../../project/corpus'
import { revealSentence } from '../../../project/cursor'
import { Dialog } from '../../../ui/controls/Dialog'
import { TaskStatus } from '../../../ui/controls/ProgressBar'
import { AnnotationFields } from './AnnotationFields'
import { FoundLayers } from './FoundLayers'
import { t } from './messages'
import { SourceFields } from './SourceFields'
import { useImport } from './use-import'
import type { LearnSegmenter } from './use-segmenter'

export function AddTextDialog(): ReactNode {
  const project = useProject()
  const layers = layersOf(project)
  const stored = chosenSegmentation(project)
  const learn = useCallback<LearnSegmenter>(
    (segmentation, signal) => learnSegmenter({ ...project, segmentation }, useCorpus.getState().sentences, { signal }),
    [project],
  )
  const state = useImport({ language: project.language, tagset: project.tagset, layers, segmentation: stored, learn })
  const offered = lacking(layers, state.result?.layers ?? [])
  const task = useTask()

  async function add(): Promise<void> {
    const imported = await task.start(state.unpack)
    if (!imported) return
    const { sentences, labelSamples } = imported
    const placed = appendSentences(sentences, { existing: useCorpus.getState().sentences, idPrefix: newId() })
    const label = t.both('added', { count: placed.length })
    const taken = offered.filter(({ id }) => !state.source.declined.includes(id))
    const { segmentation } = state.source
    const chosen = isSameData(segmentation, stored) ? {} : { segmentation }
    const after = extendLabels({ ...project, ...chosen, layers: withLayersAdded(layers, taken) }, labelSamples)
    const isAdded = perform({
      label,
      sentences: placed.map((after) => ({ after })),
      project: { before: project, after },
    })
    if (!isAdded) return
    closeDialog()
    revealSentence(placed[0].id)
    notify({ text: say(label) })
  }

  return (
    <Dialog
      title={t('addTitle')}
      action={{ title: t('add'), disabled: state.isEmpty || !state.isReady || task.progress !== undefined, run: add }}
      footer={
        <TaskStatus task={(task.error ?? task.progress) !== undefined ? task : state.task} label={t('reading')} />
      }
    >
      <SourceFields state={state} />
      <FoundLayers title={t('newLayers')} layers={offered} state={state} />
      <AnnotationFields state={state} tagset={project.tagset} />
    </Dialog>
  )
}
