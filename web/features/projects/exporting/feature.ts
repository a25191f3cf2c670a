import { loadDialog } from '../../../lib/dialog'
import type { Plugin } from '../../../workspace/plugin'
import { t } from './messages'

export default {
  commands: [
    {
      id: 'export',
      group: 'project',
      title: t.both('command'),
      keys: ['Mod+e'],
      whileTyping: true,
      run: () => loadDialog(async () => (await import('./ExportDialog')).ExportDialog),
    },
  ],
} satisfies Plugin
