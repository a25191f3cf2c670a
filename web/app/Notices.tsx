import { X } from 'lucide-react'
import type { ReactNode } from 'react'
import { say } from '../lib/i18n/messages'
import { dismissNotice, type Notice, useNotices } from '../lib/notices'
import { Button, IconButton } from '../ui/controls/Button'
import { Message } from '../ui/controls/Message'
import { t } from './messages'

const textOf = ({ text }: Notice): string => (typeof text === 'string' ? text : say(text))

export function Notices(): ReactNode {
  const notices = useNotices((state) => state.notices)
  return (
    <section className="notices" aria-label={t('notices')} aria-live="polite" data-react-aria-top-layer>
      {notices.map((notice) => (
        <Message key={textOf(notice)} kind={notice.kind}>
          <div className="notice">
            <span className="grow">{textOf(notice)}</span>
            {notice.action && (
              <Button
                preventFocusOnPress
                onPress={() => {
                  dismissNotice(notice)
                  notice.action?.run()
                }}
              >
                {notice.action.title}
              </Button>
            )}
            <IconButton preventFocusOnPress icon={X} label={t('dismiss')} onPress={() => dismissNotice(notice)} />
          </div>
        </Message>
      ))}
    </section>
  )
}
