import { PenLine } from 'lucide-react'
import { FIRST_SCREEN } from '../../lib/route'
import type { Feature } from '../../workspace/feature-record'
import { AnnotateScreen } from './AnnotateScreen'
import { t } from './messages'
import { keepWordUses } from './word-uses'

export default {
  screens: [{ id: FIRST_SCREEN, order: 0, title: t.both('screen'), icon: PenLine, Component: AnnotateScreen }],
  services: [keepWordUses],
} satisfies Feature
