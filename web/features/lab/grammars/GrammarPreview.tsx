import type { ReactNode } from 'react'
import { t } from './messages'

const MOST_LINES = 400

export function GrammarPreview({ label, text }: { label: string; text: string }): ReactNode {
  const lines = text.split('\n')
  return (
    <pre className="card pcfg-preview" role="region" aria-label={label} tabIndex={0}>
      {lines.slice(0, MOST_LINES).join('\n')}
      {lines.length > MOST_LINES && `\n# ${t('moreInFile')}`}
    </pre>
  )
}
