// The second pass weighs each word's likely heads again, given the rest of a tree (stacking: Martins et al., 2008). A
// linear model corrects the first pass's scores, and a network gives a second opinion on heads and relations.
import type { Random } from '../../base/random'
import { type Draft, type Example, type HeadCandidate, type Hyperparameters, wordsToSkip } from './first-pass'
import { HIDDEN, Network } from './network'
import type { Relations } from './relations'
import { TreeFeatures } from './tree-features'
import { FeatureLists, softmax, Weights } from './weights'
import type { Word } from './words'

export interface DraftedExample extends Example {
  readonly draft: Draft
}

/** How much each model's score counts. The first pass's was tuned apart from the weight that it has in training. */
const MIXTURE = { heads: { first: 0.45, linear: 0.65, network: 0.45 }, relations: { first: 0.5, network: 0.55 } }
const FIRST_IN_TRAINING = 0.7
const RATES = { linear: 0.04, network: 0.05 }
const LEAST_ERROR = 0.01
/** A rarer feature gets no embedding. */
const LEAST_COUNT = 8
/** With fewer words to learn from, the network is left out. */
const LEAST_WORDS = 3000

const lists = new FeatureLists()
const gradients = { shared: new Float32Array(HIDDEN), own: new Float32Array(HIDDEN) }
const hiddenLayers: Float32Array[] = []

/** Each word's relation in a tree whose heads are among the draft's candidates, as a hash. */
export function relationsIn(heads: Int32Array, { candidates }: Draft): number[] {
  return candidates.map((row, word) => row.find(({ head }) => head === heads[word])?.relation ?? 0)
}

const featuresOf = (words: readonly Word[], draft: Draft): TreeFeatures =>
  new TreeFeatures(words, draft.heads, relationsIn(draft.heads, draft))

/** List 0 is the dependent's. Then each candidate has one list for its head and one for its arc. */
function collectFacts(tree: TreeFeatures, word: number, candidates: readonly HeadCandidate[]): void {
  tree.addWordFacts(word, 'dependent', lists.clear())
  for (const candidate of candidates) {
    tree.addWordFacts(candidate.head, 'head', lists)
    tree.addArcFacts(word, candidate, lists)
  }
}

export class SecondPass {
  readonly weights = new Weights(21)
  readonly network = new Network()

  constructor(private readonly relations: Relations) {}

  /** The candidates' probabilities. */
  weighHeads(tree: TreeFeatures, word: number, candidates: readonly HeadCandidate[]): Float64Array {
    const scores = this.linearScores(
      tree,
      word,
      candidates,
      this.network.isEmpty ? FIRST_IN_TRAINING : MIXTURE.heads.first,
    )
    if (this.network.isEmpty) return softmax(scores)
    const hidden = this.activate(tree, word, candidates)
    return softmax(
      scores.map(
        (score, at) => MIXTURE.heads.linear * score + MIXTURE.heads.network * this.network.score(hidden[at], 0),
      ),
    )
  }

  /** Joins the network's opinion of an arc's relations to the first pass's `scores`. */
  scoreRelations(tree: TreeFeatures, word: number, candidate: HeadCandidate, scores: Float64Array): Float64Array {
    if (this.network.isEmpty) return scores
    const [hidden] = this.activate(tree, word, [candidate])
    return scores.map(
      (score, relation) =>
        MIXTURE.relations.first * score + MIXTURE.relations.network * this.network.score(hidden, 1 + relation),
    )
  }

  /** Gives an embedding to each feature that is common on these examples' arcs. */
  addFeatures(examples: readonly DraftedExample[]): void {
    if (examples.reduce((sum, { words }) => sum + words.length, 0) < LEAST_WORDS) return
    const counts = new Map<number, number>()
    for (const { words, draft } of examples) {
      const tree = featuresOf(words, draft)
      for (let word = 1; word < words.length; word++) {
        collectFacts(tree, word, draft.candidates[word].slice(0, 2))
        for (const key of new Set(lists.keys.subarray(0, lists.length))) counts.set(key, (counts.get(key) ?? 0) + 1)
      }
    }
    this.network.addFeatures([...counts].flatMap(([key, count]) => (count >= LEAST_COUNT ? key : [])))
  }

  learn(example: DraftedExample, { rate, dropout }: Hyperparameters, random: Random): void {
    const { words, heads, relations, draft } = example
    const skipped = wordsToSkip(example, this.relations, random)
    const tree = featuresOf(words, draft)
    for (let word = 1; word < words.length; word++) {
      const candidates = draft.candidates[word]
      const gold = candidates.findIndex(({ head }) => head === heads[word])
      if (gold < 0 || skipped[word]) continue
      const salt = random.below(2 ** 30) << 2
      const probabilities = softmax(this.linearScores(tree, word, candidates, FIRST_IN_TRAINING, dropout, salt))
      this.weights.learnList(lists, probabilities, gold, rate * RATES.linear)
      if (this.network.isEmpty) continue
      const hidden = this.activate(tree, word, candidates, dropout, salt)
      this.learnNetwork(hidden, candidates.length, gold, relations[word], rate * RATES.network)
    }
  }

  private linearScores(
    tree: TreeFeatures,
    word: number,
    candidates: readonly HeadCandidate[],
    first: number,
    dropout = 0,
    salt = 0,
  ): Float64Array {
    lists.clear()
    for (const candidate of candidates) tree.addConjunctions(word, candidate, lists)
    if (dropout > 0) lists.dropOut(dropout, salt)
    return this.weights.scoreLists(lists, 1 / (1 - dropout)).map((score, at) => score + first * candidates[at].score)
  }

  /** Each candidate's hidden layer, in buffers that the next call overwrites. */
  private activate(
    tree: TreeFeatures,
    word: number,
    candidates: readonly HeadCandidate[],
    dropout = 0,
    salt = 0,
  ): Float32Array[] {
    const { network } = this
    network.setOutputCount(1 + this.relations.count)
    collectFacts(tree, word, candidates)
    if (dropout > 0) lists.dropOut(dropout, salt)
    const scale = 1 / (1 - dropout)
    while (hiddenLayers.length < candidates.length) hiddenLayers.push(new Float32Array(HIDDEN))
    network.embed(lists, 0, hiddenLayers[0].fill(0), scale)
    for (let at = candidates.length - 1; at >= 0; at--) {
      const hidden = hiddenLayers[at]
      hidden.set(hiddenLayers[0])
      network.embed(lists, 1 + 2 * at, hidden, scale)
      network.embed(lists, 2 + 2 * at, hidden, scale)
      for (let unit = 0; unit < HIDDEN; unit++) hidden[unit] = Math.max(0, hidden[unit])
    }
    return hiddenLayers
  }

  /** Follows `activate`, whose features are still in `lists`. */
  private learnNetwork(
    hidden: readonly Float32Array[],
    count: number,
    gold: number,
    relation: number,
    rate: number,
  ): void {
    const { network } = this
    const { shared, own } = gradients
    const learnOutput = (at: number, output: number, error: number): void => {
      if (Math.abs(error) >= LEAST_ERROR) network.learnOutput(hidden[at], output, error, own, rate)
    }
    const heads = softmax(new Float64Array(count).map((_, at) => network.score(hidden[at], 0)))
    shared.fill(0)
    for (let at = 0; at < count; at++) {
      own.fill(0)
      learnOutput(at, 0, Number(at === gold) - heads[at])
      if (at === gold && relation >= 0) {
        const labels = softmax(
          new Float64Array(this.relations.count).map((_, label) => network.score(hidden[at], 1 + label)),
        )
        labels.forEach((probability, label) => learnOutput(at, 1 + label, Number(label === relation) - probability))
      }
      network.learnEmbeddings(lists, 1 + 2 * at, own, rate)
      network.learnEmbeddings(lists, 2 + 2 * at, own, rate)
      for (let unit = 0; unit < HIDDEN; unit++) shared[unit] += own[unit]
    }
    network.learnEmbeddings(lists, 0, shared, rate)
  }
}
