// Predicts the layers that sentences lack, for the command line and the library.
import { InputError } from '../base/errors'
import { hasLayer } from '../corpus/layers/kinds'
import { approvedWith, CHUNKS, type LayerDefinition, type LayerId, layerName } from '../corpus/layers/layer'
import { layersOf } from '../corpus/layers/project-layers'
import type { Setup } from '../corpus/project'
import type { Sentence } from '../corpus/sentence'
import { liftLayers } from '../io/layers'
import type { Component } from './components'
import { Learner } from './learner'
import type { Model } from './model'
import { slotsFor } from './slots'

interface AnnotateOptions {
  /** By name or by id. By default, all that the model offers. */
  readonly layers?: readonly string[]
  /** The model's name, for messages. */
  readonly file?: string
  readonly setup?: Setup
}

/** What `--layers` calls the layer. */
export function nameInCommands(id: LayerId): string {
  return id === 'word:feats' ? 'features' : layerName(id)
}

/** The layers whose definitions the model holds: those that have a component of their own. */
export function layersDefinedIn({ parts }: Model): LayerDefinition[] {
  return Object.values<Component | undefined>(parts).flatMap((part) => part?.serves?.layer ?? [])
}

function withLayersOf(model: Model, setup: Setup): Setup {
  const own = layersDefinedIn(model)
  if (own.length === 0) return setup
  // Chunks that were learned from words alone are suggested only where there is no layer of tags.
  if (own.some(({ id }) => id === CHUNKS.id)) return { ...setup, layers: own }
  const usual = [...layersOf(setup), { id: 'fullTags' } as const]
  return { ...setup, layers: [...new Map([...usual, ...own].map((layer) => [layer.id, layer])).values()] }
}

function offeredLayers({ parts }: Model, setup: Setup): LayerId[] {
  const all = layersOf(setup).map(({ id }) => id)
  const offered = slotsFor(setup, all).filter(
    ({ key }) =>
      parts[key] || (key === 'tag' && parts.chunk?.trained.joint) || (key === 'chunk' && setup.methods?.chunk),
  )
  return [...new Set(offered.flatMap(({ layer }) => layer?.id ?? []))]
}

/** The layers asked for, and those that the model offers and they need. */
function layersFor(model: Model, setup: Setup, { layers: names, file }: AnnotateOptions): LayerId[] {
  const offered = offeredLayers(model, setup)
  const wanted = names?.map((name) => {
    const named = layersOf(setup).flatMap(({ id }) =>
      [id, layerName(id), nameInCommands(id)].includes(name) ? approvedWith(id) : [],
    )
    const found = named.find((id) => offered.includes(id))
    if (found) return found
    const list = offered.map(nameInCommands).join(', ')
    const en = `this model cannot fill the layer ${name}; it offers ${list}`
    throw new InputError({ file, cause: { en, es: `este modelo no puede completar la capa ${name}; ofrece ${list}` } })
  })
  if (!wanted) return offered
  for (const { layer, needs } of slotsFor(setup, offered).toReversed())
    if (layer && wanted.includes(layer.id)) wanted.push(...offered.filter((id) => needs.includes(id)))
  return offered.filter((id) => wanted.includes(id))
}

export function predictorFor(model: Model, request: AnnotateOptions): (sentence: Sentence) => Sentence {
  const own = layersDefinedIn(model)
  const setup = withLayersOf(model, request.setup ?? model)
  const layers = layersFor(model, setup, request)
  const learner = new Learner(setup, model, [], layers)
  const onlySplits = !!model.parts.segment && layers.length === 0
  const readsTags = (id: LayerId): boolean =>
    id === 'dependencies' ? model.tagset.tags.length > 0 : !own.some((layer) => layer.id === id)
  const needsTags = !onlySplits && (own.length === 0 || layers.some(readsTags))
  return (given) => {
    const sentence = own.length > 0 ? liftLayers(given, [CHUNKS, ...own]) : given
    const missing = layers.filter((layer) => !hasLayer(sentence, layer))
    const result = learner.annotate(sentence, missing)
    if (!needsTags || hasLayer(result, 'tags')) return result
    const en = 'this model has no tagger, so every word of the input needs a tag'
    const es = 'este modelo no tiene etiquetador, así que cada palabra de la entrada necesita una etiqueta'
    throw new InputError({ file: request.file, cause: { en, es } })
  }
}
