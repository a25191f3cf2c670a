import { lazy } from 'react'
import type { Plugin } from '../../workspace/plugin'

export default {
  pages: [
    {
      screen: 'lab',
      id: 'models',
      order: 10,
      title: { en: 'Models', es: 'Modelos' },
      summary: {
        en: 'Train a model with any method, keep it, and choose what this project uses.',
        es: 'Entrena un modelo con cualquier método, guárdalo y elige qué usa este proyecto.',
      },
      Component: lazy(() => import('./models/ModelsPage')),
    },
    {
      screen: 'lab',
      id: 'compare',
      order: 11,
      title: { en: 'Test and compare', es: 'Evaluar y comparar' },
      summary: {
        en: 'Score methods, models and other tools’ output on the same sentences, and see where they go wrong.',
        es: 'Evalúa métodos, modelos y la salida de otras herramientas con las mismas oraciones, y mira dónde fallan.',
      },
      Component: lazy(() => import('./evaluation/ComparePage')),
    },
    {
      screen: 'lab',
      id: 'curves',
      order: 12,
      title: { en: 'Learning curves', es: 'Curvas de aprendizaje' },
      summary: {
        en: 'See how each method improves with more training, and so what more annotation would bring.',
        es: 'Mira cómo mejora cada método con más entrenamiento y, por tanto, qué aportaría anotar más.',
      },
      Component: lazy(() => import('./evaluation/CurvesPage')),
    },
  ],
} satisfies Plugin
