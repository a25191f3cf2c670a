import type { LucideIcon } from 'lucide-react'
import type { ReactNode } from 'react'
import { say } from '../../lib/i18n/messages'
import { IconButton } from '../controls/Button'
import { type Command, runCommand } from './command'
import { describeKeys } from './Keys'

/** An icon button for a command that turns something on and off. */
export function CommandSwitch({
  command,
  icon,
  isOn,
}: {
  command: Command
  icon: LucideIcon
  isOn: boolean
}): ReactNode {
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
