import { setTag } from '../../core/corpus/tag-edits'
import { defineMessages } from '../lib/i18n/messages'
import { moveToWord, useCursor } from '../project/cursor'
import { reviseSentence, shownSentence } from './open-sentence'

const t = defineMessages('apply-tag', {
  tagSet: ['“{{word}}”: {{from}} → {{to}}', '«{{word}}»: {{from}} → {{to}}'],
})

/** Pins the tag on the word under the cursor, and moves on to the next word. */
export function applyTag(tag: string): void {
  const sentence = shownSentence()
  const { word } = useCursor.getState()
  const { form, tag: old } = sentence.tokens[word]
  const label = t.both('tagSet', { word: form, from: old?.value ?? '–', to: tag })
  if (reviseSentence(label, setTag(sentence, word, tag))) moveToWord(word + 1)
}
