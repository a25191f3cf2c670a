// Makes a split or a merge of words again wherever the same words stand.
import { isRefusal, type Refusal } from '../base/errors'
import { kindOf, layersIn } from './layers/kinds'
import { kindNameOf } from './layers/layer'
import type { Sentence, Token } from './sentence'
import { multiwordAround } from './spelling'
import { mergeTokens, splitToken } from './token-edits'
import { isTouchedWord } from './untouched'

export interface WordEdit {
  /** The one word that was split, or the words that were merged. */
  readonly words: readonly Pick<Token, 'form' | 'after'>[]
  /** Absent for a merge. */
  readonly pieces?: readonly string[]
}

export interface Repetition {
  readonly sentence: Sentence
  readonly done: number
  /** The places that were left alone, since they are approved or hold somebody's work. */
  readonly spared: number
}

const fold = (form: string): string => form.toLowerCase().replaceAll('’', "'")

function standsAt({ tokens }: Sentence, { words }: WordEdit, start: number): boolean {
  return words.every(({ form, after }, at) => {
    const token = tokens[start + at]
    return fold(token.form) === fold(form) && (at === words.length - 1 || !token.after === !after)
  })
}

/** The pieces, with the capitals and apostrophes of the word that is split now. */
function piecesFor(form: string, original: string, pieces: readonly string[]): readonly string[] {
  if (form === original) return pieces
  if (form.length === original.length && pieces.join('') === original) {
    let end = 0
    return pieces.map(({ length }) => form.slice(end, (end += length)))
  }
  if (form.includes('_') && pieces.join('_') === original) {
    let end = -1
    return pieces.map(({ length }) => form.slice(end + 1, (end += length + 1)))
  }
  if (form.length > 1 && form === form.toUpperCase()) return pieces.map((piece) => piece.toUpperCase())
  const [first, ...rest] = pieces.map((piece) => piece.toLowerCase())
  return [form[0] === form[0].toLowerCase() ? first : first[0].toUpperCase() + first.slice(1), ...rest]
}

/** Whether the sentence is approved, or has spans, a tree or arcs that are not the model's, which the edit would reshape. */
function isSettled(sentence: Sentence): boolean {
  if (Object.keys(sentence.approved ?? {}).length > 0) return true
  return layersIn(sentence).some(
    (id) =>
      !['word', 'sentence'].includes(kindNameOf(id)) &&
      kindOf(id)
        .originsIn(sentence, id)
        .some((origin) => origin !== 'model'),
  )
}

function editAt(sentence: Sentence, { words, pieces }: WordEdit, start: number): Sentence | Refusal {
  if (!pieces) return mergeTokens(sentence, start, start + words.length)
  return splitToken(sentence, start, piecesFor(sentence.tokens[start].form, words[0].form, pieces))
}

export function repeatEdit(original: Sentence, edit: WordEdit): Repetition {
  const { length } = edit.words
  let [sentence, done, spared] = [original, 0, 0]
  // From the end, so that each edit leaves the earlier places where they were.
  for (let start = original.tokens.length - length; start >= 0; start--) {
    if (!standsAt(original, edit, start)) continue
    // A word of a multiword is the result of a split, such as the "de" of "des".
    if (edit.pieces && multiwordAround(original, start)) continue
    const isSpared = isSettled(original) || original.tokens.slice(start, start + length).some(isTouchedWord)
    const result = isSpared ? undefined : editAt(sentence, edit, start)
    if (!result) spared++
    else if (!isRefusal(result)) [sentence, done] = [result, done + 1]
    start -= length - 1
  }
  return { sentence, done, spared }
}
