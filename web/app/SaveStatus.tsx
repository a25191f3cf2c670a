import { Check, CircleAlert, Ellipsis } from 'lucide-react'
import type { ReactNode } from 'react'
import { useSaving } from '../project/saving'
import { t } from './messages'

const ICONS = { saved: Check, saving: Ellipsis, failed: CircleAlert }

/** A failure also raises a banner, with its cause and what to do. */
export function SaveStatus(): ReactNode {
  const status = useSaving((saving) => saving.status)
  const Icon = ICONS[status]
  return (
    <span className={status === 'failed' ? 'status save-status status-bad' : 'status save-status'}>
      <Icon aria-hidden /> <span data-testid="save-status">{t(status)}</span>
    </span>
  )
}
