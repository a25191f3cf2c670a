export type KeyPress = Pick<KeyboardEvent, 'key' | 'code' | 'ctrlKey' | 'metaKey' | 'altKey' | 'shiftKey'>

export function splitKeys(keys: string): string[] {
  return keys.split(/\+(?=.)/)
}

/** Whether the press types a character. AltGr, which Windows reports as Ctrl and Alt together, does. */
export function typesText({ key, ctrlKey, metaKey, altKey }: KeyPress): boolean {
  return ([...key].length === 1 || key === 'Dead' || key === 'Process') && key !== ' ' && !metaKey && ctrlKey === altKey
}

/** Matches by the character typed, so that keys follow the user's layout, and by position where that cannot work. */
export function matchesKey(keys: string, press: KeyPress): boolean {
  const modifiers = splitKeys(keys)
  const wanted = modifiers.pop() ?? ''
  if (modifiers.length === 0 && /^[^a-z]$/.test(wanted)) {
    // Digits and signs need Shift or AltGr on many layouts. AZERTY's unshifted digit row counts as digits too.
    const onDigitRow = press.code === `Digit${wanted}` && !press.shiftKey && !press.altKey
    return typesText(press) && (press.key === wanted || onDigitRow)
  }
  if (modifiers.includes('Mod') !== (press.ctrlKey || press.metaKey)) return false
  if (modifiers.includes('Alt') !== press.altKey || modifiers.includes('Shift') !== press.shiftKey) return false
  if (wanted === 'Space') return press.key === ' '
  if (press.key.toLowerCase() === wanted.toLowerCase()) return true
  // A Mac's Option key and non-Latin layouts give other characters for the same key.
  const isShortcut = modifiers.includes('Mod') || modifiers.includes('Alt')
  return isShortcut && !/^[a-z]$/i.test(press.key) && press.code === `Key${wanted.toUpperCase()}`
}
