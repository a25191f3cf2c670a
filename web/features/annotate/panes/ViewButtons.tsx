import { BookOpenText } from 'lucide-react'
import type { ReactNode } from 'react'
import { CommandSwitch } from '../../../ui/commands/CommandSwitch'
import { usePaneChoices } from '../../../workspace/panes'
import { toggleReading, useReading } from '../reading/reading-state'
import { isClosed, type PaneName, toggleCommand } from './pane-commands'

export function ViewButtons({ panes }: { panes: readonly PaneName[] }): ReactNode {
  const closed = usePaneChoices((choices) => choices.closed)
  const isReading = useReading((reading) => reading.isReading)
  return (
    <div className="view-buttons">
      <CommandSwitch command={toggleReading} icon={BookOpenText} isOn={isReading} />
      {panes.map((pane) => (
        <CommandSwitch key={pane.id} command={toggleCommand(pane)} icon={pane.icon} isOn={!isClosed(pane.id, closed)} />
      ))}
    </div>
  )
}
