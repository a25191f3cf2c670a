import type { ReactNode } from 'react'
import { type LayerDefinition, layerTitle } from '../../../../core/corpus/layers/layer'
import { say } from '../../../lib/i18n/messages'
import { CheckField } from '../../../ui/controls/fields'
import type { ImportState } from './use-import'

/** Offers the layers that the files have. All are taken unless the user declines them. */
export function FoundLayers({
  title,
  layers,
  state: { source, change },
}: {
  title: string
  layers: readonly LayerDefinition[]
  state: ImportState
}): ReactNode {
  if (layers.length === 0) return null
  const { declined } = source
  return (
    <fieldset className="field">
      <legend>{title}</legend>
      <div className="found-layers">
        {layers.map((layer) => (
          <CheckField
            key={layer.id}
            label={say(layerTitle(layer))}
            value={!declined.includes(layer.id)}
            onChange={(isTaken) =>
              change({ declined: isTaken ? declined.filter((id) => id !== layer.id) : [...declined, layer.id] })
            }
          />
        ))}
      </div>
    </fieldset>
  )
}
