import { type ReactNode, useMemo, useState } from 'react'
import {
  isBuiltIn,
  kindNameOf,
  type LayerDefinition,
  type LayerId,
  layerTitle,
} from '../../../../core/corpus/layers/layer'
import { extendLabels, layersOf } from '../../../../core/corpus/layers/project-layers'
import { spansOf } from '../../../../core/corpus/layers/spans'
import { compact } from '../../../../core/corpus/revise'
import type { Sentence } from '../../../../core/corpus/sentence'
import { closeDialog } from '../../../lib/dialog'
import { say } from '../../../lib/i18n/messages'
import { changeProject, sentencesOf, useCorpus, useProject } from '../../../project/corpus'
import { Dialog } from '../../../ui/controls/Dialog'
import { CheckField, SelectField, TextField } from '../../../ui/controls/fields'
import { Message } from '../../../ui/controls/Message'
import { t } from './messages'

function hasNesting(sentences: readonly Sentence[], id: LayerId): boolean {
  return sentences.some((one) => spansOf(one, id)?.some(({ start }, at, all) => at > 0 && start < all[at - 1].end))
}

export function EditLayerDialog({ layer }: { layer: LayerDefinition }): ReactNode {
  const project = useProject()
  const sentences = useCorpus(sentencesOf)
  const [edited, setEdited] = useState(layer)
  const set = (changes: Partial<LayerDefinition>): void => setEdited({ ...edited, ...changes })
  const { id } = layer
  const kind = isBuiltIn(id) ? undefined : kindNameOf(id)
  const isFlattened = !!layer.nested && !edited.nested
  const isBlocked = useMemo(() => isFlattened && hasNesting(sentences, id), [isFlattened, sentences, id])
  const lines = layersOf(project).filter((other) => other.id !== id && other.values === 'text' && !isBuiltIn(other.id))
  const label = t.both('edit', { title: say(layerTitle(layer)) })

  function run(): void {
    const changed = compact({ ...edited, title: edited.title?.trim().normalize() || undefined })
    const layers = layersOf(project).map((one) => (one.id === id ? changed : one))
    // Free text that becomes a list starts with the values that it has.
    changeProject(label, {
      layers: edited.values === layer.values ? layers : extendLabels({ ...project, layers }, sentences).layers,
    })
    closeDialog()
  }
  return (
    <Dialog title={say(label)} size="narrow" action={{ title: t('save'), disabled: isBlocked, run }}>
      <TextField
        autoFocus
        label={t('title')}
        hint={t('titleHint')}
        placeholder={say(layerTitle({ id }))}
        value={edited.title ?? ''}
        onChange={(title) => set({ title })}
      />
      {kind === 'word' && (
        <SelectField
          label={t('values')}
          value={edited.values ?? 'label'}
          choices={(['label', 'features', 'text'] as const).map((value) => ({ value, title: t(`values-${value}`) }))}
          onChange={(values) => set({ values, alignsWith: undefined })}
        />
      )}
      {kind === 'word' && edited.values === 'text' && lines.length > 0 && (
        <SelectField<LayerId | ''>
          label={t('alignsWith')}
          value={edited.alignsWith ?? ''}
          choices={[{ value: '', title: '–' }, ...lines.map((one) => ({ value: one.id, title: say(layerTitle(one)) }))]}
          onChange={(other) => set({ alignsWith: other || undefined })}
        />
      )}
      {kind === 'spans' && (
        <CheckField
          label={t('nested')}
          value={!!edited.nested}
          onChange={(nested) => set({ nested: nested || undefined })}
        />
      )}
      {isBlocked && <Message kind="error">{t('hasNesting')}</Message>}
    </Dialog>
  )
}
