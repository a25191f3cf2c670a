import { expose } from 'comlink'

/** A worker in the test's own thread. It answers over a real message channel, so values are cloned as in a browser. */
export class InProcessWorker extends EventTarget {
  isTerminated = false
  private readonly channel = new MessageChannel()

  /** `makeApi` is given the worker's side of the channel, on which it can send heartbeats. */
  constructor(makeApi: (page: MessagePort) => object) {
    super()
    expose(makeApi(this.channel.port2), this.channel.port2)
    this.channel.port1.onmessage = ({ data }) => this.dispatchEvent(new MessageEvent('message', { data }))
  }

  postMessage(message: unknown, transfer: Transferable[] = []): void {
    this.channel.port1.postMessage(message, transfer)
  }

  terminate(): void {
    this.isTerminated = true
    this.channel.port1.close()
  }
}

/** Waits until the condition holds, without advancing fake timers. */
export async function until(condition: () => unknown): Promise<void> {
  const deadline = performance.now() + 30_000
  while (!(await condition())) {
    if (performance.now() > deadline) throw new Error(`Still false: ${String(condition)}`)
    await new Promise((resume) => setImmediate(resume))
  }
}
