import { describeArc } from '../corpus/arc-text'
import type { LayerId } from '../corpus/layers/layer'
import { type Sentence, wordsOf } from '../corpus/sentence'
import type { Span } from '../corpus/values'

/** An approved decision that may be wrong. Its span is the word, or the labelled span or bracket in question. */
export interface Suspect extends Span {
  readonly layer: LayerId
  /** The index among the sentences that were proofread. */
  readonly sentence: number
  /** The word's approved value, or the label of the approved span or bracket over these very words, if there is one. */
  readonly given?: string
  /** What the words should have instead. Absent where the span or bracket should go. */
  readonly suggested?: string
  /** In a dependency layer, the heads that go with the two relations. 0 is the root, and words count from 1. */
  readonly heads?: { readonly given: number; readonly suggested: number }
  /** From 0 to 1: about the chance that the suggestion is right and the decision wrong. */
  readonly score: number
  /** The suggestion's probability under a model that was not trained on the sentence. */
  readonly probability: number
  /** How often the same words, between the same neighbours, have the given and the suggested value elsewhere. */
  readonly elsewhere: { readonly given: number; readonly suggested: number; readonly example?: WordLocation }
}

export interface WordLocation {
  readonly sentence: number
  readonly start: number
}

type Decision = Pick<Suspect, 'layer' | 'start' | 'end' | 'given' | 'heads'>

/** The key includes the words, so that it cannot match another decision after a split or a merge. */
function keyOf(sentence: Sentence, { layer, start, end, given = '', heads }: Decision): string {
  return [layer, start, given, ...(heads ? [heads.given] : []), ...wordsOf(sentence).slice(start, end)].join(' ')
}

export function isDismissed(sentence: Sentence, decision: Decision): boolean {
  return sentence.dismissed?.includes(keyOf(sentence, decision)) ?? false
}

/** Records that a person has looked again and stands by the decision. */
export function dismiss(sentence: Sentence, decision: Decision): Sentence {
  return { ...sentence, dismissed: [...(sentence.dismissed ?? []), keyOf(sentence, decision)] }
}

/** The approved or the suggested value as text. A relation comes with its head. */
export function describeValue(sentence: Sentence, suspect: Suspect, side: 'given' | 'suggested'): string | undefined {
  const { heads, [side]: value } = suspect
  return heads ? describeArc(sentence, { head: heads[side], relation: value ?? '' }) : value
}
