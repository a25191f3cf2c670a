import { useMemo } from 'react'
import { isBuiltIn, type LayerDefinition, layerTitle } from '../../../core/corpus/layers/layer'
import { shownLayers } from '../../../core/corpus/layers/project-layers'
import { say } from '../../lib/i18n/messages'
import { useProject } from '../../project/corpus'

export function useShownLayers(): LayerDefinition[] {
  const project = useProject()
  return useMemo(() => shownLayers(project), [project])
}

/** The layer's title inside a sentence. A name that the user gave keeps its capitals. */
export function titleInText(layer: LayerDefinition, title = layerTitle(layer)): string {
  return isBuiltIn(layer.id) && !layer.title ? say(title).toLowerCase() : say(title)
}
