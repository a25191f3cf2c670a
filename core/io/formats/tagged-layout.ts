// How a file of `word/TAG` items is laid out: what an item holds, and where its sentences end.
import { isBlank, shareOf, splitAtSpaces } from '../lines'
import { isClosingMark, isFullStop, looksLikeTag, resemblesLemma } from './plausibility'

export interface Item {
  readonly form: string
  readonly tag: string
  readonly lemma?: string
  readonly extra?: string
}

export type ItemSplitter = (item: string) => Item | undefined

/** The index of the last separator that is not the last character: `a__` is the word "a" with the tag `_`. */
export const tagSeparatorIndex = (item: string, separator: string): number =>
  item.lastIndexOf(separator, item.length - 2)

export function separatorIn(items: readonly string[]): string {
  const shareWith = (separator: string): number => shareOf(items, (item) => tagSeparatorIndex(item, separator) > 0)
  return ['/', '_', '|', '\\'].reduce((best, other) => (shareWith(other) > shareWith(best) ? other : best))
}

function inTwo(item: string, separator: string): [string, string] | undefined {
  const cut = tagSeparatorIndex(item, separator)
  return cut > 0 ? [item.slice(0, cut), item.slice(cut + 1)] : undefined
}

const MAX_PARTS = 200

/** A word that holds the separator has it in its lemma too, as in `5/8/CD/5/8`. */
function inThree(item: string, separator: string, lemmaAt?: 1 | 2): string[] | undefined {
  const parts = item.split(separator, MAX_PARTS)
  const size = lemmaAt && parts.length % 2 ? (parts.length - 1) / 2 : 1
  const [second, third] = lemmaAt === 1 ? [size, 1] : [1, size]
  const fields = [parts.slice(0, -second - third), parts.slice(-second - third, -third), parts.slice(-third)]
  const joined = fields.map((field) => field.join(separator))
  return parts.length > 2 && parts.length < MAX_PARTS && joined.every(Boolean) ? joined : undefined
}

/** Splits `word/TAG`, or `word/TAG/lemma`, `word/lemma/TAG` or `word/TAG/other` if nearly all the items are so. */
export function splitterFor(items: readonly string[], separator: string): ItemSplitter {
  const triples = items.map((item) => inThree(item, separator)).filter((fields) => fields !== undefined)
  const lettered = triples.filter(([word]) => /\p{L}/u.test(word))
  const areLemmas = (at: number): boolean => shareOf(lettered, (fields) => resemblesLemma(fields[0], fields[at])) >= 0.5
  const areTags = (at: number): boolean => shareOf(lettered, (fields) => looksLikeTag(fields[at])) > 0.8
  const areWords = (at: number): boolean => shareOf(lettered, (fields) => /^\p{Ll}+$/u.test(fields[at])) > 0.6
  const lemmaAt = ([2, 1] as const).find((at) => !areTags(at) && (areLemmas(at) || (areWords(at) && areTags(3 - at))))
  if (lettered.length < 2 || triples.length < 0.9 * items.length || !(lemmaAt ?? areTags(1))) {
    return (item) => {
      const fields = inTwo(item, separator)
      return fields && { form: fields[0], tag: fields[1] }
    }
  }
  return (item) => {
    const fields = inThree(item, separator, lemmaAt)
    if (!fields) return
    const [form, second, third] = fields
    if (lemmaAt === 1) return { form, lemma: second, tag: third }
    return lemmaAt ? { form, tag: second, lemma: third } : { form, tag: second, extra: third }
  }
}

/** A rule between paragraphs, or a line of the copyright notice, in a Penn Treebank .pos file. */
export const isPennRule = (line: string): boolean => /^(?:={10,}[ \t]*$|\*x\*)/.test(line)
export const isSquareBracket = (item: string): boolean => item === '[' || item === ']'

/** The Penn Treebank's .pos layout: each noun phrase in square brackets on a line of its own. */
export function isPennLayout(lines: readonly string[]): boolean {
  const filled = lines.filter((line) => !isBlank(line) && !isPennRule(line))
  const bracketed = filled.filter((line) => splitAtSpaces(line).some(isSquareBracket))
  const standAlone = shareOf(bracketed, (line) => /^ *\[ [^[\]]+ \] *$/.test(line)) > 0.9
  if (lines.some(isPennRule)) return standAlone || !bracketed.length
  return standAlone && bracketed.length < filled.length
}

export interface SentenceEnds {
  readonly line: boolean
  readonly blankLine: boolean
  readonly fullStop: boolean
}

/** A sentence is a line, unless the sample shows a word to a line, wrapped lines, or a paragraph to a line. */
export function sentenceEndsIn(sample: readonly string[], split: ItemSplitter): SentenceEnds {
  const all = sample.map((line) => splitAtSpaces(line).map((item) => split(item)?.form ?? item))
  const lines = all.filter((words) => words.length)
  const endsInStop = (words: string[]): boolean => isFullStop(words.findLast((word) => !isClosingMark(word)) ?? '')
  if (lines.length > 2 && shareOf(lines, (words) => words.length === 1) > 0.95) {
    const gaps = all.slice(all.indexOf(lines[0]), all.indexOf(lines[lines.length - 1])).length - lines.length + 1
    const stops = lines.filter(endsInStop).length
    // A few blank lines among many full stops part paragraphs, and one after every word parts nothing.
    const blankLine = gaps > 0 && gaps < lines.length - 1
    if (blankLine || stops) return { line: false, blankLine, fullStop: !blankLine || stops > 2 * (gaps + 1) }
  }
  const hasCapitals = lines.some((words) => words.some((word) => /^\p{Lu}/u.test(word)))
  const startsSentence = (word = ''): boolean => (hasCapitals ? /^[\p{Lu}\p{Lo}¿¡]/u : /^\p{L}/u).test(word)
  const innerStops = lines.flatMap((words) =>
    words.filter((word, at) => at > 0 && /^[.。]$/.test(word) && startsSentence(words[at + 1])),
  ).length
  const runOn = lines.slice(1).filter((words, at) => !endsInStop(lines[at]) && /^[\p{Ll}.,]/u.test(words[0])).length
  // The sample of a long file may end anywhere.
  const lastLines = lines.length > 50 ? lines : lines.slice(-1)
  const hasSentences = (hasCapitals ? startsSentence(lines[0][0]) : innerStops > 0) && lastLines.some(endsInStop)
  const wrapped = hasSentences && runOn >= lines.length / 3 && runOn + innerStops > 1
  return { line: !wrapped, blankLine: true, fullStop: wrapped || innerStops > lines.length / 2 }
}
