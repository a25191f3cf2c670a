import { lazy, type ReactNode } from 'react'
import { useSurprisal } from './surprisal'

const SurprisalPanel = lazy(() => import('./SurprisalPanel'))

/** Loads the surprisal panel only when the user turns it on. */
export function SurprisalSwitch(): ReactNode {
  return useSurprisal(({ isShown }) => isShown) && <SurprisalPanel />
}
