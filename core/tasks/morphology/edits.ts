import { type Refusal, refuse } from '../../base/errors'
import { checkWord, omit, withToken } from '../../corpus/revise'
import { isApproved, type Sentence } from '../../corpus/sentence'
import { setTag } from '../../corpus/tag-edits'
import type { Tagset } from '../../corpus/tagset'
import { shortFormOf, tagCategoryOf } from '../../corpus/tagsets'
import type { Reading } from './analyser'

export function setLemma(sentence: Sentence, index: number, lemma: string): Sentence | Refusal {
  const refusal = checkWord(sentence, index)
  if (refusal) return refusal
  if (!lemma.trim() || /[\t\n\r]/.test(lemma)) {
    return refuse('A lemma cannot be empty or have tabs.', 'Un lema no puede estar vacío ni llevar tabuladores.')
  }
  return withToken(sentence, index, { ...sentence.tokens[index], lemma: { value: lemma, origin: 'person' } })
}

/** Pins the full tag, and with it the short one. In a flat tagset, there is only the short one. */
export function setFullTag(sentence: Sentence, index: number, tagset: Tagset, fullTag: string): Sentence | Refusal {
  const short = shortFormOf(tagset, fullTag)
  const tagged = setTag(sentence, index, /\s/.test(fullTag) ? fullTag : short)
  if ('refused' in tagged) return tagged
  const token = tagged.tokens[index]
  const needsNoFullTag = !token.fullTag && (short === fullTag || !tagCategoryOf(tagset, fullTag))
  return needsNoFullTag ? tagged : withToken(tagged, index, { ...token, fullTag: { value: fullTag, origin: 'person' } })
}

export function setReading(
  sentence: Sentence,
  index: number,
  tagset: Tagset,
  { lemma, tag }: Reading,
): Sentence | Refusal {
  const tagged = setFullTag(sentence, index, tagset, tag)
  return 'refused' in tagged ? tagged : setLemma(tagged, index, lemma)
}

/** Unpins the lemma and the full tag, so that the model suggests them again. */
export function releaseReading(sentence: Sentence, index: number): Sentence | Refusal {
  if (isApproved(sentence, 'tags')) {
    return refuse(
      'The tags are approved. Withdraw the approval first.',
      'Las etiquetas están aprobadas. Retira antes la aprobación.',
    )
  }
  return checkWord(sentence, index) ?? withToken(sentence, index, omit(sentence.tokens[index], 'lemma', 'fullTag'))
}
