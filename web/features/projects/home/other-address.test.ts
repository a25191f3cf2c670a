import { expect, test } from 'vitest'
import { otherAddress } from './other-address'

test('localhost and 127.0.0.1 point to each other, on the same port and path', () => {
  expect(otherAddress('http://localhost:8000/glosa/#/')?.href).toBe('http://127.0.0.1:8000/glosa/')
  expect(otherAddress('http://127.0.0.1:8000/')?.href).toBe('http://localhost:8000/')
  expect(otherAddress('https://example.org/')).toBeUndefined()
})
