// Release 0.1.0 listed no layers: every project had tags, chunks and trees, whether it used them or not.
import { unpackedOneAtATime } from '../packing'
import type { Project } from '../project'
import type { Sentence } from '../sentence'
import { categoriesOf } from '../tagsets'
import { layersIn } from './kinds'
import type { LayerDefinition, LayerId } from './layer'

/** Heads and comments were raw columns, and stay so until the user adds them: as layers, they would change the exports. */
const EARLIER_LAYERS: readonly LayerDefinition[] = [
  { id: 'tags' },
  { id: 'fullTags', values: 'text' },
  { id: 'lemmas', values: 'text' },
  { id: 'chunks' },
  { id: 'tree' },
]

/** The layer that each kind of resource serves. */
const LAYER_OF_RESOURCE: Readonly<Partial<Record<string, LayerId>>> = {
  dictionary: 'lemmas',
  inflection: 'lemmas',
  'two-level': 'lemmas',
  grammar: 'chunks',
  'chunk-rules': 'chunks',
  pcfg: 'tree',
}

/** The project with the layers that it has used. It reads every sentence, so store the result. */
export function withUsedLayers<Given extends Project>(project: Given, sentences: readonly Sentence[]): Given {
  const { tagset, starter, methods, resources = {} } = project
  const used = new Set<LayerId>(['tags'])
  for (const sentence of unpackedOneAtATime(sentences)) for (const id of layersIn(sentence)) used.add(id)
  for (const kind of Object.keys(resources)) used.add(LAYER_OF_RESOURCE[kind] ?? 'tags')
  if (methods?.chunk) used.add('chunks')
  if (methods?.parse) used.add('tree')
  // Suggestions are stored only on approval, so a project with nothing approved keeps what it was being offered.
  const isFresh = !sentences.some(({ approved }) => approved)
  if (isFresh && tagset.chunks.length > 0) used.add('chunks')
  if (isFresh && starter) used.add('lemmas')
  if (used.has('lemmas') && categoriesOf(tagset).length > 0) used.add('fullTags')

  return { ...project, layers: EARLIER_LAYERS.filter(({ id }) => used.has(id)) }
}
