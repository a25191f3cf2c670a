// Detects annotation errors by cross-validation. A model agrees with its training data, errors included, so each fold
// is checked by a model trained on the other folds.
import { hasLayer } from '../corpus/layers/kinds'
import { approvedWith, kindNameOf, type LayerDefinition, type LayerId } from '../corpus/layers/layer'
import { shownLayers } from '../corpus/layers/project-layers'
import type { Setup } from '../corpus/project'
import { isApproved, type Sentence } from '../corpus/sentence'
import type { Progress } from '../ml/method'
import { type Component, copyComponent, findMethod, taskNamed, trainSlot } from '../pipeline/components'
import type { Model } from '../pipeline/model'
import { type Slot, slotsFor } from '../pipeline/slots'
import type { Parser } from '../tasks/constituency/parser'
import { type Checker, detectorOf } from './error-detectors'
import { isDismissed, type Suspect } from './suspect'
import { VariationIndex } from './variation-index'

export interface ProofreadingOptions {
  /** By default, every shown layer that is approved on its own. */
  readonly layers?: readonly LayerId[]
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
function train(
  slot: Slot,
  { language, tagset, layers }: Setup,
  examples: readonly Sentence[],
  { starters = [], progress }: ProofreadingOptions,
): Pick<Checker, 'stage' | 'parser'> {
  const { task, key, layer } = slot
  const { name, options } = findMethod(task)
  const starter = starters.map(({ parts }): Component | undefined => parts[key]).find((one) => one?.method === name)
  const choice = { method: name, options: options.some((one) => one.name === 'epochs') ? { epochs: EPOCHS } : {} }
  const setup = { language, tagset, layers, methods: { [task]: choice } }
  const { trained } = trainSlot(slot, setup, examples, progress, starter && copyComponent(task, starter))
  if (task === 'parse') return { parser: trained as Parser }
  const context = { setup, layer, trained: () => trained, joint: () => undefined, readingsForRules: () => [] }
  return { stage: taskNamed(slot.task).stage?.(context) }
}

/** The layer's own component. Lemmas and full tags have none with probabilities, so they are learned as any word field. */
function slotFor(setup: Setup, layer: LayerDefinition): Slot | undefined {
  const { id } = layer
  const own = slotsFor(setup, [id]).find((slot) => slot.layer?.id === id && slot.gives.includes(id))
  return own ?? (kindNameOf(id) === 'word' ? { task: 'field', key: id, layer, needs: [], gives: [id] } : undefined)
}

function proofreadLayer(
  layer: LayerDefinition,
  setup: Setup,
  sentences: readonly Sentence[],
  options: ProofreadingOptions,
): Suspect[] {
  const [detector, slot] = [detectorOf(layer.id), slotFor(setup, layer)]
  if (!detector) return []
  const needed: LayerId[] = slot?.task === 'chunk' || slot?.task === 'parse' ? [layer.id, 'tags'] : [layer.id]
  const approved = [...sentences.keys()].filter(
    (at) =>
      sentences[at].tokens.length > 0 &&
      isApproved(sentences[at], layer.id) &&
      needed.every((id) => hasLayer(sentences[at], id)),
  )
  const contexts = new VariationIndex()
  const attested = layer.values === 'text' ? new VariationIndex(0) : undefined
  for (const index of approved)
    for (const span of detector.decisionsOf(sentences[index], layer.id)) {
      contexts.add(sentences[index], index, span)
      attested?.add(sentences[index], index, span)
    }
  const suspects: Suspect[] = []
  for (let fold = 0; fold < Math.min(FOLDS, approved.length); fold++) {
    const examples = approved.filter((_, place) => place % FOLDS !== fold).map((index) => sentences[index])
    const progress: Progress = (fraction) => options.progress?.((fold + fraction) / FOLDS)
    const checker = { layer, contexts, attested, ...(slot && train(slot, setup, examples, { ...options, progress })) }
    for (let place = fold; place < approved.length; place += FOLDS) {
      const sentence = sentences[approved[place]]
      for (const found of detector.detect(sentence, checker))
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
  const layers = shownLayers(setup).filter(
    ({ id }) =>
      (options.layers?.includes(id) ?? approvedWith(id) === id) && sentences.some((one) => isApproved(one, id)),
  )
  return layers
    .flatMap((layer, index) => {
      const progress: Progress = (fraction) => options.progress?.((index + fraction) / layers.length)
      return proofreadLayer(layer, setup, sentences, { ...options, progress })
    })
    .sort((a, b) => b.score - a.score || a.sentence - b.sentence || a.start - b.start)
}
