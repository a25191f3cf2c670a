import { lazy, type ReactNode } from 'react'
import { useSurprisal } from './surprisal'

const SurprisalPanel = lazy(() => import('./SurprisalPanel'))

/** Nothing is loaded or worked out until the user asks for it. */
export function SurprisalSwitch(): ReactNode {
  return useSurprisal(({ isShown }) => isShown) && <SurprisalPanel />
}
