import { Trash2 } from 'lucide-react'
import { type ReactNode, useCallback, useMemo, useState } from 'react'
import { unpackSentences } from '../../../../core/corpus/packing'
import { extendTagset } from '../../../../core/corpus/tagsets'
import { formatTime } from '../../../lib/i18n/numbers'
import { currentProject, perform, sentencesOf, useCorpus, useProject } from '../../../project/corpus'
import type { DeletedDocumentRecord } from '../../../storage/database'
import { eraseDeletedDocument, listDeletedDocuments, readDeletedDocument } from '../../../storage/deleted-documents'
import { useStored } from '../../../storage/use-stored'
import { Button, IconButton } from '../../../ui/controls/Button'
import { putBackDocument } from './documents'
import { t } from './messages'

function putBack(record: DeletedDocumentRecord): void {
  const before = currentProject()
  const deleted = readDeletedDocument(record, before.tagset)
  perform({
    label: t.both('putBackLabel', { name: record.name }),
    sentences: putBackDocument(useCorpus.getState().sentences, deleted),
    project: { before, after: { ...before, tagset: extendTagset(before.tagset, deleted) } },
  })
}

function Row({ record, onLeave }: { record: DeletedDocumentRecord; onLeave(): void }): ReactNode {
  const [confirming, setConfirming] = useState(false)
  const name = record.name || t('unnamed')
  const leaving = (act: (record: DeletedDocumentRecord) => unknown) => (): void => {
    onLeave()
    act(record)
  }
  return (
    <li className="row">
      <span className="grow clipped">{name}</span>
      <span className="hint">
        {t('size', { count: record.sentences })} · {formatTime(record.deletedAt)}
      </span>
      {confirming ? (
        <>
          <Button look="danger" onPress={leaving(eraseDeletedDocument)}>
            {t('erase')}
          </Button>
          <Button key="keep" autoFocus onPress={() => setConfirming(false)}>
            {t('keep')}
          </Button>
        </>
      ) : (
        <>
          <Button aria-label={t('putBackNamed', { name })} onPress={leaving(putBack)}>
            {t('putBack')}
          </Button>
          <IconButton icon={Trash2} label={t('eraseNamed', { name })} onPress={() => setConfirming(true)} />
        </>
      )}
    </li>
  )
}

/** `onLeave` is called before a row is removed, so that the focus can move elsewhere. */
export function DeletedDocuments({ onLeave }: { onLeave(): void }): ReactNode {
  const { id, annotator } = useProject()
  const sentences = useCorpus(sentencesOf)
  const { value: records } = useStored(useCallback(() => listDeletedDocuments(id, annotator), [id, annotator]))
  const absent = useMemo(() => {
    const ids = new Set(records?.length ? sentences.map((sentence) => sentence.id) : [])
    const isBack = ({ blocks }: DeletedDocumentRecord): boolean =>
      blocks.some((block) => unpackSentences(block).some((sentence) => ids.has(sentence.id)))
    return records?.filter((record) => !isBack(record)) ?? []
  }, [records, sentences])
  if (absent.length === 0) return null
  return (
    <section className="deleted-documents">
      <h3 className="eyebrow">{t('deletedDocuments')}</h3>
      <ul>
        {absent.map((record) => (
          <Row key={record.id} record={record} onLeave={onLeave} />
        ))}
      </ul>
    </section>
  )
}
