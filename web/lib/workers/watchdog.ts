// A worker in an endless loop, or one that ran out of memory, sends no error: silence is the only sign.
// A deadline would misfire after the computer sleeps or the page stalls, so silence is counted in ticks of a timer,
// which fires only once after any pause, however long.
const TICK_MS = 1000

/** Calls `onSilence` when calls are pending and the worker has been silent for longer than any of them allows. */
export class Watchdog {
  private readonly pending = new Set<{ readonly timeoutMs: number }>()
  private silentMs = 0
  private timer?: ReturnType<typeof setInterval>

  constructor(private readonly onSilence: () => void) {}

  /** Adds a pending call, and gives the function that removes it. */
  watch(timeoutMs: number): () => void {
    const call = { timeoutMs }
    this.pending.add(call)
    this.timer ??= setInterval(() => this.tick(), TICK_MS)
    return () => {
      this.pending.delete(call)
      if (this.pending.size === 0) this.stop()
    }
  }

  reset(): void {
    this.silentMs = 0
  }

  stop(): void {
    clearInterval(this.timer)
    this.timer = undefined
    this.pending.clear()
    this.reset()
  }

  private tick(): void {
    this.silentMs += TICK_MS
    if ([...this.pending].every(({ timeoutMs }) => this.silentMs > timeoutMs)) this.onSilence()
  }
}

/** For a worker: gives a function that tells the page that work is advancing, and that is cheap to call often. */
export function heartbeatTo(page: { postMessage(message: unknown): void }): () => void {
  let sentAt = -Infinity
  return () => {
    if (performance.now() - sentAt < TICK_MS) return
    sentAt = performance.now()
    page.postMessage('heartbeat')
  }
}
