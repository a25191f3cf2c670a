import { lazy } from 'react'
import type { Plugin } from '../../../workspace/plugin'
import { t } from './messages'

const page = (id: 'dictionary' | 'inflection' | 'twoLevel') => ({
  screen: 'resources',
  needs: 'tags' as const,
  title: t.both(id),
  summary: t.both(`${id}Summary`),
})

export default {
  wordPanels: [{ order: 10, Component: lazy(() => import('./ReadingPanel')) }],
  pages: [
    { ...page('dictionary'), id: 'dictionary', order: 30, Component: lazy(() => import('./DictionaryPage')) },
    { ...page('inflection'), id: 'inflection', order: 31, Component: lazy(() => import('./InflectionPage')) },
    { ...page('twoLevel'), id: 'two-level', order: 32, Component: lazy(() => import('./TwoLevelPage')) },
  ],
} satisfies Plugin
