import './shell.css'
import { type ReactNode, Suspense } from 'react'
import { I18nProvider } from 'react-aria-components'
import { Home } from '../features/projects/home/Home'
import { useDialog } from '../lib/dialog'
import { usePreferences } from '../lib/preferences'
import { useRoute } from '../lib/route'
import { useCorpus } from '../project/corpus'
import { useCommands } from '../ui/commands/command'
import { useKeyboard } from '../ui/commands/keyboard'
import { ErrorBoundary } from '../workspace/ErrorBoundary'
import { APP_COMMANDS } from './commands'
import { Notices } from './Notices'
import { OpeningScreen } from './OpeningScreen'
import { TopBar } from './TopBar'
import { Workbench } from './Workbench'

function OpenDialog(): ReactNode {
  return <Suspense>{useDialog((state) => state.dialog)}</Suspense>
}

function Content(): ReactNode {
  const wanted = useRoute((route) => route.project)
  const open = useCorpus((state) => state.project?.id)
  if (!wanted) return <Home />
  return open ? <Workbench key={open} /> : <OpeningScreen />
}

export function App(): ReactNode {
  const language = usePreferences((preferences) => preferences.language)
  useKeyboard()
  useCommands(APP_COMMANDS)
  return (
    <I18nProvider key={language} locale={language}>
      <div className="app">
        <TopBar />
        <ErrorBoundary>
          <Content />
        </ErrorBoundary>
      </div>
      <ErrorBoundary>
        <OpenDialog />
      </ErrorBoundary>
      <Notices />
    </I18nProvider>
  )
}
