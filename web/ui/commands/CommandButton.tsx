import type { LucideIcon } from 'lucide-react'
import { memo, type ReactNode } from 'react'
import { say } from '../../lib/i18n/messages'
import { Button, type ButtonLook, IconButton } from '../controls/Button'
import { type Command, isAvailable, runCommand } from './command'
import { describeKeys, Keys } from './Keys'

interface Props {
  readonly command: Command
  /** With an icon, the title is only a tooltip. */
  readonly icon?: LucideIcon
  readonly look?: ButtonLook
  /** A shorter text than the command's title. */
  readonly children?: ReactNode
}

const MemoizedButton = memo(function MemoizedButton({
  command,
  icon,
  look,
  children,
  isDisabled,
}: Props & { isDisabled: boolean }): ReactNode {
  const keys = command.keys?.[0]
  const shared = {
    isDisabled,
    preventFocusOnPress: true,
    onPress: () => void runCommand(command),
  }
  if (icon) return <IconButton {...shared} icon={icon} label={say(command.title)} hint={keys && describeKeys(keys)} />
  return (
    <Button {...shared} look={look}>
      {children ?? say(command.title)}
      <span aria-hidden className="button-keys">
        <Keys keys={keys} />
      </span>
    </Button>
  )
})

/** A click leaves the focus where it was, so the keys go on acting on the sentence. */
export function CommandButton(props: Props): ReactNode {
  return <MemoizedButton {...props} isDisabled={!isAvailable(props.command)} />
}
