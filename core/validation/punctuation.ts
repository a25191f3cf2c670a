// Punctuation must neither be attached non-projectively, nor make another arc non-projective.
import type { Report } from './problem'
import { headOf, ROOT, type Word } from './words'

/** Returns whether one word dominates another, from the times at which a walk of the tree enters and leaves each. */
function dominanceIn(words: readonly Word[]): (ancestor: Word, word: Word) => boolean {
  const [entered, left]: number[][] = [[], []]
  const waiting = words.filter(({ head }) => head === ROOT)
  for (let time = 0, word = waiting.pop(); word; word = waiting.pop()) {
    if (word.index in entered) left[word.index] = time++
    else {
      entered[word.index] = time++
      waiting.push(word, ...word.children)
    }
  }
  return (ancestor, { index }) => entered[ancestor.index] <= entered[index] && left[index] <= left[ancestor.index]
}

const isBetween = ({ index }: Word, a: Word, b: Word): boolean => (index - a.index) * (index - b.index) < 0

/** The words must form a tree. */
export function checkPunctuation(words: readonly Word[], report: Report): void {
  const dominates = dominanceIn(words)
  for (const mark of words) {
    const head = mark.type === 'punct' && headOf(words, mark)
    if (!head) continue
    const skipped = words.find((word) => isBetween(word, mark, head) && !dominates(head, word))
    if (skipped) {
      report(
        'punctuation-crosses',
        mark.index,
        `Punctuation should not be attached across “${skipped.form}”, which does not depend on its head.`,
        `La puntuación no debe saltar sobre «${skipped.form}», que no depende de su núcleo.`,
      )
      continue
    }
    // An arc over both the mark and its head would be non-projective without the mark too.
    const crossed = words.find((word) => {
      const other = headOf(words, word)
      return (
        other &&
        word !== head &&
        isBetween(mark, word, other) &&
        !isBetween(head, word, other) &&
        !dominates(other, mark)
      )
    })
    if (crossed)
      report(
        'punctuation-in-gap',
        mark.index,
        `The arc of this punctuation crosses the arc of “${crossed.form}”.`,
        `El arco de este signo cruza el arco de «${crossed.form}».`,
      )
  }
}
