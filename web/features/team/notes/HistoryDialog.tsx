import { type ReactNode, useCallback } from 'react'
import { textOf } from '../../../../core/corpus/sentence'
import { describeError } from '../../../lib/i18n/errors'
import { say } from '../../../lib/i18n/messages'
import { formatTime } from '../../../lib/i18n/numbers'
import { useProject } from '../../../project/corpus'
import { readSentenceHistory } from '../../../storage/history'
import { useStored } from '../../../storage/use-stored'
import { Dialog } from '../../../ui/controls/Dialog'
import { Message } from '../../../ui/controls/Message'
import { shownSentence } from '../../../workspace/open-sentence'
import { titleOf } from '../messages'
import { t } from './messages'

export function HistoryDialog(): ReactNode {
  const { id: project } = useProject()
  const sentence = shownSentence()
  const { value: entries, error } = useStored(
    useCallback(() => readSentenceHistory(project, sentence.id), [project, sentence.id]),
  )
  const isShared = entries?.some(({ annotator }) => annotator)
  return (
    <Dialog title={t('history')} size={isShared ? 'wide' : 'medium'}>
      <p className="prose" dir="auto">
        {textOf(sentence)}
      </p>
      {error !== undefined && <Message kind="error">{describeError(error)}</Message>}
      {entries?.length === 0 && <p className="hint">{t('noHistory')}</p>}
      {!!entries?.length && (
        <div className="history" role="region" aria-label={t('changes')} tabIndex={0}>
          <table className="table">
            <thead>
              <tr>
                <th>{t('when')}</th>
                <th>{t('who')}</th>
                {isShared && <th>{t('version')}</th>}
                <th>{t('what')}</th>
              </tr>
            </thead>
            <tbody>
              {entries.toReversed().map(({ at, by, annotator, label, undone, sentences }, row) => (
                <tr key={row}>
                  <td>{formatTime(at)}</td>
                  <td>{by || annotator || <span className="hint">{t('unnamed')}</span>}</td>
                  {isShared && <td>{titleOf(annotator)}</td>}
                  <td>
                    {undone ? t('undid', { what: say(label) }) : say(label)}{' '}
                    {sentences.length > 2 && <span className="hint">{t('inBulk', { count: sentences.length })}</span>}
                  </td>
                </tr>
              ))}
            </tbody>
          </table>
        </div>
      )}
    </Dialog>
  )
}
