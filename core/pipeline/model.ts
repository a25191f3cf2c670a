import * as v from 'valibot'
import { InputError } from '../base/errors'
import { isLayerId, type LayerId } from '../corpus/layers/layer'
import type { Tagset } from '../corpus/tagset'
import type { NumberArray } from '../ml/method'
import { type Component, type Components, setComponent, taskNamed } from './components'
import { type Codec, MODEL_FILE_ERRORS, packModelFile, unpackModelFile } from './model-file'
import { canServe, COMPONENT_NAMES } from './slots'

/** Everything that annotates text in one language with one tagset. */
export interface Model {
  /** A BCP 47 code, or `und`. */
  readonly language: string
  readonly tagset: Tagset
  /** Who made the training corpora, and the terms that come with them. */
  readonly credit?: string
  readonly licence?: string
  readonly parts: Readonly<Components>
}

// Loose objects keep whatever else a tagset says about itself and its labels.
const label = {
  name: v.string(),
  meaning: v.optional(v.object({ en: v.string(), es: v.string() })),
  key: v.optional(v.string()),
}
const labels = v.array(v.looseObject(label))
const layerId = v.custom<LayerId>((id) => typeof id === 'string' && isLayerId(id))
const SavedLayer = v.object({
  id: layerId,
  title: v.optional(v.string()),
  values: v.optional(v.picklist(['label', 'features', 'text'])),
  labels: v.optional(labels),
  closed: v.optional(v.boolean()),
  nested: v.optional(v.boolean()),
  alignsWith: v.optional(layerId),
})
const Saved = v.object({
  language: v.string(),
  tagset: v.looseObject({
    name: v.string(),
    tags: v.array(v.looseObject({ ...label, upos: v.optional(v.string()), closed: v.optional(v.boolean()) })),
    chunks: labels,
    phrases: labels,
    roles: labels,
  }),
  credit: v.optional(v.string()),
  licence: v.optional(v.string()),
  parts: v.array(
    v.object({
      task: v.string(),
      layer: v.optional(SavedLayer),
      method: v.string(),
      options: v.record(v.string(), v.union([v.string(), v.number(), v.boolean()])),
      json: v.optional(v.unknown()),
      /** Each array's index among the file's arrays. */
      arrays: v.record(v.string(), v.number()),
    }),
  ),
})

export function saveModel({ language, tagset, credit, licence, parts }: Model, codec?: Codec): Uint8Array {
  const arrays: NumberArray[] = []
  const present = Object.entries<Component | undefined>(parts).flatMap(([key, part]) => (part ? { key, part } : []))
  const saved = COMPONENT_NAMES.flatMap((task) =>
    present.flatMap(({ key, part: { method, options, trained, serves } }) => {
      if ((serves?.task ?? key) !== task) return []
      const data = trained.save()
      const indices = Object.entries(data.arrays ?? {}).map(([name, array]) => [name, arrays.push(array) - 1])
      return { task, layer: serves?.layer, method, options, json: data.json, arrays: Object.fromEntries(indices) }
    }),
  )
  const version = saved.some(({ layer }) => layer) ? 2 : 1
  return packModelFile({ version, json: { language, tagset, credit, licence, parts: saved }, arrays }, codec)
}

/** The first model, with the components of the others added. */
export function joinModels(first: Model, ...others: readonly Model[]): Model {
  return { ...first, parts: Object.assign({}, first.parts, ...others.map(({ parts }) => parts)) }
}

export function loadModel(bytes: Uint8Array, fileName: string, codec?: Codec): Model {
  try {
    const { json, arrays } = unpackModelFile(bytes, fileName, codec)
    const { parts: saved, ...about } = v.parse(Saved, json)
    const parts: Components = {}
    for (const part of saved) {
      const task = COMPONENT_NAMES.find((name) => name === part.task)
      const method = task && taskNamed(task).methods.find(({ name }) => name === part.method)
      if (!task || !method) throw new InputError({ file: fileName, cause: MODEL_FILE_ERRORS.newer })
      const named = Object.entries(part.arrays).map(([name, index]) => [name, arrays[index]])
      const trained = method.load({ json: part.json, arrays: Object.fromEntries(named) })
      const { layer } = part
      const key = layer?.id ?? task
      if (!canServe(task, layer, about)) throw Error('a component is stored for a layer that its task cannot serve')
      setComponent(parts, key, {
        method: part.method,
        options: part.options,
        trained,
        ...(layer && { serves: { task, layer } }),
      })
    }
    return { ...about, parts }
  } catch (error) {
    throw error instanceof InputError ? error : new InputError({ file: fileName, cause: MODEL_FILE_ERRORS.damaged })
  }
}
