// Tells text that holds nothing but the model's suggestions from text that holds somebody's work.
import { kindOf, layersIn } from './layers/kinds'
import type { Sentence, Token } from './sentence'

/** Without what splitting itself may add or drop: spacing, joining marks, line-end hyphens and direction marks. */
const lettersIn = (text: string): string => text.replace(/[\s_‐\p{Cf}-]/gu, '')

export function isTouchedWord({
  form,
  surface,
  tag,
  fullTag,
  lemma,
  fields,
  note,
  columns,
  arcOrigin,
}: Token): boolean {
  const values = [tag, fullTag, lemma, ...Object.values(fields ?? {})]
  return (
    note !== undefined ||
    values.some((value) => value && value.origin !== 'model') ||
    (columns !== undefined && arcOrigin !== 'model') ||
    (surface !== undefined && lettersIn(surface) !== lettersIn(form))
  )
}

export function isUntouched(sentence: Sentence): boolean {
  const { approved = {}, resegmented, note, comments, emptyNodes, dismissed, adjudicated, tokens } = sentence
  if (Object.keys(approved).length > 0 || resegmented || note || adjudicated !== undefined) return false
  if (comments?.length || emptyNodes?.length || dismissed?.length) return false
  if (tokens.some((token) => isTouchedWord(token) || token.outsideChunks)) return false
  if (Object.values(sentence.spanLayers ?? {}).some((layer) => layer?.outside?.length)) return false
  return layersIn(sentence).every((id) =>
    kindOf(id)
      .originsIn(sentence, id)
      .every((origin) => origin === 'model'),
  )
}
