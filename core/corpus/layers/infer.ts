// Release 0.1.0 listed no layers: every project had tags, chunks and trees, whether it used them or not.
import { unpackedOneAtATime } from '../packing'
import type { Project } from '../project'
import type { Sentence } from '../sentence'
import { categoriesOf } from '../tagsets'
import { layersIn } from './kinds'
import { isBuiltIn, kindNameOf, type LayerDefinition, type LayerId } from './layer'
import { readyMadeLayers } from './presets'
import { extendLabels } from './project-layers'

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
  const all = unpackedOneAtATime(sentences)
  for (const sentence of all) for (const id of layersIn(sentence)) used.add(id)
  for (const kind of Object.keys(resources)) used.add(LAYER_OF_RESOURCE[kind] ?? 'tags')
  if (methods?.chunk) used.add('chunks')
  if (methods?.parse) used.add('tree')
  // Suggestions are stored only on approval, so a project with nothing approved keeps what it was being offered.
  const isFresh = !sentences.some(({ approved }) => approved)
  if (isFresh && tagset.chunks.length > 0) used.add('chunks')
  if (isFresh && starter) used.add('lemmas')
  if (used.has('lemmas') && categoriesOf(tagset).length > 0) used.add('fullTags')

  const fullTags: LayerDefinition = { id: 'fullTags', values: 'text' }
  const known = readyMadeLayers({ ...tagset, categories: [] }).toSpliced(1, 0, fullTags)
  const builtIn = known.filter(
    ({ id }, at) => isBuiltIn(id) && used.has(id) && known.findIndex((one) => one.id === id) === at,
  )
  const others = [...used].filter((id) => !isBuiltIn(id))
  const layers = [
    ...builtIn,
    ...others.map((id): LayerDefinition => (kindNameOf(id) === 'word' ? { id, values: 'text' } : { id })),
  ]
  return { ...project, layers: extendLabels({ ...project, layers }, used.has('dependencies') ? all : []).layers }
}
