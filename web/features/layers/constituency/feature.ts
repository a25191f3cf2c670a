import { Network } from 'lucide-react'
import { lazy } from 'react'
import type { Plugin } from '../../../workspace/plugin'

export default {
  needs: 'constituency',
  panes: [
    {
      id: 'constituency',
      order: 50,
      title: { en: 'Tree pane', es: 'Panel del árbol' },
      icon: Network,
      keys: ['Alt+Shift+t'],
      Component: lazy(() => import('./TreePanel')),
    },
  ],
} satisfies Plugin
