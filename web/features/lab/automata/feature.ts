import { lazy } from 'react'
import type { Plugin } from '../../../workspace/plugin'

export default {
  pages: [
    {
      screen: 'lab',
      id: 'automata',
      order: 20,
      title: { en: 'Automata', es: 'Autómatas' },
      summary: {
        en: 'See the automaton that a finite-state model learns, and how it finds the best path through a sentence.',
        es: 'Mira el autómata que aprende un modelo de estados finitos y cómo halla el mejor camino en una oración.',
      },
      Component: lazy(() => import('./AutomataPage')),
    },
    {
      screen: 'lab',
      id: 'specialisation',
      order: 21,
      title: { en: 'Specialisation', es: 'Especialización' },
      summary: {
        en: 'See how the score changes as more words get states of their own.',
        es: 'Mira cómo cambia el resultado cuando más palabras tienen estados propios.',
      },
      Component: lazy(() => import('./SpecialisationPage')),
    },
    {
      screen: 'lab',
      id: 'rule-learning',
      order: 22,
      title: { en: 'Rule learning', es: 'Aprendizaje de reglas' },
      summary: {
        en: 'Learn chunk rules from a corpus, follow their pruning, and take them into the project to edit.',
        es: 'Aprende reglas de sintagmas de un corpus, sigue su poda y llévalas al proyecto para editarlas.',
      },
      Component: lazy(() => import('./RuleLearningPage')),
    },
    {
      screen: 'resources',
      id: 'chunk-rules',
      needs: 'chunks',
      order: 55,
      title: { en: 'Chunk rules', es: 'Reglas de sintagmas' },
      summary: {
        en: 'Each rule is a run of tags that makes a chunk. From left to right, the longest rule that fits wins.',
        es: 'Cada regla es una serie de etiquetas que forma un sintagma. De izquierda a derecha, gana la más larga que encaje.',
      },
      Component: lazy(() => import('./ChunkRulesPage')),
    },
    {
      screen: 'resources',
      id: 'tag-dictionary',
      needs: 'tags',
      order: 45,
      title: { en: 'Tag dictionary', es: 'Diccionario de etiquetas' },
      summary: {
        en: 'The tags that each word may take, for the methods lex, hmm, ecgi and integrated.',
        es: 'Las etiquetas que puede llevar cada palabra, para los métodos lex, hmm, ecgi e integrated.',
      },
      Component: lazy(() => import('./DictionaryPage')),
    },
  ],
} satisfies Plugin
