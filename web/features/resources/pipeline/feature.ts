import { lazy } from 'react'
import type { Plugin } from '../../../workspace/plugin'

export default {
  pages: [
    {
      screen: 'resources',
      id: 'pipeline',
      order: 10,
      title: { en: 'Pipeline', es: 'Proceso' },
      summary: {
        en: 'Pick the method of each step and see its output on a sentence. Correct any step, and the later ones follow.',
        es: 'Elige el método de cada paso y mira su salida en una oración. Si corriges un paso, los siguientes se ajustan.',
      },
      needs: 'tags',
      Component: lazy(async () => ({ default: (await import('./PipelinePage')).PipelinePage })),
    },
  ],
} satisfies Plugin
