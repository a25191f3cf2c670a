import { create } from 'zustand'
import type { LayerId } from '../../../../core/corpus/layers/layer'
import { moveToSentence, useCursor } from '../../../project/cursor'
import type { Command } from '../../../ui/commands/command'
import { focusWorkArea } from '../../../ui/controls/return-focus'
import { t } from './messages'

/** Whether the document is shown as a page, and the layer that the user chose to see under its words. */
export const useReading = create<{ isReading: boolean; layer?: LayerId | 'none' }>(() => ({ isReading: false }))

export const toggleReading: Command = {
  id: 'read-document',
  group: 'view',
  title: t.both('read'),
  keys: ['Alt+v'],
  whileTyping: true,
  run: () => useReading.setState(({ isReading }) => ({ isReading: !isReading })),
}

/** Opens the word that was clicked in running text, where elements carry `data-sentence` and `data-word`. */
export function openClickedWord({ target }: React.MouseEvent, layer?: LayerId): void {
  const word = (target as Element).closest<HTMLElement>('[data-word]')
  const sentence = word?.closest<HTMLElement>('[data-sentence]')
  if (!word || !sentence) return
  useCursor.setState({ region: 'words', ...(layer && { layer }) })
  moveToSentence(Number(sentence.dataset.sentence), Number(word.dataset.word))
  useReading.setState({ isReading: false })
  requestAnimationFrame(focusWorkArea)
}
