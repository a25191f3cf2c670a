import { type ReactNode, Suspense, useMemo } from 'react'
import { useRoute } from '../lib/route'
import { useCommands } from '../ui/commands/command'
import { ErrorBoundary } from '../workspace/ErrorBoundary'
import { contributions, useContributions } from '../workspace/plugin-registry'
import { Widgets } from '../workspace/Widgets'
import { openScreen, PROJECT_COMMANDS } from './commands'
import { SaveStatus } from './SaveStatus'

/** The layout of an open project: banners, the current screen and the status bar. */
export function Workbench(): ReactNode {
  const wanted = useRoute((route) => route.screen)
  const screens = contributions('screens')
  const { id, Component } = screens.find((screen) => screen.id === wanted) ?? screens[0]
  const commands = useContributions('commands')
  useCommands(
    useMemo(
      () => [
        ...commands,
        ...PROJECT_COMMANDS,
        ...[...contributions('screens'), ...contributions('pages')].map(openScreen),
      ],
      [commands],
    ),
  )
  return (
    <>
      <Widgets kind="banners" />
      <main className="screen">
        <ErrorBoundary key={id}>
          <Suspense>
            <Component />
          </Suspense>
        </ErrorBoundary>
      </main>
      <footer className="status-bar">
        <SaveStatus />
        <Widgets kind="statuses" />
      </footer>
    </>
  )
}
