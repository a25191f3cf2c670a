import { loadDialog } from '../../../lib/dialog'
import { currentProject } from '../../../project/corpus'
import type { Command } from '../../../ui/commands/command'
import { downloadBackup } from '../../../workspace/backup/backup'
import { t } from './messages'

export const showDocuments: Command = {
  id: 'documents',
  group: 'project',
  title: t.both('documents'),
  run: () => loadDialog(async () => (await import('./DocumentsDialog')).DocumentsDialog),
}

export const backUp: Command = {
  id: 'back-up',
  group: 'project',
  title: t.both('backUp'),
  keys: ['Mod+s'],
  whileTyping: true,
  run: () => downloadBackup(currentProject()),
}

export const showBackups: Command = {
  id: 'backups',
  group: 'project',
  title: t.both('backups'),
  run: () => loadDialog(async () => (await import('./BackupsDialog')).BackupsDialog),
}
