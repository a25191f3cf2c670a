import { loadDialog } from '../../../lib/dialog'
import type { Plugin } from '../../../workspace/plugin'
import { t } from './messages'

export default {
  commands: [
    {
      id: 'large-changes',
      group: 'project',
      title: t.both('command'),
      run: () => loadDialog(async () => (await import('./LargeChangesDialog')).LargeChangesDialog),
    },
  ],
} satisfies Plugin
