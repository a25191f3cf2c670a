// The best tree over a table of arc scores, and each arc's probability. Arcs may cross, and there is exactly one root.

/** `scores[word][head]` is a log probability. Position 0 is the root, so row 0 is unused. */
export type ArcScores = readonly Float64Array[]
/** By position, as in `ArcScores`. */
export type HeadPins = readonly (number | undefined)[]

/** Lower scores count as this one, which keeps the Laplacian well conditioned. */
export const LOWEST_SCORE = -18
const PIN_BONUS = 1e5
/** Every tree pays this once, and a second root would pay it again. */
const ROOT_PENALTY = 1e9

/** Chu and Liu (1965) and Edmonds (1967), in Tarjan's (1977) order, which takes quadratic time. Gives heads by position. */
export function bestTree(scores: ArcScores, pins: HeadPins = []): Int32Array {
  const size = scores.length
  // A node is a word or a contracted cycle. For two nodes, `arcs` names the best arc between their words.
  const weights = new Float64Array(size * size)
  const arcs = new Int32Array(size * size)
  for (let word = 1; word < size; word++)
    for (let head = 0, at = word * size; head < size; head++, at++) {
      const bonus = (pins[word] === head ? PIN_BONUS : 0) - (head === 0 ? ROOT_PENALTY : 0)
      weights[at] = Math.max(LOWEST_SCORE, scores[word][head]) + bonus
      arcs[at] = at
    }
  const nodeOf = Int32Array.from(scores, (_, word) => word)
  const chosen = new Int32Array(size)
  const chosenWeight = new Float64Array(size)
  const isAttached = new Uint8Array(size).fill(1, 0, 1)
  const contractions: { cycle: number[]; cycleArcs: number[]; nodeOf: Int32Array }[] = []

  const chooseHead = (node: number): number => {
    const row = node * size
    let best = 0
    for (let head = 1; head < size; head++)
      if (head !== node && nodeOf[head] === head && weights[row + head] > weights[row + best]) best = head
    chosen[node] = arcs[row + best]
    chosenWeight[node] = weights[row + best]
    return best
  }
  const keepBetter = (to: number, from: number): void => {
    if (weights[from] <= weights[to]) return
    weights[to] = weights[from]
    arcs[to] = arcs[from]
  }
  const contract = (cycle: number[]): void => {
    contractions.push({ cycle, cycleArcs: cycle.map((node) => chosen[node]), nodeOf: nodeOf.slice() })
    const [kept] = cycle
    for (const node of cycle)
      for (let other = 0; other < size; other++) {
        weights[node * size + other] -= chosenWeight[node]
        keepBetter(kept * size + other, node * size + other)
        if (nodeOf[other] === node) nodeOf[other] = kept
      }
    for (const node of cycle)
      for (let other = 1; other < size; other++) keepBetter(other * size + kept, other * size + node)
  }

  for (let start = 1; start < size; start++) {
    const path = [nodeOf[start]]
    while (!isAttached[path[path.length - 1]]) {
      const head = chooseHead(path[path.length - 1])
      const seen = path.indexOf(head)
      if (seen >= 0) contract(path.splice(seen))
      path.push(head)
    }
    for (const node of path) isAttached[node] = 1
  }
  // The arc into a cycle replaces the cycle's own arc at the node that it enters.
  for (const { cycle, cycleArcs, nodeOf: nodeBefore } of contractions.reverse()) {
    const entering = chosen[cycle[0]]
    const entered = nodeBefore[Math.floor(entering / size)]
    cycle.forEach((node, index) => (chosen[node] = node === entered ? entering : cycleArcs[index]))
  }
  return chosen.map((arc) => arc % size)
}

/** Gauss-Jordan elimination with partial pivoting. `matrix` is overwritten. */
function inverseOf(matrix: Float64Array[]): Float64Array[] {
  const size = matrix.length
  const inverse = matrix.map((_, row) => new Float64Array(size).fill(1, row, row + 1))
  for (let column = 0; column < size; column++) {
    let best = column
    for (let row = column + 1; row < size; row++)
      if (Math.abs(matrix[row][column]) > Math.abs(matrix[best][column])) best = row
    const pivot = matrix[best][column]
    for (const rows of [matrix, inverse]) [rows[best], rows[column]] = [rows[column], rows[best].map((x) => x / pivot)]
    for (let row = 0; row < size; row++) {
      const factor = matrix[row][column]
      if (row === column || factor === 0) continue
      subtract(matrix[row], matrix[column], factor)
      subtract(inverse[row], inverse[column], factor)
    }
  }
  return inverse
}

function subtract(target: Float64Array, source: Float64Array, factor: number): void {
  for (let at = 0; at < target.length; at++) target[at] -= factor * source[at]
}

/** Inverting takes cubic time, so in a longer sentence each word's heads are weighed on their own. */
const MOST_WORDS_TO_INVERT = 150

/**
 * `[word][head]`: the arc's probability among the trees that have the other words' pinned heads, by the matrix-tree
 * theorem (Koo et al., 2007). Some tree must have all the pins. An arc's cofactor does not depend on its own word's
 * weights, so one inversion also serves to lift each pin in turn.
 */
export function headProbabilities(scores: ArcScores, pins: HeadPins = []): Float64Array[] {
  const words = scores.length - 1
  const weights = scores.map((row, word) =>
    row.map((score, head) => (head === word ? 0 : Math.exp(Math.max(LOWEST_SCORE, score)))),
  )
  const normalised = (row: Float64Array): Float64Array | undefined => {
    const total = row.reduce((sum, weight) => sum + weight, 0)
    return total > 0 && total < Infinity ? row.map((weight) => weight / total) : undefined
  }
  if (words > MOST_WORDS_TO_INVERT) return weights.map((row) => normalised(row) ?? row)

  // The first row holds the root's weights in place of the first word's.
  const laplacian = Array.from({ length: words }, () => new Float64Array(words))
  for (let word = 1; word <= words; word++)
    weights[word].forEach((free, head) => {
      const weight = pins[word] === undefined ? free : Number(pins[word] === head)
      if (head === 0) laplacian[0][word - 1] += weight
      if (head > 0 && word > 1) laplacian[word - 1][word - 1] += weight
      if (head > 1) laplacian[head - 1][word - 1] -= weight
    })
  const inverse = inverseOf(laplacian)
  return weights.map((row, word) => {
    if (word === 0) return row
    const cofactors = inverse[word - 1]
    const own = word > 1 ? cofactors[word - 1] : 0
    const cofactor = (head: number): number => (head === 0 ? cofactors[0] : own - (head > 1 ? cofactors[head - 1] : 0))
    return normalised(row.map((weight, head) => Math.max(0, weight * cofactor(head)))) ?? normalised(row) ?? row
  })
}
