// Trains a model on annotated sentences, for the command line and the library.
import { type Bilingual, InputError } from '../base/errors'
import { goldFor } from '../corpus/gold'
import type { LayerDefinition } from '../corpus/layers/layer'
import type { Setup } from '../corpus/project'
import { isApproved, type Sentence } from '../corpus/sentence'
import { inferTagset, UPOS } from '../corpus/tagsets'
import { liftCorpus } from '../io/layers'
import type { Progress } from '../ml/method'
import { checkOptions, type Options } from '../ml/options'
import { hasMorphology } from '../tasks/morphology/morphology'
import { hasOriginalText, teachesSegmentation } from '../tasks/segmentation/passages'
import { findMethod, isTrainingExample, TASKS, trainComponent } from './components'
import type { Model } from './model'
import { retrain } from './retrain'
import { spanLayersIn } from './span-corpus'
import { STARTERS } from './starters'

export const TRAINING_TASKS = ['tag', 'morphology', 'chunk', 'parse', 'dependency', 'spans', 'segment'] as const
export type TrainingTask = (typeof TRAINING_TASKS)[number]

export interface TrainingConfig {
  readonly task: TrainingTask
  readonly method: string
  readonly options: Options
}

const DEPENDENCIES: LayerDefinition = { id: 'dependencies' }
const TAGS = { en: 'a tag on every word (in CoNLL-U, see --column)', es: 'una etiqueta en cada palabra' }

export const REQUIRED_ANNOTATION: Readonly<Record<TrainingTask, Bilingual>> = {
  tag: TAGS,
  morphology: TAGS,
  chunk: { en: 'tags, and chunks or a tree', es: 'etiquetas, y sintagmas o un árbol' },
  parse: { en: 'tags and a tree', es: 'etiquetas y un árbol' },
  dependency: { en: 'a head on every word', es: 'un núcleo en cada palabra' },
  spans: { en: 'IOB labels, such as B-PER', es: 'etiquetas IOB, como B-PER' },
  segment: { en: 'their text, as in CoNLL-U’s # text', es: 'su texto, como en el # text de CoNLL-U' },
}

/** Throws if the method or an option is unknown, so that the error comes before training starts. */
export function checkTrainingConfig(task: TrainingTask, name: string | undefined, options: Options): TrainingConfig {
  const method = findMethod(task, name)
  return { task, method: method.name, options: checkOptions(method, options) }
}

/** For learning from plain text: every sentence, without the tags that are only suggested. */
function withUntaggedText(all: readonly Sentence[], file?: string): Sentence[] {
  if (all.every((sentence) => isTrainingExample('tag', sentence))) {
    const en = 'these options learn from untagged text, and there is none; add a file of plain text'
    const es = 'estas opciones aprenden de texto sin etiquetar y no lo hay; añade un archivo de texto'
    throw new InputError({ file, cause: { en, es } })
  }
  return all.map((sentence) =>
    isTrainingExample('tag', sentence)
      ? sentence
      : { ...sentence, tokens: sentence.tokens.map(({ tag, ...token }) => token) },
  )
}

function withApprovedSpans(all: readonly Sentence[]): Sentence[] {
  const layers = spanLayersIn(all)
  return liftCorpus(all, layers).filter((one) => one.tokens.length > 0 && layers.some(({ id }) => isApproved(one, id)))
}

/** A file that is given for training is rightly split, even if it has no annotation. */
function withOriginalText(all: readonly Sentence[]): Sentence[] {
  return all.filter((sentence) => hasOriginalText(sentence) || teachesSegmentation(sentence))
}

/** The sentences that the chosen method can train on. Throws if there are none. */
export function trainingExamplesFor(
  { task, method, options }: TrainingConfig,
  all: readonly Sentence[],
  file?: string,
): Sentence[] {
  if (findMethod(task, method).learnsFromText?.(options)) return withUntaggedText(all, file)
  const examples =
    task === 'segment'
      ? withOriginalText(all)
      : task === 'spans'
        ? withApprovedSpans(all)
        : task === 'dependency'
          ? goldFor('dependencies', liftCorpus(all, [DEPENDENCIES]))
          : goldFor(TASKS[task].layer, all)
  if (examples.length > 0) return examples
  const en = `nothing to learn from: the task ${task} needs approved sentences with ${REQUIRED_ANNOTATION[task].en}`
  const es = `no hay de qué aprender: la tarea ${task} necesita oraciones aprobadas con ${REQUIRED_ANNOTATION[task].es}`
  throw new InputError({ file, cause: { en, es } })
}

export function languageAndTagset(examples: readonly Sentence[], language?: string): Setup {
  const tagset = inferTagset(examples)
  // Universal tags say nothing of the language.
  const starter = STARTERS.find((other) => other.tagset.name === tagset.name && tagset.name !== UPOS.name)
  return { language: language ?? starter?.language ?? 'und', tagset }
}

export function setupFor({ task, ...choice }: TrainingConfig, examples: readonly Sentence[], language?: string): Setup {
  const setup = { ...languageAndTagset(examples, language), methods: { [task]: choice } }
  if (task === 'dependency') return { ...setup, layers: [DEPENDENCIES] }
  if (task !== 'spans') return setup
  // Spans that are learned with tags need a tagger too, for text that has none.
  const tags = examples.every((one) => isTrainingExample('tag', one)) ? [{ id: 'tags' } as const] : []
  return { ...setup, layers: [...tags, ...spanLayersIn(examples)], methods: { ...setup.methods, chunk: choice } }
}

export function trainModel(
  task: TrainingTask,
  setup: Setup,
  examples: readonly Sentence[],
  { progress, withLemmas = true }: { progress?: Progress; withLemmas?: boolean } = {},
): Model {
  if (task === 'spans') {
    const model = retrain(setup, undefined, examples, progress)
    return withLemmas && examples.some(hasMorphology)
      ? model
      : { ...model, parts: { ...model.parts, morphology: undefined } }
  }
  if (task === 'dependency') return retrain(setup, undefined, examples, progress)
  const part = trainComponent(task, setup, examples, progress)
  // Lemmas and full tags belong to the layer of tags.
  const morphology =
    task === 'tag' && withLemmas && examples.some(hasMorphology)
      ? trainComponent('morphology', setup, examples)
      : undefined
  return { language: setup.language, tagset: setup.tagset, parts: { morphology, [task]: part } }
}
