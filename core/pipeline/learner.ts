// The loop of chapters 5 and 7 of Pla's thesis (2000): suggest, let a person correct, and learn from what is approved.
import type { LayerId } from '../corpus/layers/layer'
import type { Setup } from '../corpus/project'
import { type Sentence, wordsOf } from '../corpus/sentence'
import { analyseTrees } from '../tasks/constituency/complete'
import type { TreeAnalysis } from '../tasks/constituency/parser'
import { readingsOf } from '../tasks/disambiguation/disambiguator'
import { type Analyser, analyserFor, type Reading } from '../tasks/morphology/analyser'
import { type Components, isTrainingExample, reusableComponent, setComponent, taskNamed, trainSlot } from './components'
import type { Model } from './model'
import { runsFor, type Slot, slotsFor, suggestedLayers } from './slots'
import type { LayerSuggestion, Pass, Stage } from './stages/stage'

export type { LayerSuggestion }

export interface Suggestion {
  readonly layers: Readonly<Partial<Record<LayerId, LayerSuggestion>>>
  /** The input object itself, if the model would change nothing. */
  readonly sentence: Sentence
  /** From 0 to 1: about the chance that a value that no person has settled is wrong, in any layer. */
  readonly doubt: number
}

interface Step {
  readonly slot: Slot
  readonly stage?: Stage
  /** The earlier sentences that an online update may replay, oldest first. */
  readonly replayPool: Sentence[]
}

export class Learner {
  /** Online updates change this model in place, and with it the components of the model passed in. */
  readonly model: Model
  private readonly parts: Components = {}
  private readonly steps: readonly Step[]
  private readonly usualLayers: readonly LayerId[]
  private analyser?: Analyser

  /**
   * `learned` lists the project's sentences that `model` already knows. Missing components are trained on them.
   * Of `layers`, only those that the setup shows are ever suggested or learned.
   */
  constructor(
    private readonly setup: Setup,
    model?: Model,
    learned: readonly Sentence[] = [],
    layers?: readonly LayerId[],
  ) {
    this.usualLayers = suggestedLayers(setup)
    this.model = { ...model, language: setup.language, tagset: setup.tagset, parts: this.parts }
    setComponent(this.parts, 'segment', model?.parts.segment)
    this.steps = slotsFor(setup, layers).map((slot) => {
      const replayPool = learned.filter((sentence) => isTrainingExample(slot, sentence))
      const kept = reusableComponent(slot, setup, model?.parts)
      const isNeeded = replayPool.length > 0 || taskNamed(slot.task).isWanted?.(setup)
      setComponent(this.parts, slot.key, kept ?? (isNeeded ? trainSlot(slot, setup, replayPool) : undefined))
      kept?.trained.setResources?.(setup)
      this.parts[slot.key]?.trained.setProjectSentences?.(replayPool)
      return { slot, replayPool, stage: this.stageFor(slot) }
    })
  }

  /** Decodes again all that is not pinned, each layer after those that it needs. */
  suggest(given: Sentence, layers = this.usualLayers): Suggestion {
    const pass: Pass = { words: wordsOf(given) }
    const byLayer: Partial<Record<LayerId, LayerSuggestion>> = {}
    let [sentence, confidence] = [given, 1]
    for (const { slot, stage } of this.steps) {
      if (!stage || !runsFor(slot, layers)) continue
      const { sentence: next, ...suggestion } = stage.suggest?.(sentence, pass) ?? {
        sentence: stage.annotate(sentence, pass),
      }
      if (stage.suggest && slot.layer) byLayer[slot.layer.id] = suggestion
      confidence *= 1 - (suggestion.doubt ?? 0)
      sentence = next
    }
    return { sentence, layers: byLayer, doubt: Math.max(0, 1 - confidence) }
  }

  /** As `suggest`, but faster, with no probabilities. */
  annotate(given: Sentence, layers = this.usualLayers): Sentence {
    const pass: Pass = { words: wordsOf(given), ruling: undefined, jointChunks: undefined }
    let sentence = given
    for (const { slot, stage } of this.steps)
      if (stage && runsFor(slot, layers)) sentence = stage.annotate(sentence, pass)
    return sentence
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
    for (const { slot, replayPool } of this.steps) {
      const old = replayPool.findIndex(({ id }) => id === sentence.id)
      if (old >= 0) {
        replayPool.splice(old, 1)
        this.parts[slot.key]?.trained.setProjectSentences?.(replayPool)
      }
      if (!isTrainingExample(slot, sentence)) continue
      if (!this.parts[slot.key]) setComponent(this.parts, slot.key, trainSlot(slot, this.setup, []))
      this.parts[slot.key]?.trained.learn?.(sentence, replayPool)
      replayPool.push(sentence)
    }
  }

  private stageFor({ task, key, layer }: Slot): Stage | undefined {
    return taskNamed(task).stage?.({
      setup: this.setup,
      layer,
      trained: () => this.parts[key]?.trained,
      joint: () => this.parts.chunk?.trained.joint,
      readingsForRules: (words) => this.readingsForRules(words),
    })
  }
}
