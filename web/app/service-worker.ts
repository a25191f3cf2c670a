// The service worker caches all files of one version. A newer version waits until every tab is closed, or until
// the user asks for it, so a page never finds its own files gone.
import { defineMessages } from '../lib/i18n/messages'
import { notify } from '../lib/notices'
import { saveAll } from '../project/saving'

const t = defineMessages('offline', {
  ready: [
    'A new version of Glosa is ready. It will start once you have closed Glosa.',
    'Hay una versión nueva de Glosa. Se usará cuando hayas cerrado Glosa.',
  ],
  restart: ['Restart now', 'Reiniciar ahora'],
  restarting: ['Restarting…', 'Reiniciando…'],
  otherTabs: ['Close Glosa’s other tabs first.', 'Cierra antes las otras pestañas de Glosa.'],
  unsaved: [
    'Some work is not saved yet, so Glosa has not restarted.',
    'Hay trabajo sin guardar, así que Glosa no se ha reiniciado.',
  ],
})

const OPEN_TAB_LOCK = 'glosa.tab'
/** Caching waits, so that the first screen and the starter model load first. */
const REGISTER_DELAY_MS = 2000
/** An unfinished request can hold the switch up for minutes, and a restart that late would interrupt work. */
const SWITCH_MS = 3000
const QUIET_MS = 1000

/** Chromium does not switch workers if a request meets the switch, and the last edit may still be loading files. */
function whenNetworkIdle(): Promise<void> {
  return new Promise((ended) => {
    let timer = setTimeout(ended, QUIET_MS)
    new PerformanceObserver(() => {
      clearTimeout(timer)
      timer = setTimeout(ended, QUIET_MS)
    }).observe({ type: 'resource' })
  })
}

async function restartWith(waiting: ServiceWorker): Promise<void> {
  const { held = [] } = await navigator.locks.query()
  if (held.filter(({ name }) => name === OPEN_TAB_LOCK).length > 1) return offerRestart(waiting, t('otherTabs'))
  if (!(await saveAll())) return offerRestart(waiting, t('unsaved'))
  notify({ text: t('restarting') })
  await whenNetworkIdle()
  await new Promise((switched) => {
    navigator.serviceWorker.addEventListener('controllerchange', switched)
    setTimeout(switched, SWITCH_MS)
    waiting.postMessage({ type: 'SKIP_WAITING' })
  })
  if (await saveAll()) location.reload()
}

function offerRestart(waiting: ServiceWorker, text = t('ready')): void {
  notify({ text, action: { title: t('restart'), run: () => void restartWith(waiting) } })
}

/** Where the browser has no service workers or locks, or refuses them, the app simply needs its server. */
export async function registerServiceWorker(): Promise<void> {
  if (!navigator.serviceWorker || !navigator.locks) return
  void navigator.locks.request(OPEN_TAB_LOCK, { mode: 'shared' }, () => new Promise(() => undefined))
  await new Promise((later) => setTimeout(later, REGISTER_DELAY_MS))
  const registration = await navigator.serviceWorker.register('sw.js').catch(() => undefined)
  if (!registration) return
  const offerWaiting = (): void => {
    if (registration.waiting && registration.active) offerRestart(registration.waiting)
  }
  const watch = (): void => registration.installing?.addEventListener('statechange', offerWaiting)
  registration.addEventListener('updatefound', watch)
  watch()
  offerWaiting()
}
