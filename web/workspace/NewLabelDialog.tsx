import './new-label.css'
import type { KeyboardEvent, ReactNode } from 'react'
import type { LayerId } from '../../core/corpus/layers/layer'
import { findLayer, labelListOf } from '../../core/corpus/layers/project-layers'
import { isClosed, nearestLabels } from '../../core/corpus/new-labels'
import type { LabelDefinition, LabelList } from '../../core/corpus/tagset'
import { closeDialog, showDialog } from '../lib/dialog'
import { defineMessages, say } from '../lib/i18n/messages'
import { currentProject } from '../project/corpus'
import { Dialog } from '../ui/controls/Dialog'

const t = defineMessages('new-label', {
  title: ['“{{name}}” is not in the tagset', '«{{name}}» no está en el etiquetario'],
  nearest: ['Did you mean one of these?', '¿Querías una de estas?'],
  add: ['Add “{{name}}” to the tagset', 'Añadir «{{name}}» al etiquetario'],
  layerTitle: ['“{{name}}” is not among this layer’s labels', '«{{name}}» no está entre las etiquetas de esta capa'],
  layerAdd: ['Add “{{name}}” to the layer', 'Añadir «{{name}}» a la capa'],
  layerClosed: [
    'This list is closed. New labels are added under Settings.',
    'Esta lista está cerrada. Las etiquetas nuevas se añaden en Ajustes.',
  ],
  closed: [
    'This list is closed. New labels are added under Resources → Tagset.',
    'Esta lista está cerrada. Las etiquetas nuevas se añaden en Recursos → Etiquetario.',
  ],
})

const NEAREST_SHOWN = 3

interface Props {
  /** Where a new label would go: a layer, or one of the tagset's lists. */
  readonly layer?: LayerId
  readonly list?: LabelList
  /** The labels on offer. */
  readonly labels: readonly LabelDefinition[]
  readonly name: string
  apply(name: string): void
}

function NewLabelDialog({ layer, list = layer && labelListOf(layer), labels, name, apply }: Props): ReactNode {
  const nearest = nearestLabels(labels, name, NEAREST_SHOWN)
  const project = currentProject()
  const closed = list ? isClosed(project.tagset, list) : layer && findLayer(project, layer)?.closed
  const choose = (chosen: string): void => {
    closeDialog()
    apply(chosen)
  }
  const onKeyDown = (event: KeyboardEvent): void => {
    const chosen = event.key === '+' && !closed ? name : nearest[Number(event.key) - 1]?.name
    if (!chosen) return
    event.preventDefault()
    event.stopPropagation()
    choose(chosen)
  }
  // A second Enter, which a fast typist has already pressed, must never add the label.
  const isLikelyTypo = nearest[0]?.isLikelyMeant
  return (
    <Dialog title={t(list ? 'title' : 'layerTitle', { name })} size="narrow">
      <div
        className="new-label stack"
        role="group"
        tabIndex={-1}
        ref={isLikelyTypo ? undefined : focus}
        onKeyDown={onKeyDown}
      >
        {nearest.length > 0 && <p className="hint">{t('nearest')}</p>}
        {nearest.map((label, rank) => (
          <button
            key={label.name}
            type="button"
            className="button button-quiet"
            autoFocus={isLikelyTypo && !rank}
            onClick={() => choose(label.name)}
          >
            <kbd>{rank + 1}</kbd>
            <bdi className="label">{label.name}</bdi>
            <span className="clipped hint">{label.meaning && say(label.meaning)}</span>
          </button>
        ))}
        {closed ? (
          <p className="hint">{t(list ? 'closed' : 'layerClosed')}</p>
        ) : (
          <button type="button" className="button button-plain" onClick={() => choose(name)}>
            <kbd>+</kbd>
            {t(list ? 'add' : 'layerAdd', { name })}
          </button>
        )}
      </div>
    </Dialog>
  )
}

function focus(element: HTMLElement | null): void {
  element?.focus()
}

/** Applies a label that is on offer. Any other name is applied only once the user has seen the nearest labels. */
export function applyOrConfirm(props: Props): void {
  if (props.labels.some(({ name }) => name === props.name)) props.apply(props.name)
  else showDialog(<NewLabelDialog {...props} />)
}
