import { lazy } from 'react'
import type { Plugin } from '../../../workspace/plugin'

export default {
  pages: [
    {
      screen: 'resources',
      id: 'grammar',
      order: 50,
      title: { en: 'Chunk grammar', es: 'Gramática de sintagmas' },
      summary: {
        en: 'Levels of patterns over tags and words. Each level brackets the output of the one before, longest match first.',
        es: 'Niveles de patrones sobre etiquetas y palabras. Cada nivel agrupa la salida del anterior, con la coincidencia más larga.',
      },
      needs: 'chunks',
      Component: lazy(async () => ({ default: (await import('./GrammarPage')).GrammarPage })),
    },
  ],
} satisfies Plugin
