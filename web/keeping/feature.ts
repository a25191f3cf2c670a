import type { Feature } from '../shell/feature-record'
import { followBackups } from './backup'
import { Banners } from './Banners'
import { backUp, showBackups, showDocuments } from './commands'
import { keepDiskArchive } from './disk'
import { persistOnFirstChange } from './persistence'
import { ArchivingStatus, DiskStatus, EvictionStatus } from './Statuses'

export default {
  commands: [showDocuments, backUp, showBackups],
  services: [followBackups, keepDiskArchive, persistOnFirstChange],
  banners: [{ order: 0, Component: Banners }],
  statuses: [
    { order: 79, Component: EvictionStatus },
    { order: 80, Component: DiskStatus },
    { order: 81, Component: ArchivingStatus },
  ],
} satisfies Feature
