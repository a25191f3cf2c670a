import { type LayerId, layerTitle } from '../../../../core/corpus/layers/layer'
import { findLayer } from '../../../../core/corpus/layers/project-layers'
import { useValueAfterPaint } from '../../../lib/after-paint'
import { say } from '../../../lib/i18n/messages'
import { useProject } from '../../../project/corpus'
import { useStatusLayer } from '../../../workspace/listing'

/** The layer that the navigator is about, a frame late so that a key does not wait for the list. */
export function useListedLayer(): { layer?: LayerId; title: string } {
  const project = useProject()
  const layer = useValueAfterPaint(useStatusLayer())
  const definition = layer && findLayer(project, layer)
  return definition ? { layer, title: say(layerTitle(definition)) } : { title: '' }
}
