import { create } from 'zustand'
import { setArc } from '../../../../core/corpus/arc-edits'
import { moveToValue, useCursor } from '../../../project/cursor'
import { reviseSentence, shownSentence } from '../../../workspace/open-sentence'
import { t } from './messages'
import { type RankedArc, relationFor } from './ranked-arcs'

export interface HeadChoice {
  readonly word: number
  /** The start of the head's number. */
  readonly typed: string
  /** Set if the relation was chosen first. */
  readonly relation?: string
}

export interface ArcDrag {
  /** Indices of the word that was pressed, and of the word under the pointer. */
  readonly from: number
  readonly to?: number
}

/** An arc that the user has begun to make. */
export const useUnfinishedArc = create<{ choice?: HeadChoice; drag?: ArcDrag }>(() => ({}))

/** Pins an arc. With its relation chosen too, the cursor moves on; otherwise it stays, so that one can be typed. */
export function attach(word: number, head: number, chosenRelation?: string): void {
  const sentence = shownSentence()
  const relation = chosenRelation ?? relationFor(sentence, word, head)
  const names = { word: sentence.tokens[word].form, head: sentence.tokens[head - 1]?.form ?? '', relation }
  useUnfinishedArc.setState({ choice: undefined })
  if (reviseSentence(t.both(head === 0 ? 'rootSet' : 'arcSet', names), setArc(sentence, word, head, relation))) {
    moveToValue('dependencies', chosenRelation ? word + 1 : word)
  }
}

export function askForHead(relation?: string): void {
  useUnfinishedArc.setState({ choice: { word: useCursor.getState().word, typed: '', relation } })
}

export function applyArc({ head, relation }: RankedArc): void {
  if (head === undefined) askForHead(relation)
  else attach(useCursor.getState().word, head, relation)
}
