import { BookOpenText, type LucideIcon } from 'lucide-react'
import type { ReactNode } from 'react'
import { say } from '../../../lib/i18n/messages'
import { type Command, runCommand } from '../../../ui/commands/command'
import { describeKeys } from '../../../ui/commands/Keys'
import { IconButton } from '../../../ui/controls/Button'
import { usePaneChoices } from '../../../workspace/panes'
import { toggleReading, useReading } from '../reading/reading-state'
import { isClosed, type PaneName, toggleCommand } from './pane-commands'

function Switch({ command, icon, isOn }: { command: Command; icon: LucideIcon; isOn: boolean }): ReactNode {
  return (
    <IconButton
      icon={icon}
      label={say(command.title)}
      hint={command.keys && describeKeys(command.keys[0])}
      aria-pressed={isOn}
      preventFocusOnPress
      onPress={() => void runCommand(command)}
    />
  )
}

export function ViewButtons({ panes }: { panes: readonly PaneName[] }): ReactNode {
  const closed = usePaneChoices((choices) => choices.closed)
  const isReading = useReading((reading) => reading.isReading)
  return (
    <div className="view-buttons">
      <Switch command={toggleReading} icon={BookOpenText} isOn={isReading} />
      {panes.map((pane) => (
        <Switch key={pane.id} command={toggleCommand(pane)} icon={pane.icon} isOn={!isClosed(pane.id, closed)} />
      ))}
    </div>
  )
}
