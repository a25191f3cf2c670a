import { lazy, type ReactNode } from 'react'
import { useProject } from '../../../project/corpus'
import type { Plugin } from '../../../workspace/plugin'

const TagKeys = lazy(async () => ({ default: (await import('./TagKeys')).TagKeys }))

function KeysIfAny(): ReactNode {
  return useProject().tagset.tags.some(({ key }) => key) && <TagKeys />
}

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
  wordPanels: [{ order: 90, Component: KeysIfAny }],
} satisfies Plugin
