import { create } from 'zustand'

/** Where the user is. It lives in the address's fragment, so a reload returns to it under any sub-path. */
export interface Route {
  readonly project?: string
  readonly screen: string
  readonly page?: string
}

export const FIRST_SCREEN = 'annotate'

function readRoute(): Route {
  const [, project, screen, page] = location.hash.split('/')
  return { project: project || undefined, screen: screen || FIRST_SCREEN, page }
}

export const useRoute = create<Route>(readRoute)
addEventListener('hashchange', () => useRoute.setState(readRoute()))

export function goTo(project: string | undefined, screen = FIRST_SCREEN): void {
  location.hash = project ? `/${project}/${screen}` : '/'
  useRoute.setState(readRoute())
}

/** `screen` may name a page too: `lab/train`. */
export function showScreen(screen: string): void {
  goTo(useRoute.getState().project, screen)
}
