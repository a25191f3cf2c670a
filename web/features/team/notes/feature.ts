import { lazy } from 'react'
import type { Plugin } from '../../../workspace/plugin'
import { t } from './messages'
import { SentenceNotes } from './SentenceNotes'

export default {
  sentencePanels: [{ order: 10, Component: SentenceNotes }],
  pages: [
    {
      screen: 'team',
      id: 'notes',
      order: 40,
      title: t.both('notes'),
      summary: t.both('notesSummary'),
      Component: lazy(() => import('./NotesPage')),
    },
  ],
} satisfies Plugin
