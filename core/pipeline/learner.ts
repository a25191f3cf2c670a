// The loop of chapters 5 and 7 of Pla's thesis (2000): suggest, let a person correct, and learn from what is approved.
import { hasLayer } from '../corpus/layers/kinds'
import type { LayerId } from '../corpus/layers/layer'
import type { Setup } from '../corpus/project'
import { isApproved, isPinned, type Layer, type Sentence, tagsOf, wordsOf } from '../corpus/sentence'
import { isSettled } from '../corpus/values'
import { chunkPinsOf, tagPinsOf, withSuggestedChunks, withSuggestedTags } from '../ml/pins'
import { analyseTrees, completeTree } from '../tasks/constituency/complete'
import type { TreeAnalysis } from '../tasks/constituency/parser'
import { Disambiguator, readingsOf, type TaggerConstraints } from '../tasks/disambiguation/disambiguator'
import { type Analyser, analyserFor, type Reading } from '../tasks/morphology/analyser'
import { LemmaPredictor } from '../tasks/morphology/lemma-predictor'
import type { Chunker } from '../tasks/spans/chunker'
import type { TagCandidate } from '../tasks/tagging/tagger'
import {
  type ComponentName,
  type Components,
  DEFAULT_LAYERS,
  isTrainingExample,
  reusableComponent,
  setComponent,
  TASKS,
  tasksFor,
  trainComponent,
} from './components'
import type { Model } from './model'
import { renamingFor } from './renaming'

/** How sure the model is of one layer. */
export interface LayerSuggestion {
  /** In a word field: for each word, its values from likeliest down. For a pinned word, as if that pin were lifted. */
  readonly candidates?: readonly (readonly TagCandidate[])[]
  /** In a span layer: parallel to its spans. A pinned span has none. */
  readonly probabilities?: readonly (number | undefined)[]
}

export interface Suggestion {
  readonly layers: Readonly<Partial<Record<LayerId, LayerSuggestion>>>
  /** The input object itself, if the model would change nothing. */
  readonly sentence: Sentence
  /** For each word, its tags from likeliest down. For a pinned word, as if that one pin were lifted. */
  readonly candidates: TagCandidate[][]
  /** Parallel to `sentence.chunks`. A pinned chunk has none. */
  readonly chunkProbabilities: (number | undefined)[]
  /** From 0 to 1: about the chance that a tag or chunk that no person has settled is wrong. */
  readonly doubt: number
}

/** The chance that all the tags that no person has settled are right, were they independent. */
function tagConfidence(sentence: Sentence, candidates: readonly TagCandidate[][]): number {
  if (isApproved(sentence, 'tags')) return 1
  return sentence.tokens.reduce((confidence, { tag }, index) => {
    if (isSettled(tag)) return confidence
    return confidence * (candidates[index].find((candidate) => candidate.tag === tag?.value)?.probability ?? 0)
  }, 1)
}

export class Learner {
  /** Online updates change this model in place, and with it the components of the model passed in. */
  readonly model: Model
  private readonly parts: Components = {}
  private readonly lemmaPredictor?: LemmaPredictor
  private analyser?: Analyser
  private readonly disambiguator?: Disambiguator
  /** For each component, the earlier sentences that an online update may replay, oldest first. */
  private readonly replayPools = new Map<ComponentName, Sentence[]>()

  /** `learned` lists the project's sentences that `model` already knows. Missing components are trained on them. */
  constructor(
    private readonly setup: Setup,
    model?: Model,
    learned: readonly Sentence[] = [],
    layers = DEFAULT_LAYERS,
  ) {
    for (const task of tasksFor(layers)) {
      const replayPool = learned.filter((sentence) => isTrainingExample(task, sentence))
      const kept = reusableComponent(task, setup, model?.parts)
      const isNeeded = replayPool.length > 0 || TASKS[task].isWanted(setup)
      setComponent(this.parts, task, kept ?? (isNeeded ? trainComponent(task, setup, replayPool) : undefined))
      kept?.trained.setResources?.(setup)
      this.parts[task]?.trained.setProjectSentences?.(replayPool)
      this.replayPools.set(task, replayPool)
    }
    this.model = { ...model, language: setup.language, tagset: setup.tagset, parts: this.parts }
    const modelSetup = renamingFor(setup.tagset)?.modelSetup(setup) ?? setup
    this.lemmaPredictor = this.parts.morphology && new LemmaPredictor(modelSetup, this.parts.morphology.trained)
    this.disambiguator = Disambiguator.ifUsed(setup)
  }

  /** Decodes again all that is not pinned: the tags, and then the chunks on those tags. */
  suggest(given: Sentence, layers = DEFAULT_LAYERS): Suggestion {
    const words = wordsOf(given)
    const ruling = this.applyRules(given, layers)
    const pins = layers.includes('tags') ? (ruling?.pins ?? tagPinsOf(given)) : undefined
    const joint = pins && this.parts.chunk?.trained.joint?.analyse(words, pins, chunkPinsOf(given))
    const tagging = pins && (joint ?? this.parts.tag?.trained.analyse(words, pins))
    const short = tagging && !isApproved(given, 'tags') ? withSuggestedTags(given, tagging.tags) : given
    const tagged = this.withLemmas(short, layers, ruling)
    const chunker = this.chunkerFor(tagged, layers)
    const scored = chunker && (joint?.chunks ?? chunker.analyse(words, tagsOf(tagged), chunkPinsOf(tagged)))
    const sentence = scored ? withSuggestedChunks(tagged, scored) : tagged
    const chunkProbabilities = (sentence.chunks ?? []).map((chunk, index) =>
      isPinned(sentence, 'chunks', chunk) ? undefined : scored?.[index].probability,
    )
    const confidence = chunkProbabilities.reduce<number>(
      (product, probability) => product * (probability ?? 1),
      tagging ? tagConfidence(sentence, tagging.candidates) : 1,
    )
    const candidates = tagging?.candidates ?? words.map(() => [])
    const byLayer = { tags: { candidates }, chunks: { probabilities: chunkProbabilities } }
    return { sentence, layers: byLayer, candidates, chunkProbabilities, doubt: Math.max(0, 1 - confidence) }
  }

  /** As `suggest`, but faster, with no probabilities. */
  annotate(given: Sentence, layers = DEFAULT_LAYERS): Sentence {
    const words = wordsOf(given)
    const ruling = this.applyRules(given, layers)
    const pins = layers.includes('tags') && !isApproved(given, 'tags') ? (ruling?.pins ?? tagPinsOf(given)) : undefined
    const joint = pins && this.parts.chunk?.trained.joint?.annotate(words, pins, chunkPinsOf(given))
    const tags = pins && (joint?.tags ?? this.parts.tag?.trained.tag(words, pins))
    const tagged = this.withLemmas(tags ? withSuggestedTags(given, tags) : given, layers, ruling)
    const chunker = this.chunkerFor(tagged, layers)
    const spans = chunker && (joint?.chunks ?? chunker.chunk(words, tagsOf(tagged), chunkPinsOf(tagged)))
    const chunked = spans ? withSuggestedChunks(tagged, spans) : tagged
    return layers.includes('tree') ? completeTree(this.parts.parse?.trained, chunked) : chunked
  }

  /** Each word's morphological readings, regardless of context. */
  readings(words: readonly string[]): Reading[][] {
    return (this.analyser ??= analyserFor(this.setup, this.model)).readings(words)
  }

  /** The readings that rules start from: the analyser's, or the tagger's candidates. */
  readingsForRules(words: readonly string[]): Reading[][] {
    return readingsOf(words, this.setup, this.parts.tag?.trained, this)
  }

  /** Up to `count` trees around the sentence's pinned brackets, best first. */
  analyseTree(sentence: Sentence, count: number): TreeAnalysis[] {
    return analyseTrees(this.parts.parse?.trained, sentence, count)
  }

  /** Updates the model online from the sentence's approved layers. Its earlier version is no longer replayed. */
  learn(sentence: Sentence): void {
    for (const [task, replayPool] of this.replayPools) {
      const old = replayPool.findIndex(({ id }) => id === sentence.id)
      if (old >= 0) {
        replayPool.splice(old, 1)
        this.parts[task]?.trained.setProjectSentences?.(replayPool)
      }
      if (!isTrainingExample(task, sentence)) continue
      if (!this.parts[task]) setComponent(this.parts, task, trainComponent(task, this.setup, []))
      this.parts[task]?.trained.learn?.(sentence, replayPool)
      replayPool.push(sentence)
    }
  }

  private applyRules(sentence: Sentence, layers: readonly Layer[]): TaggerConstraints | undefined {
    if (!this.disambiguator || !layers.includes('tags') || isApproved(sentence, 'tags')) return undefined
    return this.disambiguator.decide(sentence, this.readingsForRules(wordsOf(sentence)))
  }

  /** Full tags and lemmas belong to the layer of tags, and follow the short tags. */
  private withLemmas(sentence: Sentence, layers: readonly Layer[], ruling?: TaggerConstraints): Sentence {
    const { lemmaPredictor } = this
    if (!lemmaPredictor || !layers.includes('tags')) return sentence
    const renaming = renamingFor(this.setup.tagset)
    const filled =
      renaming?.withOldTags(sentence, (old) => lemmaPredictor.suggest(old)) ?? lemmaPredictor.suggest(sentence)
    return ruling?.enforce(filled) ?? filled
  }

  private chunkerFor(sentence: Sentence, layers: readonly Layer[]): Chunker | undefined {
    const isOpen = layers.includes('chunks') && !isApproved(sentence, 'chunks') && hasLayer(sentence, 'tags')
    return isOpen ? this.parts.chunk?.trained : undefined
  }
}
