// The layers that a project has, and their labels.
import type { Setup } from '../project'
import type { Sentence } from '../sentence'
import type { LabelDefinition, LabelList } from '../tagset'
import { categoriesOf, extendTagset } from '../tagsets'
import { kindOf } from './kinds'
import { approvedWith, kindNameOf, type LayerDefinition, type LayerId } from './layer'

/** The tagset holds the labels of these layers, since models and rules share them. */
const TAGSET_LISTS: Partial<Record<LayerId, LabelList>> = { tags: 'tags', chunks: 'chunks', tree: 'phrases' }

const implied = new WeakMap<Setup['tagset'], readonly LayerDefinition[]>()

/** A setup that lists no layers, such as a model file's of release 0.1.0, has all that its tagset allows. */
export function layersOf({ layers, tagset }: Pick<Setup, 'layers' | 'tagset'>): readonly LayerDefinition[] {
  const known = layers ?? implied.get(tagset)
  if (known) return known
  const all: LayerDefinition[] = [
    { id: 'tags' },
    ...(categoriesOf(tagset).length > 0 ? [{ id: 'fullTags', values: 'text' } as const] : []),
    { id: 'lemmas', values: 'text' },
    { id: 'chunks' },
    { id: 'tree' },
  ]
  implied.set(tagset, all)
  return all
}

export function findLayer(setup: Setup, id: LayerId): LayerDefinition | undefined {
  return layersOf(setup).find((layer) => layer.id === id)
}

export function shownLayers(setup: Setup): LayerDefinition[] {
  return layersOf(setup).filter(({ hidden }) => !hidden)
}

export function showsLayer(setup: Setup, id: LayerId): boolean {
  return layersOf(setup).some((layer) => layer.id === id && !layer.hidden)
}

/** The shown layers that are approved on their own. Sentence fields need no approval. */
export function approvableLayers(setup: Setup): LayerDefinition[] {
  return shownLayers(setup).filter(({ id }) => approvedWith(id) === id && kindNameOf(id) !== 'sentence')
}

/** The layer by which a sentence counts as done when no other is in hand. */
export function mainLayer(setup: Setup): LayerId | undefined {
  return approvableLayers(setup).at(0)?.id
}

/** Whether the layer's values come from a list of labels. */
export function hasLabels({ id, values = 'label' }: LayerDefinition): boolean {
  return values === 'label' && approvedWith(id) === id && kindNameOf(id) !== 'sentence'
}

export function labelListOf(id: LayerId): LabelList | undefined {
  return TAGSET_LISTS[id]
}

export function labelsOf(setup: Setup, id: LayerId): readonly LabelDefinition[] {
  const list = labelListOf(id)
  return list ? setup.tagset[list] : (findLayer(setup, id)?.labels ?? [])
}

export function withLayerChanged<Given extends Setup>(
  setup: Given,
  id: LayerId,
  changes: Partial<LayerDefinition>,
): Given {
  return { ...setup, layers: layersOf(setup).map((layer) => (layer.id === id ? { ...layer, ...changes } : layer)) }
}

export function withLabels<Given extends Setup>(setup: Given, id: LayerId, labels: readonly LabelDefinition[]): Given {
  const list = labelListOf(id)
  return list ? { ...setup, tagset: { ...setup.tagset, [list]: labels } } : withLayerChanged(setup, id, { labels })
}

/** Adds to each list the labels that the sentences use and it lacks. With none missing, it is the same object. */
export function extendLabels<Given extends Setup>(setup: Given, sentences: readonly Sentence[]): Given {
  const tagset = extendTagset(setup.tagset, sentences)
  let result = tagset === setup.tagset ? setup : { ...setup, tagset }
  for (const { id, labels = [] } of layersOf(setup).filter((layer) => hasLabels(layer) && !labelListOf(layer.id))) {
    const missing = new Set(sentences.flatMap((sentence) => kindOf(id).labelsIn(sentence, id)))
    for (const { name } of labels) missing.delete(name)
    if (missing.size > 0) result = withLabels(result, id, [...labels, ...[...missing].sort().map((name) => ({ name }))])
  }
  return result
}
