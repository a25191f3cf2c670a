import { type ReactNode, useEffect } from 'react'
import { describeError } from '../../../lib/i18n/errors'
import { Button } from '../../../ui/controls/Button'
import { Message } from '../../../ui/controls/Message'
import { copyEarlierProjects, downloadEarlier, useEarlierProjects } from './earlier-projects'
import { t } from './messages'

const copy = (): void => void copyEarlierProjects()

/** Copies the projects of 0.1.0 while the home screen shows, and lists those that could not be copied. */
export function EarlierProjects(): ReactNode {
  const { failed, error } = useEarlierProjects()
  useEffect(() => {
    copy()
    addEventListener('focus', copy)
    return () => removeEventListener('focus', copy)
  }, [])
  if (error !== undefined) return <Message kind="error">{t('earlierUnread', { cause: describeError(error) })}</Message>
  return failed.map(({ record, error }) => (
    <Message key={record.id} kind="error">
      <p>{t('notCopied', { name: record.project.name, cause: describeError(error) })}</p>
      <div className="row earlier-actions">
        <Button onPress={() => void downloadEarlier(record)}>{t('backUp')}</Button>
        <Button onPress={copy}>{t('retry')}</Button>
      </div>
    </Message>
  ))
}
