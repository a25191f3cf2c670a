import { Pencil, Trash2 } from 'lucide-react'
import { type ReactNode, useMemo, useRef, useState } from 'react'
import { isRefusal, type Refusal } from '../../../../core/base/errors'
import { closeDialog, showDialog } from '../../../lib/dialog'
import { formatNumber } from '../../../lib/i18n/numbers'
import type { TaskControls } from '../../../lib/workers/job'
import { useTask } from '../../../lib/workers/use-task'
import { currentProject, perform, sentencesOf, useCorpus } from '../../../project/corpus'
import { revealSentence } from '../../../project/cursor'
import { keepDeletedDocument } from '../../../storage/deleted-documents'
import { Button, IconButton } from '../../../ui/controls/Button'
import { Dialog } from '../../../ui/controls/Dialog'
import { TextField } from '../../../ui/controls/fields'
import { foldCaseAndAccents } from '../../../ui/controls/fold'
import { Message } from '../../../ui/controls/Message'
import { PromptDialog } from '../../../ui/controls/PromptDialog'
import { DeletedDocuments } from './DeletedDocuments'
import { type DocumentSummary, listDocuments, renameDocument, sentencesOfDocument } from './documents'
import { t } from './messages'

const MOST_SHOWN = 100
const MIN_DOCUMENTS_FOR_SEARCH = 10

async function deleteDocument(name: string, { signal }: TaskControls): Promise<void> {
  const sentences = sentencesOfDocument(useCorpus.getState().sentences, name)
  await keepDeletedDocument(currentProject(), sentences)
  // Once the dialog has closed, the sentences may have been edited.
  signal.throwIfAborted()
  // The list of deleted documents holds the only copy, so that deleting for good erases it.
  perform({
    label: t.both('deleted', { name }),
    sentences: sentences.map((before) => ({ before })),
    recoverable: false,
  })
}

function askForName(from: string, search: string): void {
  const rename = (name: string): Refusal | undefined => {
    const sentences = renameDocument(useCorpus.getState().sentences, from, name)
    if (isRefusal(sentences)) return sentences
    if (sentences.length > 0) perform({ label: t.both('renamed', { name }), sentences })
    // After the prompt has closed itself.
    queueMicrotask(() => showDialog(<DocumentsDialog initialSearch={search} />))
  }
  const title = t('renameNamed', { name: from || t('unnamed') })
  showDialog(<PromptDialog title={title} label={t('newName')} initial={from} action={t('rename')} onSubmit={rename} />)
}

function Row({
  summary,
  onRename,
  onDelete,
}: {
  summary: DocumentSummary
  onRename(): void
  onDelete(): void
}): ReactNode {
  const name = summary.name || t('unnamed')
  const open = (): void => {
    closeDialog()
    revealSentence(summary.first)
  }
  return (
    <tr>
      <th scope="row">
        <Button look="link" onPress={open}>
          <span className="clipped">{name}</span>
        </Button>
      </th>
      <td className="number">{formatNumber(summary.sentences)}</td>
      <td className="number">{formatNumber(summary.approved)}</td>
      <td className="number">
        <IconButton icon={Pencil} label={t('renameNamed', { name })} onPress={onRename} />
        <IconButton icon={Trash2} label={t('deleteNamed', { name })} onPress={onDelete} />
      </td>
    </tr>
  )
}

export function DocumentsDialog({ initialSearch = '' }: { initialSearch?: string }): ReactNode {
  const sentences = useCorpus(sentencesOf)
  const documents = useMemo(() => listDocuments(sentences), [sentences])
  const [search, setSearch] = useState(initialSearch)
  const found = documents.filter(({ name }) => foldCaseAndAccents(name).includes(foldCaseAndAccents(search).trim()))
  const task = useTask()
  const list = useRef<HTMLDivElement>(null)
  const keepFocus = (): void => list.current?.focus()
  const remove = (name: string): void => {
    keepFocus()
    void task.start((controls) => deleteDocument(name, controls))
  }
  return (
    <Dialog title={t('documentsTitle')}>
      {(search || documents.length >= MIN_DOCUMENTS_FOR_SEARCH) && (
        <TextField
          type="search"
          hideLabel
          label={t('findDocument')}
          placeholder={t('findDocument')}
          value={search}
          onChange={setSearch}
        />
      )}
      <div className="documents" ref={list} tabIndex={-1}>
        {documents.length === 0 ? (
          <p className="hint">{t('noDocuments')}</p>
        ) : (
          <table className="table">
            <thead>
              <tr>
                <th>{t('name')}</th>
                <th className="number">{t('sentences')}</th>
                <th className="number">{t('approved')}</th>
                <th>
                  <span className="visually-hidden">{t('actions')}</span>
                </th>
              </tr>
            </thead>
            <tbody>
              {found.slice(0, MOST_SHOWN).map((summary) => (
                <Row
                  key={summary.first}
                  summary={summary}
                  onRename={() => askForName(summary.name, search)}
                  onDelete={() => remove(summary.name)}
                />
              ))}
            </tbody>
          </table>
        )}
      </div>
      {found.length > MOST_SHOWN && (
        <p className="hint">{t('moreDocuments', { shown: MOST_SHOWN, total: found.length })}</p>
      )}
      {task.error && <Message kind="error">{task.error}</Message>}
      <DeletedDocuments onLeave={keepFocus} />
    </Dialog>
  )
}
