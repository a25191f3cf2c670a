/** For each word, its neighbours on one side: those of word `w` are from `starts[w]` up to `starts[w + 1]`. */
export interface Neighbours {
  readonly starts: Int32Array
  readonly words: Int32Array
  readonly counts: Int32Array
}

/** All that clustering needs of a text. The number after the last word's stands for the edge of a sentence. */
export interface Bigrams {
  /** Commonest first. */
  readonly words: readonly string[]
  readonly counts: readonly number[]
  readonly next: Neighbours
  readonly previous: Neighbours
}

function neighboursOf(from: Int32Array, to: Int32Array, size: number): Neighbours {
  const pairs = Float64Array.from(from, (word, index) => word * size + to[index]).sort()
  const starts = new Int32Array(size + 1)
  const [words, counts] = [new Int32Array(pairs.length), new Int32Array(pairs.length)]
  let length = 0
  pairs.forEach((pair, index) => {
    if (pair !== pairs[index - 1]) words[length++] = pair % size
    counts[length - 1]++
    starts[Math.floor(pair / size) + 1] = length
  })
  return { starts, words: words.slice(0, length), counts: counts.slice(0, length) }
}

export function countBigrams(sentences: readonly (readonly string[])[]): Bigrams {
  const frequencies = new Map<string, number>()
  for (const sentence of sentences) for (const word of sentence) frequencies.set(word, (frequencies.get(word) ?? 0) + 1)
  const ranked = [...frequencies].sort((a, b) => b[1] - a[1])
  const numbers = new Map(ranked.map(([word], number) => [word, number]))
  const edge = ranked.length
  const text = [edge]
  for (const sentence of sentences) {
    for (const word of sentence) text.push(numbers.get(word) ?? edge)
    text.push(edge)
  }
  const all = Int32Array.from(text)
  const [left, right] = [all.subarray(0, -1), all.subarray(1)]
  return {
    words: ranked.map(([word]) => word),
    counts: [...ranked.map(([, count]) => count), sentences.length],
    next: neighboursOf(left, right, edge + 1),
    previous: neighboursOf(right, left, edge + 1),
  }
}

const TABLE = Float64Array.from({ length: 1 << 16 }, (_, count) => count && count * Math.log(count))

/** n log n, of which both methods' criterion is a sum. */
export function nLogN(count: number): number {
  return count < TABLE.length ? TABLE[count] : count * Math.log(count)
}

/** How often a word's neighbours on one side fall in each class. Its own repetitions are counted apart. */
export class NeighbourClasses {
  /** The classes whose count is not 0. */
  readonly classes: number[] = []
  readonly counts: Int32Array
  itself = 0

  constructor(
    private readonly neighbours: Neighbours,
    size: number,
  ) {
    this.counts = new Int32Array(size)
  }

  count(word: number, classOf: Int32Array): void {
    const { classes, counts, neighbours } = this
    for (const seen of classes) counts[seen] = 0
    classes.length = this.itself = 0
    for (let at = neighbours.starts[word]; at < neighbours.starts[word + 1]; at++) {
      const other = neighbours.words[at]
      if (other === word) this.itself = neighbours.counts[at]
      else {
        if (counts[classOf[other]] === 0) classes.push(classOf[other])
        counts[classOf[other]] += neighbours.counts[at]
      }
    }
  }
}
