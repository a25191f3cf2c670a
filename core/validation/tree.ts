// The heads must form one tree, whatever the relations.
import type { Report } from './problem'
import { headOf, ROOT, type Word } from './words'

/** The first word of each cycle. */
function cyclesIn(words: readonly Word[]): number[] {
  const reachedFrom = new Map<Word, Word>()
  return words.flatMap((start) => {
    const path: Word[] = []
    let word: Word | undefined = start
    for (; word && !reachedFrom.has(word); word = headOf(words, word)) {
      reachedFrom.set(word, start)
      path.push(word)
    }
    if (!word || reachedFrom.get(word) !== start || path.length === 0) return []
    return path.slice(path.indexOf(word)).reduce((first, { index }) => Math.min(first, index), Infinity)
  })
}

/** Returns whether the words form a tree. A word that has no head yet is not reported. */
export function checkTree(words: readonly Word[], report: Report): boolean {
  const [root, ...otherRoots] = words.filter(({ head }) => head === ROOT)
  const astray = words.filter(({ head }) => head !== undefined && head !== ROOT && !words[head])
  const cycles = cyclesIn(words)
  const isComplete = words.every(({ head }) => head !== undefined)
  for (const { index } of astray)
    report(
      'unknown-head',
      index,
      'The head is not a word of this sentence.',
      'El núcleo no es una palabra de esta oración.',
    )
  for (const { index } of otherRoots)
    report(
      'several-roots',
      index,
      `A sentence has one root, and “${root.form}” is already the root.`,
      `Una oración tiene una sola raíz, y «${root.form}» ya lo es.`,
    )
  for (const index of cycles)
    report(
      'cycle',
      index,
      'The heads form a cycle that leads back to this word.',
      'Los núcleos forman un ciclo que vuelve a esta palabra.',
    )
  if (isComplete && !root) report('no-root', 0, 'The sentence has no root.', 'La oración no tiene raíz.')
  return isComplete && !!root && otherRoots.length + astray.length + cycles.length === 0
}
