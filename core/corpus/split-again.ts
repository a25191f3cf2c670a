// Splits untouched text again, and turns the differences into changes of the corpus.
import type { SentenceChange } from './edit'
import { positionBetween } from './position'
import { compact } from './revise'
import type { SplitText } from './segmentation'
import { type Sentence, textOf, wordsOf } from './sentence'
import { checkSize } from './size'
import { isUntouched } from './untouched'

/** Sentences `start` to `end` of the corpus, the end excluded, and the same text as it is split now. */
export interface Replacement {
  readonly start: number
  readonly end: number
  readonly sentences: readonly Sentence[]
}

const LONGEST_RUN = 500

const spacedText = (sentence: Sentence): string =>
  (sentence.before ?? '') + textOf(sentence) + (sentence.tokens.at(-1)?.after ?? '')

const wordingOf = (sentences: readonly Sentence[]): string =>
  JSON.stringify(sentences.map((one) => [wordsOf(one), one.multiwords?.map(({ start, end }) => [start, end]) ?? []]))

/** Pairs the shortest stretches that end together, and keeps those that differ. */
function differences(old: readonly Sentence[], offset: number, split: SplitText): Replacement[] {
  const texts = old.map(spacedText)
  const fresh = split(texts.join(''))
  const freshTexts = fresh.map(spacedText)
  if (freshTexts.join('') !== texts.join('')) return []
  const found: Replacement[] = []
  let [start, from, to, ahead] = [0, 0, 0, 0]
  texts.forEach((text, index) => {
    ahead -= text.length
    while (ahead < 0) ahead += freshTexts[to++].length
    if (ahead > 0) return
    const sentences = fresh.slice(from, to)
    const fits = sentences.every(({ tokens }) => !checkSize(tokens.length))
    if (fits && wordingOf(sentences) !== wordingOf(old.slice(start, index + 1)))
      found.push({ start: offset + start, end: offset + index + 1, sentences })
    ;[start, from] = [index + 1, to]
  })
  return found
}

/** No replacement crosses documents, or includes a touched sentence or one whose id is in `kept`. */
export function splitAgain(
  sentences: readonly Sentence[],
  split: SplitText,
  kept: ReadonlySet<string> = new Set(),
  progress?: (fraction: number) => void,
): Replacement[] {
  const isFree = (sentence: Sentence): boolean => !kept.has(sentence.id) && isUntouched(sentence)
  const found: Replacement[] = []
  for (let start = 0; start < sentences.length;) {
    const { document } = sentences[start]
    const limit = Math.min(sentences.length, start + LONGEST_RUN)
    let end = start
    while (end < limit && sentences[end].document === document && isFree(sentences[end])) end++
    if (end > start) {
      found.push(...differences(sentences.slice(start, end), start, split))
      progress?.(end / sentences.length)
    }
    start = Math.max(end, start + 1)
  }
  return found
}

/** The new sentences take the ids and positions of the old, as far as those go. */
export function changesFor(
  sentences: readonly Sentence[],
  replacements: readonly Replacement[],
  newId: () => string,
): SentenceChange[] {
  return replacements.flatMap(({ start, end, sentences: fresh }) => {
    const old = sentences.slice(start, end)
    const { document } = old[0]
    let position: string | undefined
    const changes = fresh.map((sentence, index): SentenceChange => {
      const before = old.at(index)
      position = before ? before.position : positionBetween(position, sentences[end]?.position)
      return compact({ before, after: compact({ ...sentence, id: before?.id ?? newId(), document, position }) })
    })
    return [...old.slice(fresh.length).map((before) => ({ before })), ...changes]
  })
}
