import { loadDialog } from '../../../lib/dialog'
import type { Feature } from '../../../workspace/feature-record'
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
} satisfies Feature
