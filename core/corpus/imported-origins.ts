import { acrossLayers, kindOf, withCompanions } from './layers/kinds'
import type { Sentence } from './sentence'

/**
 * Release 0.1.0 stored imported gold as set by a person. Gives such values the origin `imported`, so that later
 * corrections differ from them. Any other sentence is returned as it is.
 */
export function withImportedOrigins(sentence: Sentence): Sentence {
  const outdated = (['tags', 'chunks'] as const).filter((id) => {
    const origins = sentence.approved?.[id] === 'imported' ? kindOf(id).originsIn(sentence, id) : []
    return origins.length > 0 && origins.every((origin) => origin === 'person')
  })
  if (outdated.length === 0) return sentence
  return acrossLayers(sentence, withCompanions(sentence, outdated), (kind, one, id) =>
    kind.mapOrigins(one, id, (origin) => (origin === 'person' ? 'imported' : origin)),
  )
}
