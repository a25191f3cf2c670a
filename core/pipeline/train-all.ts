// Trains one model on everything that some files hold, which makes a starter of any treebank.
import { InputError } from '../base/errors'
import { kindNameOf, type LayerDefinition } from '../corpus/layers/layer'
import { withLayersAdded } from '../corpus/layers/presets'
import type { Setup } from '../corpus/project'
import { isApproved, type Sentence } from '../corpus/sentence'
import { detectLayers, liftCorpus } from '../io/layers'
import type { Progress } from '../ml/method'
import { hasMorphology } from '../tasks/morphology/morphology'
import { hasOriginalText } from '../tasks/segmentation/passages'
import { trainComponent } from './components'
import type { Model } from './model'
import { retrain } from './retrain'

export interface AllExamples {
  readonly layers: readonly LayerDefinition[]
  /** Those with any of the layers approved, or with their original text. */
  readonly examples: Sentence[]
}

/** Throws if there is nothing to learn from. */
export function allExamplesIn(sentences: readonly Sentence[], file?: string): AllExamples {
  const found = detectLayers(sentences).filter(({ id }) => kindNameOf(id) !== 'sentence')
  const lifted = liftCorpus(sentences, found).filter(({ tokens }) => tokens.length > 0)
  const approved = found.filter(({ id }) => lifted.some((one) => isApproved(one, id)))
  const layers = withLayersAdded(approved, [])
  const examples = lifted.filter((one) => hasOriginalText(one) || layers.some(({ id }) => isApproved(one, id)))
  if (layers.length > 0) return { layers, examples }
  const en = 'nothing to learn from: the task all needs sentences with an approved layer'
  const es = 'no hay de qué aprender: la tarea all necesita oraciones con alguna capa aprobada'
  throw new InputError({ file, cause: { en, es } })
}

/** Learns the setup's layers with the default methods, and the segmentation of the sentences that have their text. */
export function trainAll(
  setup: Setup,
  examples: readonly Sentence[],
  { progress, withLemmas = true }: { progress?: Progress; withLemmas?: boolean } = {},
): Model {
  const withText = examples.filter(hasOriginalText)
  const segment = withText.length > 0 ? trainComponent('segment', setup, withText) : undefined
  const layers = setup.layers?.map(({ id }) => id)
  const { parts, ...model } = retrain(setup, undefined, examples, progress, layers)
  const morphology = withLemmas && examples.some(hasMorphology) ? parts.morphology : undefined
  return { ...model, parts: { ...parts, morphology, segment } }
}
