import { lazy } from 'react'
import type { Feature } from '../../../workspace/feature-record'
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
} satisfies Feature
