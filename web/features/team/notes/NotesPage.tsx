import { Flag } from 'lucide-react'
import { type ReactNode, useCallback, useMemo } from 'react'
import { runJob } from '../../../lib/workers/run-job'
import { sentencesOf, useCorpus, useProject } from '../../../project/corpus'
import { revealSentence } from '../../../project/cursor'
import { useSavedWork } from '../../../project/use-saved-work'
import { TaskStatus } from '../../../ui/controls/ProgressBar'
import { type Column, DataTable } from '../../../ui/tables/DataTable'
import { titleOf } from '../messages'
import type { FoundNote } from './gather.job'
import { t } from './messages'

export default function NotesPage(): ReactNode {
  const { id } = useProject()
  const sentences = useCorpus(sentencesOf)
  const { result: notes, task } = useSavedWork(useCallback((controls) => runJob('notes/gather', id, controls), [id]))
  const columns = useMemo((): Column<FoundNote>[] => {
    const numbers = new Map(sentences.map((sentence, index) => [sentence.id, index + 1]))
    return [
      { title: t('sentence'), value: ({ sentence }) => numbers.get(sentence), width: '6rem' },
      { title: t('version'), value: ({ annotator }) => titleOf(annotator), width: '9rem' },
      {
        title: t('flag'),
        value: ({ flagged }) => (flagged ? t('flagged') : ''),
        cell: ({ flagged }) => flagged && <Flag role="img" aria-label={t('flagged')} />,
        width: '5rem',
      },
      { title: t('about'), value: ({ about }) => about, width: '14rem' },
      { title: t('note'), value: ({ text }) => text, cell: ({ text }) => <span title={text}>{text}</span> },
    ]
  }, [sentences])
  if (!notes) return <TaskStatus task={task} label={t('gathering')} />
  if (notes.length === 0) return <p className="empty">{t('noNotes')}</p>
  return (
    <DataTable
      title={t('allNotes')}
      columns={columns}
      rows={notes}
      visibleRows={16}
      onOpen={({ sentence, word }) => revealSentence(sentence, word)}
    />
  )
}
