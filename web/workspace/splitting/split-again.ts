import { loadDialog } from '../../lib/dialog'
import { useCorpus } from '../../project/corpus'
import type { Command } from '../../ui/commands/command'
import { t } from './messages'

export const splitUntouchedAgain = {
  id: 'split-again',
  group: 'project',
  title: t.both('again'),
  // An annotator's version must keep the sentences that the others have.
  available: () => useCorpus.getState().project?.annotator === '' && useCorpus.getState().sentences.length > 0,
  run: () => loadDialog(async () => (await import('./SplitAgainDialog')).SplitAgainDialog),
} satisfies Command
