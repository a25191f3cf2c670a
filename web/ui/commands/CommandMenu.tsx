import { ChevronDown, type LucideIcon } from 'lucide-react'
import type { ReactNode } from 'react'
import { Menu, MenuItem, MenuSection, MenuTrigger, Popover } from 'react-aria-components'
import { say } from '../../lib/i18n/messages'
import { Button, IconButton } from '../controls/Button'
import { returnFocus } from '../controls/return-focus'
import { type Group, isAvailable, runCommand, useActiveCommands } from './command'
import { Keys } from './Keys'
import { t } from './messages'

function Sections({ groups }: { groups: readonly Group[] }): ReactNode {
  const commands = useActiveCommands((state) => state.commands)
  return (
    <Menu className="menu">
      {groups.map((group) => (
        <MenuSection key={group} aria-label={t(group)} className="menu-section">
          {commands
            .filter((command) => command.group === group && !command.series && !command.alias)
            .map((command) => (
              <MenuItem
                key={command.id}
                className="menu-item"
                textValue={say(command.title)}
                isDisabled={!isAvailable(command)}
                onAction={() => void runCommand(command)}
              >
                {say(command.title)} <Keys keys={command.keys?.[0]} />
              </MenuItem>
            ))}
        </MenuSection>
      ))}
    </Menu>
  )
}

interface Props {
  readonly groups: readonly Group[]
  readonly title?: ReactNode
  /** Shown in place of the name. */
  readonly icon?: LucideIcon
}

/** A menu of the active commands of some groups. Its title defaults to the first group's name. */
export function CommandMenu({ groups, title, icon }: Props): ReactNode {
  return (
    <MenuTrigger onOpenChange={(open) => open || returnFocus()}>
      {icon ? (
        <IconButton icon={icon} label={t(groups[0])} />
      ) : (
        <Button look="quiet">
          <span className="clipped">{title ?? t(groups[0])}</span> <ChevronDown aria-hidden />
        </Button>
      )}
      <Popover className="popover" placement="bottom start" offset={4}>
        <Sections groups={groups} />
      </Popover>
    </MenuTrigger>
  )
}
