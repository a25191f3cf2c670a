import { ArrowDown, ArrowUp, Pencil, Trash2 } from 'lucide-react'
import type { ReactNode } from 'react'
import { kindNameOf, type LayerDefinition, layerName, layerTitle } from '../../../../core/corpus/layers/layer'
import { hasLabels, labelsOf, layersOf } from '../../../../core/corpus/layers/project-layers'
import type { Project } from '../../../../core/corpus/project'
import { withLayerHidden } from '../../../../core/team/change-layers'
import { showDialog } from '../../../lib/dialog'
import { say } from '../../../lib/i18n/messages'
import { notify } from '../../../lib/notices'
import { changeProject, useProject } from '../../../project/corpus'
import { Button, IconButton } from '../../../ui/controls/Button'
import { CheckField } from '../../../ui/controls/fields'
import { AddLayerDialog } from './AddLayerDialog'
import { EditLayerDialog } from './EditLayerDialog'
import { t } from './messages'
import { RemoveLayerDialog } from './RemoveLayerDialog'

function describe(project: Project, layer: LayerDefinition): string {
  const count = labelsOf(project, layer.id).length
  return [
    t(`kind-${kindNameOf(layer.id)}`),
    hasLabels(layer) ? t('labelCount', { count }) : layer.values && t(`values-${layer.values}`),
    layer.nested && t('isNested'),
  ]
    .filter(Boolean)
    .join(' · ')
}

function LayerRow({ layer, at }: { layer: LayerDefinition; at: number }): ReactNode {
  const project = useProject()
  const layers = layersOf(project)
  const title = say(layerTitle(layer))
  const move = (to: number): void =>
    changeProject(t.both('reorder'), { layers: layers.toSpliced(at, 1).toSpliced(to, 0, layer) })
  function show(isShown: boolean): void {
    const changed = withLayerHidden(project, layer.id, !isShown)
    if (changed.every(({ hidden }) => hidden)) notify({ text: t('oneShown') })
    else changeProject(t.both(isShown ? 'show' : 'hide', { title }), { layers: changed })
  }
  return (
    <tr data-hidden={layer.hidden || undefined}>
      <th scope="row">
        <bdi>{title}</bdi>
      </th>
      <td>{describe(project, layer)}</td>
      <td>
        <code>{layerName(layer.id)}</code>
      </td>
      <td>
        <CheckField hideLabel label={t('show', { title })} value={!layer.hidden} onChange={show} />
      </td>
      <td>
        <div className="row">
          <IconButton icon={ArrowUp} label={t('up', { title })} isDisabled={at === 0} onPress={() => move(at - 1)} />
          <IconButton
            icon={ArrowDown}
            label={t('down', { title })}
            isDisabled={at === layers.length - 1}
            onPress={() => move(at + 1)}
          />
          <IconButton
            icon={Pencil}
            label={t('edit', { title })}
            onPress={() => showDialog(<EditLayerDialog layer={layer} />)}
          />
          <IconButton
            icon={Trash2}
            label={t('remove', { title })}
            onPress={() => showDialog(<RemoveLayerDialog layer={layer} />)}
          />
        </div>
      </td>
    </tr>
  )
}

export function LayerTable(): ReactNode {
  const layers = layersOf(useProject())
  return (
    <section className="card stack">
      <div className="row">
        <h2>{t('layers')}</h2>
        <span className="hint grow">{t('hiddenHint')}</span>
        <Button onPress={() => showDialog(<AddLayerDialog />)}>{t('askAdd')}</Button>
      </div>
      <table className="table layer-table" aria-label={t('layers')}>
        <thead>
          <tr>
            {(['title', 'kind', 'nameInFiles', 'shown'] as const).map((key) => (
              <th key={key}>{t(key)}</th>
            ))}
            <td />
          </tr>
        </thead>
        <tbody>
          {layers.map((layer, at) => (
            <LayerRow key={layer.id} layer={layer} at={at} />
          ))}
        </tbody>
      </table>
    </section>
  )
}
