// A model agrees with whatever it was trained on, errors included. So the corpus is cut into parts, and each is read by
// a model that learned only from the others.
import type { Setup } from '../corpus/project'
import { hasLayer, type Layer, LAYERS, type Sentence } from '../corpus/sentence'
import type { Progress } from '../ml/method'
import type { Model } from '../pipeline/model'
import { type Abilities, copyPart, findMethod, type Part, type PartName, teaches, trainPart } from '../pipeline/parts'
import { Contexts } from './contexts'
import { OBJECTIONS, type Objector } from './objections'
import { isDismissed, type Suspect } from './suspect'

export interface ProofreadingOptions {
  readonly layers?: readonly Layer[]
  /** Models to carry on from, which lets a small corpus be proofread too. They are left as they were. */
  readonly starters?: readonly Model[]
  readonly progress?: Progress
}

const PARTS = 3
/** Few readings: quicker, and the model has less time to learn the errors by heart. */
const EPOCHS = 3
/** Suspects with less than this chance are not worth a person's time. */
const LEAST_SCORE = 0.1

/** Always the default method, whatever the project uses, since its probabilities can be trusted. */
function train<Name extends PartName>(
  task: Name,
  { language, tagset }: Setup,
  lessons: readonly Sentence[],
  { starters = [], progress }: ProofreadingOptions,
): Abilities[Name] {
  const { name, options } = findMethod(task)
  const starter = starters.map(({ parts }): Part<Name> | undefined => parts[task]).find((part) => part?.method === name)
  const choice = { method: name, options: options.some((one) => one.name === 'epochs') ? { epochs: EPOCHS } : {} }
  const setup = { language, tagset, methods: { [task]: choice } }
  return trainPart(task, setup, lessons, progress, starter && copyPart(task, starter)).trained
}

function proofreadLayer<Name extends PartName>(
  { task, decisionsOf, objections }: Objector<Name>,
  setup: Setup,
  sentences: readonly Sentence[],
  options: ProofreadingOptions,
): Suspect[] {
  const approved = [...sentences.keys()].filter((at) => teaches(task, sentences[at]) && hasLayer(sentences[at], 'tags'))
  const contexts = new Contexts()
  for (const index of approved)
    for (const span of decisionsOf(sentences[index])) contexts.add(sentences[index], index, span)
  const suspects: Suspect[] = []
  for (let part = 0; part < Math.min(PARTS, approved.length); part++) {
    const lessons = approved.filter((_, place) => place % PARTS !== part).map((index) => sentences[index])
    const progress: Progress = (fraction) => options.progress?.((part + fraction) / PARTS)
    const model = train(task, setup, lessons, { ...options, progress })
    for (let place = part; place < approved.length; place += PARTS) {
      const sentence = sentences[approved[place]]
      for (const found of objections(model, sentence, contexts))
        if (found.score >= LEAST_SCORE && !isDismissed(sentence, found))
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
      return proofreadLayer<PartName>(OBJECTIONS[layer], setup, sentences, { ...options, progress })
    })
    .sort((a, b) => b.score - a.score || a.sentence - b.sentence || a.start - b.start)
}
