import './commands.css'
import { type ReactNode, useState } from 'react'
import { closeDialog } from '../../lib/dialog'
import { say } from '../../lib/i18n/messages'
import { Dialog } from '../controls/Dialog'
import { foldCaseAndAccents } from '../controls/fold'
import { Picker } from '../controls/Picker'
import { type Command, GROUPS, isAvailable, runCommand, useActiveCommands } from './command'
import { Keys } from './Keys'
import { t } from './messages'

export function Palette(): ReactNode {
  const commands = useActiveCommands((state) => state.commands)
  const [query, setQuery] = useState('')
  const terms = foldCaseAndAccents(query).split(' ')
  const mentions = (text: string): boolean => terms.every((term) => foldCaseAndAccents(text).includes(term))
  const matchScore = ({ title }: Command): number =>
    Number(mentions(say(title))) + Number(foldCaseAndAccents(say(title)).startsWith(foldCaseAndAccents(query)))
  const matching = GROUPS.flatMap((group) => commands.filter((command) => command.group === group))
    .filter((command) => isAvailable(command) && !command.alias && (query || !command.series))
    .filter(({ title, group }) => mentions(`${say(title)} ${t(group)}`))
    .sort((a, b) => matchScore(b) - matchScore(a))
  return (
    <Dialog title={t('palette')} className="palette">
      <Picker
        autoFocus
        label={t('paletteHint')}
        query={query}
        onQuery={setQuery}
        empty={t('noCommand')}
        options={matching.map((command) => ({
          id: command.id,
          content: (
            <>
              <span className="palette-title">{say(command.title)}</span>
              <Keys keys={command.keys?.[0]} />
              <span className="palette-group">{t(command.group)}</span>
            </>
          ),
          pick: () => {
            closeDialog()
            void runCommand(command)
          },
        }))}
      />
    </Dialog>
  )
}
