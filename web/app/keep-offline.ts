// The service worker keeps one version of the app whole. A newer one waits until every tab is closed, or until the user
// asks for it, so a page never finds its own files gone.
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

const OPEN_TAB = 'glosa.tab'
/** The first screen and the starter come first. */
const PAUSE_MS = 2000
/** An unfinished request can hold the switch up for minutes, and a restart that late would interrupt work. */
const SWITCH_MS = 3000
const QUIET_MS = 1000

/** Chromium does not switch workers if a request meets the switch, and the last edit may still be loading files. */
function requestsToEnd(): Promise<void> {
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
  if (held.filter(({ name }) => name === OPEN_TAB).length > 1) return offer(waiting, t('otherTabs'))
  if (!(await saveAll())) return offer(waiting, t('unsaved'))
  notify({ text: t('restarting') })
  await requestsToEnd()
  await new Promise((switched) => {
    navigator.serviceWorker.addEventListener('controllerchange', switched)
    setTimeout(switched, SWITCH_MS)
    waiting.postMessage({ type: 'SKIP_WAITING' })
  })
  if (await saveAll()) location.reload()
}

function offer(waiting: ServiceWorker, text = t('ready')): void {
  notify({ text, action: { title: t('restart'), run: () => void restartWith(waiting) } })
}

/** Where the browser has no service workers or locks, or refuses them, the app simply needs its server. */
export async function keepOffline(): Promise<void> {
  if (!navigator.serviceWorker || !navigator.locks) return
  void navigator.locks.request(OPEN_TAB, { mode: 'shared' }, () => new Promise(() => undefined))
  await new Promise((later) => setTimeout(later, PAUSE_MS))
  const registration = await navigator.serviceWorker.register('sw.js').catch(() => undefined)
  if (!registration) return
  const offerWaiting = (): void => {
    if (registration.waiting && registration.active) offer(registration.waiting)
  }
  const watch = (): void => registration.installing?.addEventListener('statechange', offerWaiting)
  registration.addEventListener('updatefound', watch)
  watch()
  offerWaiting()
}
