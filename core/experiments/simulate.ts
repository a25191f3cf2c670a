// Estimates annotation effort by simulating an annotator who corrects the suggested tags.
import type { Setup } from '../corpus/project'
import { type Sentence, tagsOf } from '../corpus/sentence'
import type { Progress } from '../ml/method'
import { Learner } from '../pipeline/learner'
import type { Model } from '../pipeline/model'
import { retrain } from '../pipeline/retrain'

export interface Simulation {
  readonly sentences: number
  readonly tokens: number
  readonly corrections: number
  /** The sentences that needed no correction. */
  readonly untouched: number
  /** The running totals after each tenth of the sentences. */
  readonly curve: readonly { readonly tokens: number; readonly corrections: number }[]
}

export interface SimulationOptions {
  /** Updated in place. Without a model, the learner knows only the setup's tags. */
  readonly model?: Model
  /** How many sentences are approved between model updates. With 0, the model is never updated. */
  readonly every?: number
  readonly progress?: Progress
}

/** Reads from left to right, pinning each wrong tag and letting the learner decode the rest again. */
function countCorrections(learner: Learner, gold: Sentence): number {
  const goldTags = tagsOf(gold)
  const tokens = gold.tokens.map(({ form, after }) => ({ form, after }))
  let { sentence } = learner.suggest({ id: gold.id, tokens }, ['tags'])
  for (let corrections = 0; ; corrections++) {
    // A correction can also change a word already passed, and that costs another.
    const wrong = tagsOf(sentence).findIndex((tag, index) => tag !== goldTags[index])
    if (wrong < 0) return corrections
    const fixed = { ...sentence.tokens[wrong], tag: { value: goldTags[wrong], origin: 'person' } } as const
    sentence = learner.suggest({ ...sentence, tokens: sentence.tokens.with(wrong, fixed) }, ['tags']).sentence
  }
}

/** Counts the corrections that a linguist would make to reach the gold tags, working through them in order. */
export function simulate(
  setup: Setup,
  gold: readonly Sentence[],
  { model, every = 1, progress }: SimulationOptions = {},
): Simulation {
  let learner = new Learner(setup, model)
  const approved: Sentence[] = []
  const curve: Simulation['curve'][number][] = []
  let [tokens, corrections, untouched] = [0, 0, 0]
  gold.forEach((sentence, index) => {
    const count = countCorrections(learner, sentence)
    tokens += sentence.tokens.length
    corrections += count
    if (!count) untouched++
    // Files may repeat an id, which the learner would take for a new version of one sentence.
    approved.push({ id: String(index), tokens: sentence.tokens, approved: { tags: 'read' } })
    if (every && approved.length % every === 0) {
      if (learner.model.parts.tag?.trained.learn) for (const example of approved.slice(-every)) learner.learn(example)
      else learner = new Learner(setup, retrain(setup, model, approved), approved)
    }
    if (approved.length >= ((curve.length + 1) * gold.length) / 10) curve.push({ tokens, corrections })
    progress?.(approved.length / gold.length)
  })
  return { sentences: gold.length, tokens, corrections, untouched, curve }
}
