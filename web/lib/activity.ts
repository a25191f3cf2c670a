// Background work shares the processor with the person at the keys, and gives way to them.
const QUIET_MS = 600

let lastInput = -Infinity
for (const type of ['keydown', 'pointerdown']) addEventListener(type, () => (lastInput = performance.now()), true)

/** Resolves once no key or button has been pressed for a moment. */
export async function whenQuiet(): Promise<void> {
  for (let wait; (wait = lastInput + QUIET_MS - performance.now()) > 0;)
    await new Promise((waited) => setTimeout(waited, wait))
}
