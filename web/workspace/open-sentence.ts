import { type Bilingual, isRefusal, type Refusal } from '../../core/base/errors'
import { withImportedOrigins } from '../../core/corpus/imported-origins'
import { extendLabels } from '../../core/corpus/layers/project-layers'
import type { Sentence } from '../../core/corpus/sentence'
import type { Span } from '../../core/corpus/values'
import { say } from '../lib/i18n/messages'
import { notify } from '../lib/notices'
import { useShown } from '../models/suggestions'
import { currentProject, perform } from '../project/corpus'
import { selectionOf, storedSentence, useCursor } from '../project/cursor'

/** The open sentence as the user sees it. Sentence commands are offered only while a sentence is open. */
export function shownSentence(): Sentence {
  const { sentence } = useShown.getState()
  if (!sentence) throw new Error('No sentence is open')
  return withImportedOrigins(sentence)
}

export function isCursorInWords(): boolean {
  return useCursor.getState().region === 'words'
}

export function selectedWords(): Span | undefined {
  return selectionOf(useCursor.getState())
}

/** The selection, or else the word under the cursor. */
export function targetWords(): Span {
  const { word } = useCursor.getState()
  return selectedWords() ?? { start: word, end: word + 1 }
}

export function wordsIn({ tokens }: Sentence, { start, end }: Span): string {
  return tokens
    .slice(start, end)
    .map(({ form }) => form)
    .join(' ')
}

/** Tells the user why an edit was refused, if it was. */
export function checkNotRefused<Result>(result: Result | Refusal): result is Result {
  if (isRefusal(result)) notify({ text: say(result.refused) })
  return !isRefusal(result)
}

/** Replaces the open sentence in one undo step, which also adds any new label to its layer's list. */
export function reviseSentence(label: Bilingual, result: Sentence | Refusal): boolean {
  if (!checkNotRefused(result)) return false
  const before = currentProject()
  const after = extendLabels(before, [result])
  perform({
    label,
    sentences: [{ before: storedSentence(), after: result }],
    project: after === before ? undefined : { before, after },
  })
  return true
}

export const onOneWord = (): boolean => isCursorInWords() && !selectedWords()
