import { strToU8, zipSync } from 'fflate'
import { expect, test } from 'vitest'
import { joinBytes } from './decode'
import { listZip } from './zip'

const readZip = (bytes, file?) =>
  new Map(listZip(bytes, file).map(({ name, pieces }) => [name, joinBytes([...pieces()])]))

const TEXT = strToU8(Array.from({ length: 9000 }, (_, at) => `owl${(at * 7919) % 10_007}`).join(' '))

/** The zip with one 32-bit field of its first directory record changed. */
function withField(zip: Uint8Array, field: number, value: number): Uint8Array {
  const copy = Buffer.from(zip)
  copy.writeUInt32LE(value, copy.indexOf('PK\x01\x02', 0, 'latin1') + field)
  return copy
}

test.each([0, 6] as const)('a zip packed at level %d gives back its files', (level) => {
  const files = readZip(zipSync({ 'año/a.txt': TEXT, empty: new Uint8Array(), folder: {} }, { level }))
  expect([...files.keys()]).toEqual(['año/a.txt', 'empty'])
  expect(Buffer.from(files.get('año/a.txt') ?? []).equals(TEXT)).toBe(true)
})

test('a cut, altered or lying zip is refused', () => {
  const stored = zipSync({ a: TEXT }, { level: 0 })
  const packed = zipSync({ a: TEXT })
  for (const zip of [packed.subarray(0, 900), stored.with(200, 0), withField(packed, 24, TEXT.length - 1)]) {
    expect(() => readZip(zip, 'a.zip')).toThrow('a.zip: the zip is damaged')
  }
})

test('a zip past the limits is refused before it is unpacked', () => {
  const zip = zipSync({ a: TEXT })
  expect(() => readZip(withField(zip, 24, 2e9))).toThrow('more than 1000 MB')
  expect(() => readZip(withField(zip, 24, 9e8))).toThrow('200 times its size')
})
