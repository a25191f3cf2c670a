import { lazy } from 'react'
import type { Feature } from '../../../workspace/feature-record'

export default { sentencePanels: [{ order: 50, Component: lazy(() => import('./TreePanel')) }] } satisfies Feature
