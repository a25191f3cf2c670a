import type { ReactNode } from 'react'
import { t } from './messages'

const MAX_LINES = 400

export function GrammarPreview({ label, text }: { label: string; text: string }): ReactNode {
  const lines = text.split('\n')
  return (
    <pre className="card pcfg-preview" role="region" aria-label={label} tabIndex={0}>
      {lines.slice(0, MAX_LINES).join('\n')}
      {lines.length > MAX_LINES && `\n# ${t('moreInFile')}`}
    </pre>
  )
}
