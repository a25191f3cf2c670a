import { expect, test } from 'vitest'
import { matchesKey, typesText } from './match-key'

const press = (key, code, held = {}) => ({
  key,
  code,
  ctrlKey: false,
  metaKey: false,
  altKey: false,
  shiftKey: false,
  ...held,
})

test('a sign matches whatever modifier the layout needs for it', () => {
  expect(matchesKey('?', press('?', 'Minus', { shiftKey: true }))).toBe(true)
  expect(matchesKey('[', press('[', 'BracketLeft', { ctrlKey: true, altKey: true }))).toBe(true)
  expect(matchesKey('+', press('+', 'BracketRight'))).toBe(true)
  expect(matchesKey('+', press('+', 'BracketRight', { ctrlKey: true }))).toBe(false)
})

test('digits work on AZERTY, and a shifted sign on the digit row is no digit', () => {
  expect(matchesKey('2', press('é', 'Digit2'))).toBe(true)
  expect(matchesKey('2', press('2', 'Digit2', { shiftKey: true }))).toBe(true)
  expect(matchesKey('4', press('$', 'Digit4', { shiftKey: true }))).toBe(false)
})

test('letters follow the layout, and fall back on position where it has no Latin letter', () => {
  expect(matchesKey('Mod+z', press('z', 'KeyY', { ctrlKey: true }))).toBe(true)
  expect(matchesKey('Mod+z', press('y', 'KeyZ', { ctrlKey: true }))).toBe(false)
  expect(matchesKey('Mod+z', press('я', 'KeyZ', { ctrlKey: true }))).toBe(true)
  expect(matchesKey('Alt+s', press('ß', 'KeyS', { altKey: true }))).toBe(true)
  expect(matchesKey('Mod+z', press('Z', 'KeyZ', { ctrlKey: true, shiftKey: true }))).toBe(false)
})

test('AltGr types text and is no shortcut', () => {
  const euro = press('€', 'KeyE', { ctrlKey: true, altKey: true })
  expect(typesText(euro)).toBe(true)
  expect(matchesKey('Mod+e', euro) || matchesKey('Alt+e', euro)).toBe(false)
})
