import { loadDialog } from '../../../lib/dialog'
import type { Feature } from '../../../workspace/feature-record'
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
} satisfies Feature
