// A word's lemma, XPOS and features depend on its part of speech, so a change of tag reopens them.
import { isRefusal, type Refusal } from '../base/errors'
import { withdraw } from './approval'
import { setField } from './field-edits'
import { approvedWith, type LayerDefinition, type LayerId } from './layers/layer'
import { showsLayer } from './layers/project-layers'
import { fieldOf, mapField, withField } from './layers/word-field'
import type { Setup } from './project'
import { omit, withToken } from './revise'
import type { Sentence, Token } from './sentence'
import type { Decision } from './values'

export const FOLLOW_THE_TAG = ['lemmas', 'word:xpos', 'word:feats'] as const

/** The shown fields that depend on this one. Lemmas count only beside other columns of UD. */
function followersOf(setup: Setup, id: LayerId): LayerId[] {
  const shown = FOLLOW_THE_TAG.filter((other) => showsLayer(setup, other))
  const others = shown.filter((other) => other !== 'lemmas')
  if (id === 'word:upos') return others
  // Beside a line for UPOS, the tags are XPOS, and changing one leaves the part of speech as it is.
  if (showsLayer(setup, 'word:upos')) return []
  return id === 'tags' && (others.length > 0 || showsLayer(setup, 'dependencies')) ? shown : []
}

/** The values that were checked, empty ones included, become gold, so that the model changes no other word. */
function reopen(sentence: Sentence, id: LayerId): Sentence {
  const approval = sentence.approved?.[approvedWith(id)]
  if (!approval) return sentence
  const asGold = (decision: Decision | undefined, layer: LayerId): Decision | undefined => {
    if (!decision) return layer === 'lemmas' ? undefined : { value: '', origin: 'imported' }
    return decision.origin === 'model' ? { ...decision, origin: 'imported' } : decision
  }
  const layers: LayerId[] = approval === 'unseen' ? [] : id === 'lemmas' ? ['tags', id] : [id]
  const pinned = layers.reduce((one, layer) => mapField(one, layer, (decision) => asGold(decision, layer)), sentence)
  return withdraw(pinned, [approvedWith(id)])
}

interface TagChange {
  readonly old: Token
  readonly from: string
  readonly to: string
}

function follow(sentence: Sentence, id: LayerId, word: number, { old, from, to }: TagChange): Sentence {
  const decision = fieldOf(old, id)
  const put = (target: Sentence, value?: Decision): Sentence =>
    withToken(target, word, withField(target.tokens[word], id, value))
  if (decision?.origin === 'person') {
    const { setFor = from } = decision
    return put(sentence, setFor === to ? omit(decision, 'setFor') : { ...decision, setFor })
  }
  // A word with no features may need some now. A missing lemma or XPOS stays missing.
  return decision || id === 'word:feats' ? put(reopen(sentence, id)) : sentence
}

/**
 * As `setField`. If a part of speech changes, the word's dependent values are left for the model to suggest again, and
 * their layers need approval again. A value that a person set stays, marked with the tag that it was set for.
 */
export function setFieldAndReopen(
  setup: Setup,
  sentence: Sentence,
  layer: LayerDefinition,
  word: number,
  value: string,
): Sentence | Refusal {
  const result = setField(sentence, layer, word, value)
  if (isRefusal(result)) return result
  const [from, to] = [sentence, result].map(({ tokens }) => fieldOf(tokens[word], layer.id)?.value ?? '')
  if (!from || from === to) return result
  return followersOf(setup, layer.id).reduce(
    (one, id) => follow(one, id, word, { old: sentence.tokens[word], from, to }),
    result,
  )
}
