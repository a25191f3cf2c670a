import { Brackets, Code, Maximize2, Minimize2, Pencil, Repeat2, Tag, Ungroup, WandSparkles } from 'lucide-react'
import type { ReactNode } from 'react'
import { useCursor } from '../../../project/cursor'
import { CommandButton } from '../../../ui/commands/CommandButton'
import { CommandMenu } from '../../../ui/commands/CommandMenu'
import { CommandSwitch } from '../../../ui/commands/CommandSwitch'
import { autoComplete, complete, group, nextAnalysis, relabelCommand, roles, ungroup } from './edit-commands'
import { t } from './messages'
import { useOpenTree } from './open-tree'
import { useTreePreferences } from './preferences'
import { showText, widen } from './view-commands'

// The button that depends on the selection is a separate component, so that moving it re-renders no other button.
function RolesButton(): ReactNode {
  useOpenTree(({ outline, focus }) => outline[focus]?.node.kind === 'phrase')
  return <CommandButton command={roles} icon={Tag} />
}

export function TreeTools(): ReactNode {
  // Whether the buttons are available depends on the region.
  useCursor(({ region }) => region)
  const wide = useOpenTree((state) => state.wide)
  const preferences = useTreePreferences()
  return (
    <div className="tree-tools">
      <CommandMenu groups={['tree']} />
      <CommandButton command={group} icon={Brackets} />
      <CommandButton command={relabelCommand} icon={Pencil} />
      <RolesButton />
      <CommandButton command={ungroup} icon={Ungroup} />
      <span className="grow" />
      <CommandButton command={complete} look="quiet">
        {t('completeShort')}
      </CommandButton>
      <CommandSwitch command={autoComplete} icon={WandSparkles} isOn={preferences.autoComplete} />
      <CommandButton command={nextAnalysis} icon={Repeat2} />
      <CommandSwitch command={showText} icon={Code} isOn={preferences.showsText} />
      <CommandSwitch command={widen} icon={wide ? Minimize2 : Maximize2} isOn={wide} />
    </div>
  )
}
