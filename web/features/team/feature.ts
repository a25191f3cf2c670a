import { Users } from 'lucide-react'
import { lazy } from 'react'
import type { Plugin } from '../../workspace/plugin'
import { TEAM_COMMANDS } from './commands'
import { t } from './messages'
import { TeamStatus } from './TeamStatus'

const Component = lazy(async () => ({ default: (await import('../../workspace/PagedScreen')).PagedScreen }))

const PAGES = [
  ['annotators', lazy(() => import('./AnnotatorsPage'))],
  ['agreement', lazy(() => import('./AgreementPage'))],
  ['adjudication', lazy(() => import('./AdjudicationPage'))],
] as const

export default {
  screens: [{ id: 'team', order: 35, title: t.both('team'), icon: Users, Component }],
  pages: PAGES.map(([id, Component], at) => ({
    screen: 'team',
    id,
    order: 10 * (at + 1),
    title: t.both(id),
    summary: t.both(`${id}Summary`),
    Component,
  })),
  commands: TEAM_COMMANDS,
  statuses: [{ order: 15, Component: TeamStatus }],
} satisfies Plugin
