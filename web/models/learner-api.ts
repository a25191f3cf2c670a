import type { LayerId } from '../../core/corpus/layers/layer'
import type { Setup } from '../../core/corpus/project'
import type { Sentence } from '../../core/corpus/sentence'
import { Learner, type Suggestion } from '../../core/pipeline/learner'
import { saveModel } from '../../core/pipeline/model'
import { type Certainty, certaintyOf } from '../../core/review/certainty'
import type { TreeAnalysis } from '../../core/tasks/constituency/parser'
import type { Reading } from '../../core/tasks/morphology/analyser'
import type { ModelFile } from './model-file'
import { openModelFile } from './open-model-file'

/** The API of the live model's worker. A batch sends a heartbeat as it goes, so it may take any time. */
export class LearnerApi {
  private learner!: Learner

  constructor(private readonly heartbeat: () => void) {}

  start(setup: Setup, file: ModelFile | undefined, learned: string, layers: readonly LayerId[]): void {
    this.learner = new Learner(setup, file && openModelFile(file), JSON.parse(learned) as Sentence[], layers)
  }

  learn(sentence: Sentence): void {
    this.learner.learn(sentence)
  }

  suggest(sentence: Sentence, layers: readonly LayerId[]): Suggestion {
    return this.learner.suggest(sentence, layers)
  }

  annotate(sentences: readonly Sentence[], layers: readonly LayerId[]): Sentence[] {
    return this.mapBatch(sentences, (sentence) => this.learner.annotate(sentence, layers))
  }

  analyseTree(sentence: Sentence, count: number): TreeAnalysis[] {
    return this.learner.analyseTree(sentence, count)
  }

  readings(words: readonly string[]): Reading[][] {
    return this.learner.readings(words)
  }

  readingsForRules(sentences: readonly (readonly string[])[]): Reading[][][] {
    return this.mapBatch(sentences, (words) => this.learner.readingsForRules(words))
  }

  assess(json: string, layers: readonly LayerId[]): Certainty[] {
    return this.mapBatch(JSON.parse(json) as Sentence[], (sentence) =>
      certaintyOf(this.learner.suggest(sentence, layers)),
    )
  }

  save(): Uint8Array {
    return saveModel(this.learner.model)
  }

  private mapBatch<Item, Result>(items: readonly Item[], work: (item: Item) => Result): Result[] {
    return items.map((item) => {
      this.heartbeat()
      return work(item)
    })
  }
}
