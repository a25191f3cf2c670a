import { expect, test } from 'vitest'
import { hashBytes, hashText } from './hash'

test.each([
  ['', 0x811c9dc5],
  ['a', 0xe40c292c],
  ['foobar', 0xbf9cf968],
])('"%s" has the published FNV-1a value', (text, published) => {
  expect(hashText(text) >>> 0).toBe(published)
  expect(hashText(`<${text}>`, 1, text.length + 1) >>> 0).toBe(published)
  expect(hashBytes(new TextEncoder().encode(text)) >>> 0).toBe(published)
})
