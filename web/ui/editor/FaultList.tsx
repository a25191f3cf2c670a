import type { ReactNode } from 'react'
import type { Fault } from '../../../core/base/errors'
import { say } from '../../lib/i18n/messages'
import { Message } from '../controls/Message'
import { t } from './messages'

const MAX_FAULTS = 30

/** The mistakes of a draft, each with its line and cause. */
export function FaultList({ faults }: { faults: readonly Fault[] }): ReactNode {
  if (faults.length === 0) return null
  return (
    <Message kind="error">
      {faults
        .slice(0, MAX_FAULTS)
        .map(({ line, cause }) => `${line ? t('fault', { line, cause: say(cause) }) : say(cause)}\n`)}
      {faults.length > MAX_FAULTS && `${t('moreFaults', { count: faults.length - MAX_FAULTS })}\n`}
      <span className="hint">{t('draftKept')}</span>
    </Message>
  )
}
