import { lazy } from 'react'
import type { Plugin } from '../../../workspace/plugin'

export default { sentencePanels: [{ order: 50, Component: lazy(() => import('./TreePanel')) }] } satisfies Plugin
