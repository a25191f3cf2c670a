// Predicts the layers that sentences lack, for the command line and the library.
import { InputError } from '../base/errors'
import { hasLayer } from '../corpus/layers/kinds'
import type { Setup } from '../corpus/project'
import { type Layer, LAYERS, type Sentence } from '../corpus/sentence'
import { TASKS } from './components'
import { Learner } from './learner'
import type { Model } from './model'

interface AnnotateOptions {
  /** By default, all that the model offers. */
  readonly layers?: readonly Layer[]
  /** The model's name, for messages. */
  readonly file?: string
  readonly setup?: Setup
}

/** Every other layer is built on tags, so they are filled whenever the model can. */
function layersFor({ parts }: Model, { layers, file, setup }: AnnotateOptions): Layer[] {
  const offered = LAYERS.filter(
    (layer) =>
      (layer === 'tags' && parts.chunk?.trained.joint) ||
      (layer === 'chunks' && setup?.methods?.chunk) ||
      (['tag', 'morphology', 'chunk', 'parse'] as const).some((task) => parts[task] && TASKS[task].layer === layer),
  )
  const lacking = layers?.find((layer) => !offered.includes(layer))
  if (!lacking) return offered.filter((layer) => layer === 'tags' || (layers?.includes(layer) ?? true))
  const en = `this model cannot fill the layer ${lacking}; it offers ${offered.join(', ')}`
  const es = `este modelo no puede completar la capa ${lacking}; ofrece ${offered.join(', ')}`
  throw new InputError({ file, cause: { en, es } })
}

export function predictorFor(model: Model, request: AnnotateOptions): (sentence: Sentence) => Sentence {
  const layers = layersFor(model, request)
  const learner = new Learner(request.setup ?? model, model, [], layers)
  return (sentence) => {
    const missing = layers.filter((layer) => !hasLayer(sentence, layer))
    const result = learner.annotate(sentence, missing)
    if (hasLayer(result, 'tags')) return result
    const en = 'this model has no tagger, so every word of the input needs a tag'
    const es = 'este modelo no tiene etiquetador, así que cada palabra de la entrada necesita una etiqueta'
    throw new InputError({ file: request.file, cause: { en, es } })
  }
}
