import { type ReactNode, Suspense } from 'react'
import { Boundary } from './Boundary'
import { contributions } from './features'

/** Draws the plug-ins' widgets of one kind. Each has an error boundary, so a failure affects only that widget. */
export function Parts({ kind }: { kind: 'statuses' | 'banners' | 'sentencePanels' | 'wordPanels' }): ReactNode {
  return contributions(kind).map(({ Component }, index) => (
    <Boundary key={index}>
      <Suspense>
        <Component />
      </Suspense>
    </Boundary>
  ))
}
