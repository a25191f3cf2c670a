import type { LayerDefinition } from '../../../../core/corpus/layers/layer'
import { unpackedOneAtATime } from '../../../../core/corpus/packing'
import { detectLayers, detectOptionalLayers } from '../../../../core/io/layers'
import { readVersion } from '../../../storage/versions'

/** The layers that the stored sentences have, as layers or still among their raw columns. */
export default async function findLayersJob(version: {
  project: string
  annotator: string
}): Promise<LayerDefinition[]> {
  const sentences = unpackedOneAtATime(await readVersion(version.project, version.annotator))
  return [...detectLayers(sentences), ...detectOptionalLayers(sentences)]
}
