import type { ReactNode } from 'react'
import type { BackgroundTask } from '../../lib/workers/use-task'
import { Button } from './Button'
import { Message } from './Message'
import { t } from './messages'

export function ProgressBar({
  label,
  fraction,
  onCancel,
}: {
  label: string
  fraction: number
  onCancel?(): void
}): ReactNode {
  return (
    <span className="progress">
      <label>
        {label} <progress value={fraction > 0 ? fraction : undefined} />
      </label>
      {onCancel && (
        <Button look="link" onPress={onCancel}>
          {t('cancel')}
        </Button>
      )}
    </span>
  )
}

/** A task's progress with its cancel button, or its error. */
export function TaskStatus({ task, label }: { task: BackgroundTask; label: string }): ReactNode {
  if (task.error) return <Message kind="error">{task.error}</Message>
  return task.progress !== undefined && <ProgressBar label={label} fraction={task.progress} onCancel={task.cancel} />
}
