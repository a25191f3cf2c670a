import { type ReactNode, Suspense } from 'react'
import { Boundary } from './Boundary'
import { contributions } from './features'

/** What the features put in one place. A part that fails takes no other with it. */
export function Parts({ kind }: { kind: 'statuses' | 'banners' | 'sentencePanels' | 'wordPanels' }): ReactNode {
  return contributions(kind).map(({ Component }, index) => (
    <Boundary key={index}>
      <Suspense>
        <Component />
      </Suspense>
    </Boundary>
  ))
}
