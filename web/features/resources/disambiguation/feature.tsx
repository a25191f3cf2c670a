import { lazy, type ReactNode } from 'react'
import { hasRules } from '../../../../core/tasks/disambiguation/settings'
import { useProject } from '../../../project/corpus'
import type { Plugin } from '../../../workspace/plugin'

const RulePanel = lazy(async () => ({ default: (await import('./RulePanel')).RulePanel }))

function PanelIfUsed(): ReactNode {
  return hasRules(useProject()) && <RulePanel />
}

export default {
  pages: [
    {
      screen: 'resources',
      id: 'rules',
      order: 40,
      title: { en: 'Disambiguation rules', es: 'Reglas de desambiguación' },
      summary: {
        en: 'Rules that remove readings by their context: Constraint Grammar first, then MPS. The tagger settles the rest.',
        es: 'Reglas que descartan lecturas según el contexto: primero las de Constraint Grammar y luego las de MPS. El etiquetador decide el resto.',
      },
      needs: 'tags',
      Component: lazy(async () => ({ default: (await import('./RulesPage')).RulesPage })),
    },
  ],
  wordPanels: [{ order: 40, Component: PanelIfUsed }],
} satisfies Plugin
