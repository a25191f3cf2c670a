import type { ReactNode } from 'react'
import { defineMessages } from '../lib/i18n/messages'
import { useActiveCommands } from '../ui/commands/command'
import { CommandButton } from '../ui/commands/CommandButton'

const t = defineMessages('no-text', {
  noText: ['This project has no text yet.', 'Este proyecto aún no tiene texto.'],
})

/** The placeholder of a screen while the project has no text. */
export function NoText(): ReactNode {
  const addText = useActiveCommands(({ commands }) => commands.find(({ id }) => id === 'add-text'))
  return (
    <div className="empty stack">
      <p>{t('noText')}</p>
      {addText && <CommandButton look="primary" command={addText} />}
    </div>
  )
}
