import './transfer-errors'
import { type Remote, wrap } from 'comlink'
import { defineMessages } from '../i18n/messages'
import { Watchdog } from './watchdog'

const t = defineMessages('worker', {
  crashed: ['The background worker stopped: {{cause}}', 'El proceso en segundo plano se detuvo: {{cause}}'],
  notLoaded: ['it could not be loaded', 'no se pudo cargar'],
  unreadable: ['its answer could not be read', 'no se pudo leer su respuesta'],
  silent: ['it no longer answers', 'ya no responde'],
})

const SILENCE_TIMEOUT_MS = 30_000

export function isCancellation(error: unknown): boolean {
  return error instanceof DOMException && error.name === 'AbortError'
}

/** A worker whose calls fail, instead of hanging for ever, once it crashes, falls silent or is closed. */
export class WorkerConnection<Api> {
  private readonly remote: Remote<Api>
  private readonly waiting = new Set<(reason: unknown) => void>()
  private readonly watchdog = new Watchdog(() => this.crash(t('silent')))
  private ended?: Error

  constructor(
    private readonly worker: Worker,
    private readonly onCrash?: (error: Error) => void,
  ) {
    this.remote = wrap<Api>(worker)
    worker.addEventListener('error', (event) => {
      event.preventDefault()
      this.crash(event.message || t('notLoaded'))
    })
    worker.addEventListener('messageerror', () => this.crash(t('unreadable')))
    // Any answer or heartbeat counts, so a call does not time out while it is queued behind another.
    worker.addEventListener('message', () => this.watchdog.reset())
  }

  /** `timeoutMs` limits the worker's silence, not the length of the call: long work sends heartbeats. */
  call<Result>(request: (remote: Remote<Api>) => Promise<Result>, timeoutMs = SILENCE_TIMEOUT_MS): Promise<Result> {
    return new Promise((resolve, reject) => {
      if (this.ended) return reject(this.ended)
      const answer = request(this.remote)
      const stopWatching = this.watchdog.watch(timeoutMs)
      this.waiting.add(reject)
      void answer.then(resolve, reject).finally(() => {
        this.waiting.delete(reject)
        stopWatching()
      })
    })
  }

  close(reason: Error = new DOMException('Cancelled', 'AbortError')): void {
    this.ended ??= reason
    this.worker.terminate()
    this.watchdog.stop()
    for (const reject of this.waiting) reject(this.ended)
    this.waiting.clear()
  }

  private crash(cause: string): void {
    if (this.ended) return
    const error = new Error(t('crashed', { cause }))
    this.close(error)
    this.onCrash?.(error)
  }
}
