/** Lets the page draw. Unlike a timer, a message is not slowed in a hidden tab. */
export function yieldToEventLoop(): Promise<unknown> {
  const { port1, port2 } = new MessageChannel()
  port2.postMessage(undefined)
  return new Promise((resume) => (port1.onmessage = resume)).finally(() => port1.close())
}

const BATCH_SIZE = 500

/** Maps a long list, yielding to the event loop between batches. */
export async function mapInBatches<Item, Result>(
  items: readonly Item[],
  map: (item: Item) => Result,
): Promise<Result[]> {
  const results: Result[] = []
  for (const item of items) if (results.push(map(item)) % BATCH_SIZE === 0) await yieldToEventLoop()
  return results
}
