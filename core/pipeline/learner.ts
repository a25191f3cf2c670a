// The loop of chapters 5 and 7 of Pla's thesis (2000): suggest, let a person correct, and learn from what is approved.
import type { Setup } from '../corpus/project'
import { hasLayer, isApproved, isPinned, type Layer, type Sentence, tagsOf, wordsOf } from '../corpus/sentence'
import { chunkPinsOf, tagPinsOf, withSuggestedChunks, withSuggestedTags } from '../ml/pins'
import { analyseTrees, completeTree } from '../tasks/constituency/complete'
import type { TreeAnalysis } from '../tasks/constituency/parser'
import { Disambiguator, readingsOf, type Verdict } from '../tasks/disambiguation/disambiguator'
import { type Analyser, analyserFor, type Reading } from '../tasks/morphology/analyser'
import { Recovery } from '../tasks/morphology/recovery'
import type { Chunker } from '../tasks/spans/chunker'
import type { Candidate } from '../tasks/tagging/tagger'
import type { Model } from './model'
import {
  type PartName,
  type Parts,
  partToKeep,
  setPart,
  TASKS,
  tasksFor,
  teaches,
  trainPart,
  USUAL_LAYERS,
} from './parts'
import { renamingFor } from './renaming'

export interface Suggestion {
  /** The very sentence that was given, if the model would change nothing in it. */
  readonly sentence: Sentence
  /** For each word, its tags from likeliest down. For a pinned word, as if that one pin were lifted. */
  readonly candidates: Candidate[][]
  /** Parallel to `sentence.chunks`. A pinned chunk has none. */
  readonly chunkProbabilities: (number | undefined)[]
  /** From 0 to 1: about the chance that a tag or chunk that no person has settled is wrong. */
  readonly doubt: number
}

/** The chance that all the tags that no person has settled are right, were they independent. */
function trustInTags(sentence: Sentence, candidates: readonly Candidate[][]): number {
  if (isApproved(sentence, 'tags')) return 1
  return sentence.tokens.reduce((trust, { tag }, index) => {
    if (tag?.origin === 'person') return trust
    return trust * (candidates[index].find((candidate) => candidate.tag === tag?.value)?.probability ?? 0)
  }, 1)
}

export class Learner {
  /** It changes as the learner learns, and so do the parts of the model that the learner was given. */
  readonly model: Model
  private readonly parts: Parts = {}
  private readonly recovery?: Recovery
  private analyser?: Analyser
  private readonly disambiguator?: Disambiguator
  /** For each part, the sentences that it may rehearse, oldest first. */
  private readonly pools = new Map<PartName, Sentence[]>()

  /** `learned` lists the project's sentences that `model` already knows. A part that it lacks is trained on them. */
  constructor(
    private readonly setup: Setup,
    model?: Model,
    learned: readonly Sentence[] = [],
    layers = USUAL_LAYERS,
  ) {
    for (const task of tasksFor(layers)) {
      const pool = learned.filter((sentence) => teaches(task, sentence))
      const kept = partToKeep(task, setup, model?.parts)
      const isNeeded = pool.length > 0 || TASKS[task].isWanted(setup)
      setPart(this.parts, task, kept ?? (isNeeded ? trainPart(task, setup, pool) : undefined))
      kept?.trained.consult?.(setup)
      this.parts[task]?.trained.recall?.(pool)
      this.pools.set(task, pool)
    }
    this.model = { ...model, language: setup.language, tagset: setup.tagset, parts: this.parts }
    const modelSetup = renamingFor(setup.tagset)?.modelSetup(setup) ?? setup
    this.recovery = this.parts.morphology && new Recovery(modelSetup, this.parts.morphology.trained)
    this.disambiguator = Disambiguator.ifUsed(setup)
  }

  /** Decodes again all that is not pinned: the tags, and then the chunks on those tags. */
  suggest(given: Sentence, layers = USUAL_LAYERS): Suggestion {
    const words = wordsOf(given)
    const verdict = this.verdictOn(given, layers)
    const pins = layers.includes('tags') ? (verdict?.pins ?? tagPinsOf(given)) : undefined
    const joint = pins && this.parts.chunk?.trained.joint?.analyse(words, pins, chunkPinsOf(given))
    const tagging = pins && (joint ?? this.parts.tag?.trained.analyse(words, pins))
    const short = tagging && !isApproved(given, 'tags') ? withSuggestedTags(given, tagging.tags) : given
    const tagged = this.recovered(short, layers, verdict)
    const chunker = this.chunkerFor(tagged, layers)
    const scored = chunker && (joint?.chunks ?? chunker.analyse(words, tagsOf(tagged), chunkPinsOf(tagged)))
    const sentence = scored ? withSuggestedChunks(tagged, scored) : tagged
    const chunkProbabilities = (sentence.chunks ?? []).map((chunk, index) =>
      isPinned(sentence, 'chunks', chunk) ? undefined : scored?.[index].probability,
    )
    const trust = chunkProbabilities.reduce<number>(
      (product, probability) => product * (probability ?? 1),
      tagging ? trustInTags(sentence, tagging.candidates) : 1,
    )
    const candidates = tagging?.candidates ?? words.map(() => [])
    return { sentence, candidates, chunkProbabilities, doubt: Math.max(0, 1 - trust) }
  }

  /** As `suggest`, but faster, with no probabilities. */
  annotate(given: Sentence, layers = USUAL_LAYERS): Sentence {
    const words = wordsOf(given)
    const verdict = this.verdictOn(given, layers)
    const pins = layers.includes('tags') && !isApproved(given, 'tags') ? (verdict?.pins ?? tagPinsOf(given)) : undefined
    const joint = pins && this.parts.chunk?.trained.joint?.annotate(words, pins, chunkPinsOf(given))
    const tags = pins && (joint?.tags ?? this.parts.tag?.trained.tag(words, pins))
    const tagged = this.recovered(tags ? withSuggestedTags(given, tags) : given, layers, verdict)
    const chunker = this.chunkerFor(tagged, layers)
    const spans = chunker && (joint?.chunks ?? chunker.chunk(words, tagsOf(tagged), chunkPinsOf(tagged)))
    const chunked = spans ? withSuggestedChunks(tagged, spans) : tagged
    return layers.includes('tree') ? completeTree(this.parts.parse?.trained, chunked) : chunked
  }

  /** All that each word may be, whatever its context. */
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

  /** Learns the sentence's approved layers. Any earlier version of it is no longer rehearsed. */
  learn(sentence: Sentence): void {
    for (const [task, pool] of this.pools) {
      const old = pool.findIndex(({ id }) => id === sentence.id)
      if (old >= 0) {
        pool.splice(old, 1)
        this.parts[task]?.trained.recall?.(pool)
      }
      if (!teaches(task, sentence)) continue
      if (!this.parts[task]) setPart(this.parts, task, trainPart(task, this.setup, []))
      this.parts[task]?.trained.learn?.(sentence, pool)
      pool.push(sentence)
    }
  }

  private verdictOn(sentence: Sentence, layers: readonly Layer[]): Verdict | undefined {
    if (!this.disambiguator || !layers.includes('tags') || isApproved(sentence, 'tags')) return undefined
    return this.disambiguator.decide(sentence, this.readingsForRules(wordsOf(sentence)))
  }

  /** Full tags and lemmas belong to the layer of tags, and follow the short tags. */
  private recovered(sentence: Sentence, layers: readonly Layer[], verdict?: Verdict): Sentence {
    const { recovery } = this
    if (!recovery || !layers.includes('tags')) return sentence
    const renaming = renamingFor(this.setup.tagset)
    const filled = renaming?.withOldTags(sentence, (old) => recovery.suggest(old)) ?? recovery.suggest(sentence)
    return verdict?.enforce(filled) ?? filled
  }

  private chunkerFor(sentence: Sentence, layers: readonly Layer[]): Chunker | undefined {
    const isOpen = layers.includes('chunks') && !isApproved(sentence, 'chunks') && hasLayer(sentence, 'tags')
    return isOpen ? this.parts.chunk?.trained : undefined
  }
}
