// Forward-backward over a chain in which each word has its own few candidates.

export interface Chain {
  /** For each word, the score of each candidate. */
  readonly scores: readonly (readonly number[])[]
  /** The score of candidate `from` of the word before `word`, followed by candidate `to` of `word`. */
  transition(word: number, from: number, to: number): number
  /** For each word, the index of its pinned candidate. */
  readonly pins?: readonly (number | undefined)[]
}

export interface Marginals {
  /** Each candidate's probability, given the pins of all the other words. */
  readonly words: number[][]
  /** The probabilities of the pairs that end at `word`, given all the pins, by `from` and then `to`. */
  pairs(word: number): number[]
}

function normalised(weights: number[]): number[] {
  let total = 0
  for (const weight of weights) total += weight
  return weights.map((weight) => weight / total)
}

/** The floor keeps a very unlikely pin from leaving the chain with no path. */
function exponentials(scores: readonly number[]): number[] {
  const most = scores.reduce((best, score) => Math.max(best, score), -Infinity)
  return scores.map((score) => Math.exp(Math.max(score - most, -100)))
}

export function marginalsOf({ scores, transition, pins }: Chain): Marginals {
  const { length } = scores
  const free = scores.map(exponentials)
  const allowed = free.map((weights, word) => {
    const pin = pins?.[word]
    return pin === undefined ? weights : weights.map((_, index) => Number(index === pin))
  })
  const links = scores.map((row, word) => {
    const pairs: number[] = []
    for (let from = 0; word > 0 && from < scores[word - 1].length; from++)
      for (let to = 0; to < row.length; to++) pairs.push(transition(word, from, to))
    return exponentials(pairs)
  })
  // The messages that reach a word leave out its own scores and its own pin.
  const forward = scores.map((row, word) => row.map((): number => Number(word === 0)))
  const backward = scores.map((row, word) => row.map((): number => Number(word === length - 1)))
  const eachPair = (word: number, visit: (from: number, to: number, link: number) => void): void => {
    const size = scores[word].length
    links[word].forEach((link, at) => visit(Math.floor(at / size), at % size, link))
  }
  const before = (word: number, from: number): number => forward[word - 1][from] * allowed[word - 1][from]
  const after = (word: number, to: number): number => allowed[word][to] * backward[word][to]
  for (let word = 1; word < length; word++) {
    eachPair(word, (from, to, link) => (forward[word][to] += before(word, from) * link))
    forward[word] = normalised(forward[word])
  }
  for (let word = length - 1; word > 0; word--) {
    eachPair(word, (from, to, link) => (backward[word - 1][from] += link * after(word, to)))
    backward[word - 1] = normalised(backward[word - 1])
  }
  return {
    words: free.map((row, word) =>
      normalised(row.map((weight, at) => forward[word][at] * weight * backward[word][at])),
    ),
    pairs(word) {
      const weights: number[] = []
      eachPair(word, (from, to, link) => weights.push(before(word, from) * link * after(word, to)))
      return normalised(weights)
    },
  }
}
