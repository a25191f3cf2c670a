import { lazy } from 'react'
import type { Plugin } from '../../../workspace/plugin'
import { keepClassesInduced } from './induce'
import { t } from './messages'

export default {
  services: [keepClassesInduced],
  pages: [
    {
      screen: 'lab',
      id: 'word-classes',
      order: 70,
      title: t.both('page'),
      summary: t.both('summary'),
      Component: lazy(() => import('./ClassesPage')),
    },
  ],
} satisfies Plugin
