// Sparse Viterbi and forward-backward. The full versions cost the square of the number of labels at each word, though most
// are improbable. So one Viterbi pass keeps the labels within a beam of the best, and the sums run over those alone
// (Pal, Sutton and McCallum, 2006). With an infinite beam, everything is exact.
import { EDGE, Transitions } from './transitions'

/** Gradients smaller than this are not worth a step. */
const NEGLIGIBLE = 0.005

/**
 * The surviving labels of one sentence, as nodes in columns. Column 0 is the edge before the sentence, word `t` is
 * column `t + 1`, and the last column is the edge after it. The buffers are used again for the next sentence.
 */
export class Lattice {
  private transitions = new Transitions(0, () => true)
  private length = 0
  private readonly columns = [0, 1]
  private labels = new Int32Array(0)
  private previous = new Int32Array(0)
  private best = new Float64Array(0)
  /** Each node's emission score and, after `sum`, its exponential, scaled so that the column's `forward` sums to 1. */
  private emission = new Float64Array(0)
  private forward = new Float64Array(0)
  private backward = new Float64Array(0)
  private bestIncoming = new Float64Array(0)
  private bestPredecessor = new Int32Array(0)

  /**
   * `scores` has a row of labels for each word, with minus infinity for those ruled out. A word's label in `keptLabels`
   * always survives the beam. A word that `isFixed` has only that label, and its row is not read.
   */
  build(
    scores: Float64Array,
    length: number,
    transitions: Transitions,
    beam: number,
    keptLabels?: readonly number[],
    isFixed?: readonly number[],
  ): void {
    const { size } = transitions
    this.transitions = transitions
    this.length = length
    this.reserve(length * size + 2, size)
    const { columns, labels, best, emission, previous, bestIncoming, bestPredecessor } = this
    labels[0] = EDGE
    best[0] = 0
    let count = 1
    for (let word = 0; word < length; word++) {
      const kept = keptLabels ? keptLabels[word] : EDGE
      if (isFixed?.[word]) {
        this.addOnly(kept, columns[word], count)
        columns[word + 2] = ++count
        continue
      }
      const row = word * size
      const floor = this.extend(columns[word], count, scores, row) - beam
      for (let label = 0; label < size; label++) {
        const score = bestIncoming[label] + scores[row + label]
        if ((score < floor && label !== kept) || score === -Infinity) continue
        labels[count] = label
        best[count] = score
        emission[count] = scores[row + label]
        previous[count++] = bestPredecessor[label]
      }
      columns[word + 2] = count
    }
    this.addOnly(EDGE, columns[length], count)
    columns[length + 2] = count + 1
  }

  bestPath(): number[] {
    const path = new Array<number>(this.length)
    let node = this.columns[this.length + 1]
    for (let word = this.length - 1; word >= 0; word--) path[word] = this.labels[(node = this.previous[node])]
    return path
  }

  /** Runs forward-backward, which everything below needs. Call it once after `build`. */
  forwardBackward(): void {
    const { columns, labels, emission, forward, backward, length } = this
    forward[0] = 1
    for (let column = 1; column <= length + 1; column++) {
      const start = columns[column]
      const end = columns[column + 1]
      let top = -Infinity
      for (let node = start; node < end; node++) if (emission[node] > top) top = emission[node]
      let total = 0
      for (let node = start; node < end; node++) {
        emission[node] = emission[node] === top ? 1 : Math.exp(Math.max(emission[node] - top, -200))
        total += forward[node] = emission[node] * this.incomingWeight(column, labels[node])
      }
      for (let node = start; node < end; node++) {
        emission[node] /= total
        forward[node] /= total
      }
    }
    backward[columns[length + 1]] = 1
    for (let column = length; column >= 0; column--) {
      for (let node = columns[column]; node < columns[column + 1]; node++)
        backward[node] = this.outgoingWeight(column, labels[node])
    }
  }

  /** Visits the word's surviving labels with their probabilities. */
  marginals(word: number, visit: (label: number, probability: number) => void): void {
    for (let node = this.columns[word + 1]; node < this.columns[word + 2]; node++)
      visit(this.labels[node], this.forward[node] * this.backward[node])
  }

  /** The probability of each label if the word had these scores instead of its own, as when its pin is lifted. */
  marginalsWith(word: number, scores: Float64Array): Float64Array {
    const top = scores.reduce((a, b) => Math.max(a, b))
    const shares = scores.map(
      (score, label) =>
        this.incomingWeight(word + 1, label) * Math.exp(score - top) * this.outgoingWeight(word + 1, label),
    )
    const total = shares.reduce((a, b) => a + b)
    return shares.map((share) => share / total)
  }

  /** The probability that the words from `start` up to `end` all have their labels in `path`. */
  probability(path: ArrayLike<number>, start: number, end: number): number {
    const { transitions } = this
    let probability = 1
    for (let word = start; word < end; word++) {
      const node = this.nodeOf(word + 1, path[word])
      if (node < 0) return 0
      if (word === start) probability = this.forward[node]
      else probability *= transitions.factors[transitions.indexOf(path[word - 1], path[word])] * this.emission[node]
      if (word === end - 1) probability *= this.backward[node]
    }
    return Math.min(1, probability)
  }

  /** Visits the gradient of the gold path's log-probability with respect to each word's label scores. */
  labelGradient(gold: ArrayLike<number>, visit: (word: number, label: number, gradient: number) => void): void {
    const { columns, labels, forward, backward } = this
    for (let word = 0; word < this.length; word++) {
      for (let node = columns[word + 1]; node < columns[word + 2]; node++) {
        const gradient = (labels[node] === gold[word] ? 1 : 0) - forward[node] * backward[node]
        if (Math.abs(gradient) > NEGLIGIBLE) visit(word, labels[node], gradient)
      }
    }
  }

  /** The same for the transitions, word by word, so one transition may be visited several times. */
  transitionGradient(gold: ArrayLike<number>, visit: (index: number, gradient: number) => void): void {
    const { columns, labels, forward, backward, emission, transitions, length } = this
    for (let word = 0; word <= length; word++) {
      if (columns[word + 2] - columns[word] === 2) continue
      const wanted = transitions.indexOf(word ? gold[word - 1] : EDGE, word < length ? gold[word] : EDGE)
      for (let from = columns[word]; from < columns[word + 1]; from++) {
        if (word && labels[from] !== gold[word - 1] && forward[from] * backward[from] < NEGLIGIBLE) continue
        for (let to = columns[word + 1]; to < columns[word + 2]; to++) {
          const index = transitions.indexOf(labels[from], labels[to])
          const expected = forward[from] * transitions.factors[index] * emission[to] * backward[to]
          const gradient = (index === wanted ? 1 : 0) - expected
          if (Math.abs(gradient) > NEGLIGIBLE) visit(index, gradient)
        }
      }
    }
  }

  /** Finds the best way to each label from the nodes `start..end`, and returns the best score including the word's emission. */
  private extend(start: number, end: number, scores: Float64Array, row: number): number {
    const { labels, best, bestIncoming, bestPredecessor, transitions } = this
    const { size, scores: transitionScores } = transitions
    for (let node = start; node < end; node++) {
      const first = transitions.indexOf(labels[node], 0)
      const pathScore = best[node]
      for (let label = 0; label < size; label++) {
        const score = pathScore + transitionScores[first + label]
        if (node !== start && score <= bestIncoming[label]) continue
        bestIncoming[label] = score
        bestPredecessor[label] = node
      }
    }
    let top = -Infinity
    for (let label = 0; label < size; label++) {
      const score = bestIncoming[label] + scores[row + label]
      if (score > top) top = score
    }
    return top
  }

  /** Adds node `last`, alone in its column, after the nodes from `start` on. */
  private addOnly(label: number, start: number, last: number): void {
    const { labels, best, transitions } = this
    labels[last] = label
    best[last] = -Infinity
    this.emission[last] = 0
    for (let node = start; node < last; node++) {
      const score = best[node] + transitions.scores[transitions.indexOf(labels[node], label)]
      if (score <= best[last]) continue
      best[last] = score
      this.previous[last] = node
    }
  }

  /** The weight of all the paths that arrive at a label in a column. */
  private incomingWeight(column: number, label: number): number {
    const { columns, labels, forward, transitions } = this
    let total = 0
    for (let node = columns[column - 1]; node < columns[column]; node++)
      total += forward[node] * transitions.factors[transitions.indexOf(labels[node], label)]
    return total
  }

  /** The weight of all the paths that leave a label in a column. */
  private outgoingWeight(column: number, label: number): number {
    const { columns, labels, emission, backward, transitions } = this
    let total = 0
    for (let node = columns[column + 1]; node < columns[column + 2]; node++)
      total += transitions.factors[transitions.indexOf(label, labels[node])] * emission[node] * backward[node]
    return total
  }

  /** The probability that the word has the label. */
  marginal(word: number, label: number): number {
    const node = this.nodeOf(word + 1, label)
    return node < 0 ? 0 : this.forward[node] * this.backward[node]
  }

  private nodeOf(column: number, label: number): number {
    for (let node = this.columns[column]; node < this.columns[column + 1]; node++)
      if (this.labels[node] === label) return node
    return -1
  }

  private reserve(nodes: number, size: number): void {
    if (size > this.bestIncoming.length) {
      this.bestIncoming = new Float64Array(size)
      this.bestPredecessor = new Int32Array(size)
    }
    if (nodes <= this.labels.length) return
    const room = Math.ceil(nodes * 1.5)
    this.labels = new Int32Array(room)
    this.previous = new Int32Array(room)
    this.best = new Float64Array(room)
    this.emission = new Float64Array(room)
    this.forward = new Float64Array(room)
    this.backward = new Float64Array(room)
  }
}
