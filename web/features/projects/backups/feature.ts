import { ArchivingStatus } from '../../../workspace/backup/ArchivingStatus'
import { followBackups } from '../../../workspace/backup/backup'
import type { Plugin } from '../../../workspace/plugin'
import { Banners } from './Banners'
import { backUp, showBackups, showDocuments } from './commands'
import { keepDiskArchive } from './disk'
import { copyBeforeOpening } from './earlier-projects'
import { persistOnFirstChange } from './persistence'
import { DiskStatus, EvictionStatus } from './Statuses'

export default {
  commands: [showDocuments, backUp, showBackups],
  beforeOpening: [copyBeforeOpening],
  services: [followBackups, keepDiskArchive, persistOnFirstChange],
  banners: [{ order: 0, Component: Banners }],
  statuses: [
    { order: 79, Component: EvictionStatus },
    { order: 80, Component: DiskStatus },
    { order: 81, Component: ArchivingStatus },
  ],
} satisfies Plugin
