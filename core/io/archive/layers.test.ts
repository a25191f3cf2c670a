import { readFileSync } from 'node:fs'
import { strFromU8, unzipSync } from 'fflate'
import { expect, test } from 'vitest'
import { readArchive } from './read'
import { LAYERED_ARCHIVE } from './testing'
import { writeArchive } from './write'

test('an archive of version 2 still opens', () => {
  const bytes = readFileSync(new URL('samples/version-2.glosa', import.meta.url))
  expect(readArchive(new Uint8Array(bytes), 'a.glosa')).toEqual(LAYERED_ARCHIVE)
})

test('an archive states a version that release 0.1.0 refuses', () => {
  const manifest = strFromU8(unzipSync(writeArchive(LAYERED_ARCHIVE))['glosa.json'])
  expect(JSON.parse(manifest).version).toBeGreaterThan(1)
})

test.each([[[{ id: 'colour' }]], [[{ id: 'word:A', labels: 'x' }]], ['tags']])(
  'the layers %j are refused',
  (layers) => {
    const bytes = writeArchive({ ...LAYERED_ARCHIVE, project: { ...LAYERED_ARCHIVE.project, layers: layers as never } })
    expect(() => readArchive(bytes, 'a.glosa')).toThrow('project.layers')
  },
)
