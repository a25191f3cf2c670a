// What the predictor needs to know of a field's definition and its place in the project.
import * as v from 'valibot'
import { isLayerId, type LayerDefinition, type LayerId } from '../../corpus/layers/layer'
import type { Setup } from '../../corpus/project'
import { inputsOf } from './inputs'

const LAYER_ID = v.custom<LayerId>((id) => typeof id === 'string' && isLayerId(id))

export const FIELD = v.object({
  id: LAYER_ID,
  values: v.picklist(['label', 'features', 'text']),
  labels: v.array(v.string()),
  closed: v.boolean(),
  /** The layer that gives each word's part of speech. */
  partOfSpeech: v.optional(LAYER_ID),
  /** The other word fields that the predictor reads. */
  inputs: v.array(LAYER_ID),
  alignsWith: v.optional(LAYER_ID),
})

export type Field = v.InferOutput<typeof FIELD>

export function fieldIn(setup: Setup, layer: LayerDefinition): Field {
  const { id, values = 'label', labels = [], closed = false, alignsWith } = layer
  const inputs = inputsOf(setup, id)
  const partOfSpeech = inputs.find((input) => (input.values ?? 'label') === 'label')?.id
  return {
    id,
    values,
    labels: values === 'label' ? labels.map(({ name }) => name) : [],
    closed: closed && values === 'label' && labels.length > 0,
    ...(partOfSpeech && { partOfSpeech }),
    inputs: inputs.map((input) => input.id).filter((input) => input !== partOfSpeech),
    ...(alignsWith && values === 'text' && { alignsWith }),
  }
}
