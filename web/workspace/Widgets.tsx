import { type ReactNode, Suspense } from 'react'
import { ErrorBoundary } from './ErrorBoundary'
import { contributions } from './plugin-registry'

/** Draws the plug-ins' widgets of one kind. Each has an error boundary, so a failure affects only that widget. */
export function Widgets({ kind }: { kind: 'statuses' | 'banners' | 'sentencePanels' | 'wordPanels' }): ReactNode {
  return contributions(kind).map(({ Component }, index) => (
    <ErrorBoundary key={index}>
      <Suspense>
        <Component />
      </Suspense>
    </ErrorBoundary>
  ))
}
