import { lazy } from 'react'
import type { Plugin } from '../../../workspace/plugin'

export default {
  pages: [
    {
      screen: 'lab',
      id: 'pcfg',
      order: 71,
      title: { en: 'Probabilistic grammar', es: 'Gramática probabilística' },
      summary: {
        en: 'Write a grammar or read one off your trees. Try it, simplify it, fit its probabilities and parse with it.',
        es: 'Escribe una gramática o extráela de tus árboles. Pruébala, simplifícala, ajusta sus probabilidades y analiza con ella.',
      },
      Component: lazy(() => import('./PcfgPage')),
    },
  ],
} satisfies Plugin
