import './lab.css'
import type { ReactNode } from 'react'
import type { BackgroundTask } from '../../../lib/workers/use-task'
import { Button } from '../../../ui/controls/Button'
import { Message } from '../../../ui/controls/Message'
import { ProgressBar } from '../../../ui/controls/ProgressBar'
import { t } from './corpus-messages'

interface Props {
  readonly task: BackgroundTask
  /** The button's text. */
  readonly title: string
  /** What the progress bar says. */
  readonly working?: string
  readonly disabled?: boolean
  /** Shown beside the button while nothing runs. */
  readonly children?: ReactNode
  onRun(): unknown
}

/** The button that starts a `useTask`, then its progress with a way to cancel, or its error. */
export function RunBar({ task, title, working = t('working'), disabled, children, onRun }: Props): ReactNode {
  const { progress, error, cancel } = task
  const isBusy = progress !== undefined
  return (
    <div className="stack">
      <div className="row run-bar">
        {/* A busy button keeps the focus, which a disabled one would lose. */}
        <Button look="primary" isDisabled={disabled} data-busy={isBusy || undefined} onPress={() => isBusy || onRun()}>
          {title}
        </Button>
        {progress === undefined ? children : <ProgressBar label={working} fraction={progress} onCancel={cancel} />}
      </div>
      {error && <Message kind="error">{error}</Message>}
    </div>
  )
}
