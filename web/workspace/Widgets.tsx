import { type ReactNode, Suspense } from 'react'
import { ErrorBoundary } from './ErrorBoundary'
import { useContributions } from './plugin-registry'

/** Draws the plug-ins' widgets of one kind. Each has an error boundary, so a failure affects only that widget. */
export function Widgets({ kind }: { kind: 'statuses' | 'banners' | 'sentencePanels' | 'wordPanels' }): ReactNode {
  return useContributions(kind).map(({ Component, order }, index) => (
    <ErrorBoundary key={`${order} ${index}`}>
      <Suspense>
        <Component />
      </Suspense>
    </ErrorBoundary>
  ))
}
