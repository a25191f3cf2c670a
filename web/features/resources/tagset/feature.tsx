import { lazy } from 'react'
import type { Plugin } from '../../../workspace/plugin'

export default {
  pages: [
    {
      screen: 'resources',
      id: 'tagset',
      order: 20,
      title: { en: 'Tagset', es: 'Etiquetario' },
      summary: {
        en: 'The tags, labels and roles of this project. Renaming, merging or deleting one updates the corpus and the model.',
        es: 'Las etiquetas, sintagmas y funciones del proyecto. Al renombrar, fusionar o eliminar se actualizan el corpus y el modelo.',
      },
      Component: lazy(async () => ({ default: (await import('./TagsetPage')).TagsetPage })),
    },
  ],
} satisfies Plugin
