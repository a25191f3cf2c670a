import '@fontsource-variable/inter'
import '@fontsource-variable/source-serif-4'
import './lib/theme/palette.css'
import './lib/theme/base.css'
import './ui/controls/controls.css'
import { StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
import { App } from './app/App'
import { warnOfOldBrowser } from './app/old-browser'
import { registerServiceWorker } from './app/service-worker'
import { saveBeforeUpgrade } from './features/projects/backups/newer-release'
import { followPreferences } from './lib/preferences'
import { setJobWorker } from './lib/workers/run-job'
import { followRoute } from './workspace/follow-route'
import { loadPlugins, registerPlugins } from './workspace/plugin-registry'

followPreferences()
registerPlugins(async () => (await import('./app/features')).PLUGINS)
// A project is likely to be opened soon after the first key or click. Opening one reports any failure.
for (const type of ['pointerdown', 'keydown'])
  addEventListener(type, () => loadPlugins().catch(() => {}), { once: true })
setJobWorker(() => new Worker(new URL('./app/jobs.worker.ts', import.meta.url), { type: 'module' }))
saveBeforeUpgrade()
followRoute()
warnOfOldBrowser()
if (import.meta.env.PROD) void registerServiceWorker()
createRoot(document.getElementById('root') as HTMLElement).render(
  <StrictMode>
    <App />
  </StrictMode>,
)
