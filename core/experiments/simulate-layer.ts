// Estimates the effort of correcting features or dependencies, when the layers before them are right.
import { withoutLayers } from '../corpus/approval'
import { arcOf, withArc } from '../corpus/layers/dependency'
import { fieldOf, withField } from '../corpus/layers/word-field'
import type { Setup } from '../corpus/project'
import type { Sentence, Token } from '../corpus/sentence'
import { Learner } from '../pipeline/learner'
import { isSameArc } from '../tasks/dependency/parser'
import type { Simulation, SimulationOptions } from './simulate'

export interface LayerSimulation extends Simulation {
  /** The words that were wrong before any correction in their sentence: the corrections needed if none were pinned. */
  readonly wrongAtFirst: number
}

interface Corrector {
  isRight(token: Token, gold: Token): boolean
  corrected(token: Token, gold: Token): Token
}

const featuresOf = (token: Token): string => fieldOf(token, 'word:feats')?.value ?? ''

const CORRECTORS = {
  'word:feats': {
    isRight: (token, gold) => featuresOf(token) === featuresOf(gold),
    corrected: (token, gold) => withField(token, 'word:feats', { value: featuresOf(gold), origin: 'person' }),
  },
  dependencies: {
    isRight: (token, gold) => isSameArc(arcOf(token), arcOf(gold)),
    corrected(token, gold) {
      const arc = arcOf(gold)
      return withArc(token, arc && { ...arc, origin: 'person' })
    },
  },
} satisfies Record<string, Corrector>

export type SimulatedLayer = keyof typeof CORRECTORS

/** Pins the first wrong word and predicts the rest again. A correction can spoil a word already passed, which costs another. */
function correct(learner: Learner, layer: SimulatedLayer, gold: Sentence): { count: number; wrongAtFirst: number } {
  const { isRight, corrected } = CORRECTORS[layer]
  const wrongIn = ({ tokens }: Sentence): number[] =>
    tokens.flatMap((token, word) => (isRight(token, gold.tokens[word]) ? [] : word))
  let sentence = learner.annotate(withoutLayers(gold, [layer]), [layer])
  const wrongAtFirst = wrongIn(sentence).length
  for (let count = 0; ; count++) {
    const word = wrongIn(sentence).at(0)
    if (word === undefined) return { count, wrongAtFirst }
    const tokens = sentence.tokens.with(word, corrected(sentence.tokens[word], gold.tokens[word]))
    sentence = learner.annotate({ ...sentence, tokens }, [layer])
  }
}

/** Counts the corrections that a linguist would make to reach the gold, in which the layer must be approved. */
export function simulateLayer(
  setup: Setup,
  layer: SimulatedLayer,
  gold: readonly Sentence[],
  { model, every = 1, progress }: SimulationOptions = {},
): LayerSimulation {
  const learner = new Learner(setup, model, [], [layer])
  // Files may repeat an id, which the learner would take for a new version of one sentence.
  const sentences = gold.map((sentence, index) => ({ ...sentence, id: String(index) }))
  const totals = { tokens: 0, corrections: 0, untouched: 0, wrongAtFirst: 0 }
  const curve: Simulation['curve'][number][] = []
  sentences.forEach((sentence, index) => {
    const { count, wrongAtFirst } = correct(learner, layer, sentence)
    totals.tokens += sentence.tokens.length
    totals.corrections += count
    totals.wrongAtFirst += wrongAtFirst
    if (count === 0) totals.untouched++
    const done = index + 1
    if (every && done % every === 0) for (const example of sentences.slice(done - every, done)) learner.learn(example)
    if (done >= ((curve.length + 1) * gold.length) / 10)
      curve.push({ tokens: totals.tokens, corrections: totals.corrections })
    progress?.(done / gold.length)
  })
  return { sentences: gold.length, ...totals, curve }
}
