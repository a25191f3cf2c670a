import '@fontsource-variable/inter'
import '@fontsource-variable/source-serif-4'
import './lib/theme/palette.css'
import './lib/theme/base.css'
import './ui/controls/controls.css'
import { StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
import { App } from './app/App'
import { FEATURES } from './app/features'
import { keepOffline } from './app/keep-offline'
import { warnOfOldBrowser } from './app/old-browser'
import { yieldToNewerRelease } from './features/projects/backups/newer-release'
import { setJobWorker } from './lib/workers/run-job'
import { registerFeatures } from './workspace/features'
import { followRoute } from './workspace/follow-route'

registerFeatures(FEATURES)
setJobWorker(() => new Worker(new URL('./app/jobs.worker.ts', import.meta.url), { type: 'module' }))
yieldToNewerRelease()
followRoute()
warnOfOldBrowser()
if (import.meta.env.PROD) void keepOffline()
createRoot(document.getElementById('root') as HTMLElement).render(
  <StrictMode>
    <App />
  </StrictMode>,
)
