import { CircleAlert, Info, TriangleAlert } from 'lucide-react'
import type { ReactNode } from 'react'

const ICONS = { info: Info, warning: TriangleAlert, error: CircleAlert }

export function Message({ kind = 'info', children }: { kind?: keyof typeof ICONS; children: ReactNode }): ReactNode {
  const Icon = ICONS[kind]
  return (
    <div className={`message message-${kind}`} role={kind === 'error' ? 'alert' : 'status'}>
      <Icon aria-hidden />
      <div className="grow">{children}</div>
    </div>
  )
}
