import { createRef } from 'react'
import { releaseField } from '../../../core/corpus/field-edits'
import { useShown } from '../../models/suggestions'
import { currentProject } from '../../project/corpus'
import { useCursor } from '../../project/cursor'
import type { Command } from '../../ui/commands/command'
import { applyTag } from '../../workspace/apply-tag'
import { onOneWord, reviseSentence, shownSentence } from '../../workspace/open-sentence'
import { type RankedLabel, rankLabels } from '../../workspace/rank-labels'
import { t } from './messages'

/** The side panel's search field, for tags or chunk labels. */
export const labelSearch = createRef<HTMLInputElement>()
export const KEYED_CANDIDATES = 9

export function focusLabelSearch(): void {
  labelSearch.current?.focus()
}

export function rankedTags(query = ''): RankedLabel[] {
  const candidates = useShown.getState().candidates?.[useCursor.getState().word] ?? []
  return rankLabels(currentProject().tagset.tags, query, candidates)
}

const takeCandidate = (rank: number): Command => ({
  id: `candidate-${rank}`,
  group: 'tags',
  title: t.both('takeCandidate', { rank }),
  series: { title: t.both('takeCandidates'), keys: `1…${KEYED_CANDIDATES}` },
  keys: [String(rank)],
  available: () => onOneWord() && rankedTags().length >= rank,
  run: () => applyTag(rankedTags()[rank - 1].name),
})

export const unpinTag: Command = {
  id: 'release-tag',
  group: 'tags',
  title: t.both('releaseTag'),
  keys: ['Backspace'],
  available: () =>
    onOneWord() && (shownSentence().tokens[useCursor.getState().word].tag?.origin ?? 'model') !== 'model',
  run: () => reviseSentence(t.both('releaseTag'), releaseField(shownSentence(), 'tags', useCursor.getState().word)),
}

export const TAG_COMMANDS: readonly Command[] = [
  ...Array.from({ length: KEYED_CANDIDATES }, (_, index) => takeCandidate(index + 1)),
  // No key is bound: any character typed among the words starts the search.
  {
    id: 'find-tag',
    group: 'tags',
    title: t.both('findTag'),
    keys: ['a…z'],
    available: onOneWord,
    run: () => setTimeout(focusLabelSearch),
  },
  unpinTag,
]
