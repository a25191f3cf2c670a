// Classes of characters, and the shapes of words.

export const SPACE = 0
export const LOWER = 1
export const UPPER = 2
export const DIGIT = 3
/** Punctuation and symbols. */
export const SYMBOL = 4
/** Accents, joiners and the like, which belong with the character before. */
export const MARK = 5
/** This class and those above it are scripts written without spaces. */
export const UNSPACED = 6

const CLASSES: readonly (readonly [RegExp, number])[] = [
  [/[\s\u0085\u200b]/, SPACE],
  [/[\p{M}\p{Cf}\p{Emoji_Modifier}\p{Cs}]/u, MARK],
  [/\p{N}/u, DIGIT],
  [/\P{L}/u, SYMBOL],
  [/\p{sc=Han}/u, UNSPACED],
  [/\p{sc=Hiragana}/u, UNSPACED + 1],
  [/\p{scx=Katakana}/u, UNSPACED + 2],
  [/[\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}\p{sc=Tibetan}\p{sc=Yi}]/u, UNSPACED + 3],
  [/\p{Lu}/u, UPPER],
]

const cache = new Int8Array(0x10000).fill(-1)

/** The second half of a surrogate pair counts as a mark. Letters with no case count as lower case. */
export function classAt(text: string, offset: number): number {
  const code = text.codePointAt(offset) ?? 0x20
  if (code < cache.length && cache[code] >= 0) return cache[code]
  const character = String.fromCodePoint(code)
  const found = CLASSES.find(([pattern]) => pattern.test(character))?.[1] ?? LOWER
  if (code < cache.length) cache[code] = found
  return found
}

export const isLetter = (characterClass: number): boolean => characterClass === LOWER || characterClass === UPPER

/** A symbol stands for itself, and anything else for the classes of its first and last characters and its length. */
export function shapeOf(text: string, start: number, end: number): number {
  const first = classAt(text, start)
  if (first === SPACE) return SPACE
  const length = Math.min(end - start, 5)
  if (first === SYMBOL) return -(text.charCodeAt(start) * 8 + length)
  return (first * 16 + classAt(text, end - 1)) * 8 + length
}

/** A symbol stands for itself, and anything else for its class. */
export function coarseShapeOf(text: string, start: number): number {
  const first = classAt(text, start)
  return first === SYMBOL ? -text.charCodeAt(start) : first
}
