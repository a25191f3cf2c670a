/** Puts the focus on the screen's working area, which is marked `data-home-focus`. */
export function focusWorkArea(): void {
  document.querySelector<HTMLElement>('[data-home-focus]')?.focus({ preventScroll: true })
}

/**
 * Goes back to the working area once a menu or dialog has closed. If the focus stayed on the button that opened it,
 * the next Enter would open it again instead of approving the sentence.
 */
export function returnFocus(): void {
  requestAnimationFrame(() => {
    const busy =
      document.querySelector('[role=dialog], [role=menu]') ?? document.activeElement?.matches('input, textarea')
    if (!busy) focusWorkArea()
  })
}
