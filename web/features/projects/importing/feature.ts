import { loadDialog } from '../../../lib/dialog'
import type { Command } from '../../../ui/commands/command'
import type { Plugin } from '../../../workspace/plugin'
import { t } from './messages'

export const addText: Command = {
  id: 'add-text',
  group: 'project',
  title: t.both('addText'),
  keys: ['Mod+o'],
  whileTyping: true,
  run: () => loadDialog(async () => (await import('./AddTextDialog')).AddTextDialog),
}

export default { commands: [addText] } satisfies Plugin
