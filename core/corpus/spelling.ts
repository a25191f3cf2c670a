// How words relate to the text that was written: the pieces of a split, and the multiwords that a change cuts.
import { type Refusal, refuse } from '../base/errors'
import { compact } from './revise'
import type { Multiword, Sentence, Token } from './sentence'

/** Words that stand for one stretch of text. With `form`, they do not spell it, and make a multiword. */
export interface SpelledWords {
  readonly tokens: readonly Token[]
  readonly form?: string
}

export function wordOf(form: string, written: string, after: string): Token {
  return form === written ? { form, after } : { form, surface: written, after }
}

/** Shares the text out among the pieces. Only the part that they do not spell becomes a multiword. */
export function spellOut(text: string, pieces: readonly string[], after: string): SpelledWords[] {
  const whole = align(text, pieces, after)
  if (whole) return [{ tokens: whole }]
  if (pieces.length === 1) return [{ tokens: [wordOf(pieces[0], text, after)] }]
  for (const { index, 0: gap } of text.matchAll(/\s+/g)) {
    const [left, right] = [text.slice(0, index), text.slice(index + gap.length)]
    for (let cut = 1; cut < pieces.length; cut++) {
      const [first, rest] = [pieces.slice(0, cut), pieces.slice(cut)]
      if (align(left, first, gap) || align(right, rest, after)) {
        return [...spellOut(left, first, gap), ...spellOut(right, rest, after)]
      }
    }
  }
  return [{ form: text, tokens: pieces.map((form, at) => ({ form, after: at === pieces.length - 1 ? after : '' })) }]
}

/** The pieces as words, if they spell the text. A `_` in a piece may stand for white space. */
function align(text: string, pieces: readonly string[], after: string): Token[] | undefined {
  const tokens: Token[] = []
  let at = 0
  const takeSpace = (): string => {
    const start = at
    while (/[\s\u0085\u200b]/.test(text.charAt(at))) at++
    return text.slice(start, at)
  }
  for (const [index, piece] of pieces.entries()) {
    const start = at
    for (const character of piece) {
      if (text.startsWith(character, at)) at += character.length
      else if (character !== '_' || !takeSpace()) return undefined
    }
    tokens.push(wordOf(piece, text.slice(start, at), index === pieces.length - 1 ? after : takeSpace()))
  }
  return at === text.length ? tokens : undefined
}

export function multiwordAround({ multiwords }: Sentence, index: number): Multiword | undefined {
  return multiwords?.find(({ start, end }) => start <= index && index < end)
}

/** The sentence with no multiword across the boundary. One that its words do not spell (del: de el) cannot be cut. */
export function openBoundary(sentence: Sentence, boundary: number): Sentence | Refusal {
  const multiword = multiwordAround(sentence, boundary)
  if (!multiword || multiword.start === boundary) return sentence
  const { start, end, form } = multiword
  const words = sentence.tokens.slice(start, end)
  if (words.map((word) => word.surface ?? word.form).join('') !== form) {
    return refuse(
      `The words of “${form}” are written as one, so they must stay together.`,
      `Las palabras de «${form}» se escriben como una sola y deben seguir juntas.`,
    )
  }
  const tokens = sentence.tokens.map((token, at) => (at >= start && at < end - 1 ? { ...token, after: '' } : token))
  const multiwords = sentence.multiwords?.filter((other) => other !== multiword)
  return compact({ ...sentence, tokens, multiwords: multiwords?.length ? multiwords : undefined })
}
