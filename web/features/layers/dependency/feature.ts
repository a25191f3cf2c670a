import { GitFork } from 'lucide-react'
import { lazy } from 'react'
import type { Plugin } from '../../../workspace/plugin'
import { t } from './messages'

export default {
  needs: 'dependency',
  panes: [
    {
      id: 'dependency',
      order: 40,
      title: t.both('treePane'),
      icon: GitFork,
      keys: ['Alt+Shift+d'],
      startsClosed: true,
      Component: lazy(() => import('./TreeView')),
    },
  ],
} satisfies Plugin
