import type { Feature } from '../shell/feature-record'
import { loadDialog } from '../state/dialog'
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
