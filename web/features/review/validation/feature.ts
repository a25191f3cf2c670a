import { lazy } from 'react'
import type { Plugin } from '../../../workspace/plugin'
import { t } from './messages'
import { WordProblems } from './WordProblems'

export default {
  wordPanels: [{ order: 0, Component: WordProblems }],
  pages: [
    {
      screen: 'review',
      id: 'validation',
      order: 15,
      title: t.both('title'),
      summary: t.both('summary'),
      Component: lazy(() => import('./ValidationPage')),
    },
  ],
} satisfies Plugin
