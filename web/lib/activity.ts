// Background work waits for a pause in the user's input, so that typing stays quick.
const IDLE_MS = 600

let lastInput = -Infinity
for (const type of ['keydown', 'pointerdown']) addEventListener(type, () => (lastInput = performance.now()), true)

/** Resolves once no key or button has been pressed for a moment. */
export async function whenUserIdle(): Promise<void> {
  for (let wait; (wait = lastInput + IDLE_MS - performance.now()) > 0;)
    await new Promise((waited) => setTimeout(waited, wait))
}
