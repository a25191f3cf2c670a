import { lazy } from 'react'
import type { Plugin } from '../../../workspace/plugin'
import { t } from './messages'

export default {
  pages: [
    {
      screen: 'review',
      id: 'suspects',
      order: 10,
      title: t.both('suspects'),
      summary: t.both('summary'),
      Component: lazy(() => import('./SuspectsPage')),
    },
  ],
} satisfies Plugin
