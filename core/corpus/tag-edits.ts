import { type Refusal, refuse } from '../base/errors'
import { acrossLayers, layersIn } from './layers/kinds'
import { checkWord, omit, withToken } from './revise'
import type { Sentence } from './sentence'

/** Pins a tag. A full tag or lemma that was suggested for another tag goes, for the model to suggest again. */
export function setTag(sentence: Sentence, index: number, tag: string): Sentence | Refusal {
  const refusal = checkWord(sentence, index)
  if (refusal) return refusal
  if (!/^\S+$/.test(tag)) {
    return refuse('A tag cannot be empty or have spaces.', 'Una etiqueta no puede estar vacía ni llevar espacios.')
  }
  const token = sentence.tokens[index]
  // A full tag that contradicts the new short tag is dropped, whatever its origin.
  const stale = token.tag?.value !== tag && !token.fullTag?.value.toUpperCase().startsWith(tag.toUpperCase())
  const kept = stale || (token.tag?.value !== tag && token.fullTag?.origin === 'model') ? omit(token, 'fullTag') : token
  const rest = token.tag?.value !== tag && token.lemma?.origin === 'model' ? omit(kept, 'lemma') : kept
  return withToken(sentence, index, { ...rest, tag: { value: tag, origin: 'person' } })
}

/** Lets the model replace every suggestion that came from a file, in all layers. */
export function releaseImported(sentence: Sentence): Sentence {
  return acrossLayers(sentence, layersIn(sentence), (kind, one, id) =>
    kind.mapOrigins(one, id, (origin) => (origin === 'file' ? 'model' : origin)),
  )
}
