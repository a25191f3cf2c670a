import { PenLine } from 'lucide-react'
import { FIRST_SCREEN } from '../../lib/route'
import type { Plugin } from '../../workspace/plugin'
import { AnnotateScreen } from './AnnotateScreen'
import { t } from './messages'
import { preloadSplit } from './panes/LazySplit'

export default {
  screens: [{ id: FIRST_SCREEN, order: 0, title: t.both('screen'), icon: PenLine, Component: AnnotateScreen }],
  beforeOpening: [preloadSplit],
} satisfies Plugin
