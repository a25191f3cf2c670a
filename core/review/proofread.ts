// Detects annotation errors by cross-validation. A model agrees with its training data, errors included, so each fold
// is checked by a model trained on the other folds.
import { hasLayer } from '../corpus/layers/kinds'
import type { Setup } from '../corpus/project'
import { type Layer, LAYERS, type Sentence } from '../corpus/sentence'
import type { Progress } from '../ml/method'
import {
  type Component,
  type ComponentTypes,
  copyComponent,
  findMethod,
  isTrainingExample,
  type SingleTask,
  trainComponent,
} from '../pipeline/components'
import type { Model } from '../pipeline/model'
import { ERROR_DETECTORS, type ErrorDetector } from './error-detectors'
import { isDismissed, type Suspect } from './suspect'
import { VariationIndex } from './variation-index'

export interface ProofreadingOptions {
  readonly layers?: readonly Layer[]
  /** Models to continue training from, so that a small corpus can be proofread too. They are not modified. */
  readonly starters?: readonly Model[]
  readonly progress?: Progress
}

const FOLDS = 3
/** Few epochs are quicker, and the model memorises fewer of the errors. */
const EPOCHS = 3
/** Suspects with less than this chance are not worth a person's time. */
const MIN_SCORE = 0.1

/** Always the default method, whatever the project uses, since its probabilities can be trusted. */
function train<Name extends SingleTask>(
  task: Name,
  { language, tagset }: Setup,
  examples: readonly Sentence[],
  { starters = [], progress }: ProofreadingOptions,
): ComponentTypes[Name] {
  const { name, options } = findMethod(task)
  const starter = starters
    .map(({ parts }) => parts[task] as Component<Name> | undefined)
    .find((one) => one?.method === name)
  const choice = { method: name, options: options.some((one) => one.name === 'epochs') ? { epochs: EPOCHS } : {} }
  const setup = { language, tagset, methods: { [task]: choice } }
  return trainComponent(task, setup, examples, progress, starter && copyComponent(task, starter)).trained
}

function proofreadLayer<Name extends SingleTask>(
  { task, decisionsOf, detect: objections }: ErrorDetector<Name>,
  setup: Setup,
  sentences: readonly Sentence[],
  options: ProofreadingOptions,
): Suspect[] {
  const approved = [...sentences.keys()].filter(
    (at) => isTrainingExample(task, sentences[at]) && hasLayer(sentences[at], 'tags'),
  )
  const contexts = new VariationIndex()
  for (const index of approved)
    for (const span of decisionsOf(sentences[index])) contexts.add(sentences[index], index, span)
  const suspects: Suspect[] = []
  for (let fold = 0; fold < Math.min(FOLDS, approved.length); fold++) {
    const examples = approved.filter((_, place) => place % FOLDS !== fold).map((index) => sentences[index])
    const progress: Progress = (fraction) => options.progress?.((fold + fraction) / FOLDS)
    const model = train(task, setup, examples, { ...options, progress })
    for (let place = fold; place < approved.length; place += FOLDS) {
      const sentence = sentences[approved[place]]
      for (const found of objections(model, sentence, contexts))
        if (found.score >= MIN_SCORE && !isDismissed(sentence, found))
          suspects.push({ ...found, sentence: approved[place] })
    }
  }
  return suspects
}

/** The approved decisions that are likeliest to be wrong, likeliest first. */
export function findSuspects(
  setup: Setup,
  sentences: readonly Sentence[],
  options: ProofreadingOptions = {},
): Suspect[] {
  const layers = (options.layers ?? LAYERS).filter((layer) => sentences.some(({ approved }) => approved?.[layer]))
  return layers
    .flatMap((layer, index) => {
      const progress: Progress = (fraction) => options.progress?.((index + fraction) / layers.length)
      return proofreadLayer<SingleTask>(ERROR_DETECTORS[layer], setup, sentences, { ...options, progress })
    })
    .sort((a, b) => b.score - a.score || a.sentence - b.sentence || a.start - b.start)
}
