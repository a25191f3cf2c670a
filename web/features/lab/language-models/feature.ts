import { lazy } from 'react'
import type { Plugin } from '../../../workspace/plugin'
import { t } from './messages'
import { SURPRISAL_COMMANDS, SURPRISAL_MEASURES } from './surprisal'
import { SurprisalSwitch } from './SurprisalSwitch'

export default {
  measures: SURPRISAL_MEASURES,
  commands: SURPRISAL_COMMANDS,
  sentencePanels: [{ order: 25, Component: SurprisalSwitch }],
  pages: [
    {
      screen: 'lab',
      id: 'language-models',
      order: 90,
      title: t.both('page'),
      summary: t.both('summary'),
      Component: lazy(() => import('./LanguageModelsPage')),
    },
  ],
} satisfies Plugin
