import { kindNameOf, type LayerDefinition, type LayerId } from '../../corpus/layers/layer'
import { shownLayers } from '../../corpus/layers/project-layers'
import type { Setup } from '../../corpus/project'

/**
 * The shown word fields that come before this one, which its predictor may read. A morpheme line counts as coming
 * before its gloss line wherever it is shown, so no two fields wait for each other.
 */
export function inputsOf(setup: Setup, id: LayerId): LayerDefinition[] {
  const waiting = new Map(shownLayers(setup).flatMap((one) => (kindNameOf(one.id) === 'word' ? [[one.id, one]] : [])))
  const ordered: LayerDefinition[] = []
  const place = (layer: LayerDefinition | undefined): void => {
    if (!layer) return
    waiting.delete(layer.id)
    if (layer.alignsWith) place(waiting.get(layer.alignsWith))
    ordered.push(layer)
  }
  waiting.forEach(place)
  const at = ordered.findIndex((layer) => layer.id === id)
  return at < 0 ? ordered : ordered.slice(0, at)
}
