import { lazy } from 'react'
import { showScreen } from '../../../lib/route'
import type { Plugin } from '../../../workspace/plugin'
import { repeatElsewhere } from '../../../workspace/splitting/same-elsewhere'
import { splitUntouchedAgain } from '../../../workspace/splitting/split-again'

export default {
  pages: [
    {
      screen: 'resources',
      id: 'settings',
      order: 5,
      title: { en: 'Settings', es: 'Ajustes' },
      summary: {
        en: 'What this project annotates. Glosa shows, suggests, approves and exports these layers, and no others.',
        es: 'Lo que se anota en este proyecto. Glosa muestra, sugiere, aprueba y exporta estas capas, y ninguna otra.',
      },
      Component: lazy(() => import('./SettingsPage')),
    },
  ],
  settingsSections: [
    { order: 10, Component: lazy(() => import('./LanguageSection')) },
    { order: 20, Component: lazy(() => import('./StarterSection')) },
    { order: 30, Component: lazy(() => import('./SegmentationSection')) },
  ],
  commands: [
    repeatElsewhere,
    splitUntouchedAgain,
    {
      id: 'settings',
      group: 'project',
      title: { en: 'Settings and layers', es: 'Ajustes y capas' },
      run: () => showScreen('resources/settings'),
    },
  ],
} satisfies Plugin
