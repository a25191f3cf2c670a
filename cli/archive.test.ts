import { expect, test } from 'vitest'
import { SAMPLE_ARCHIVE } from '../core/io/archive/testing'
import { writeArchive } from '../core/io/archive/write'
import { useCli } from './testing'

const cli = useCli()
const BYTES = writeArchive(SAMPLE_ARCHIVE)

test('an archive is read as the project’s own sentences', () => {
  const { status, stdout } = cli.run(['convert', cli.file('birds.glosa', BYTES), '--to', 'tagged'])
  expect([status, stdout]).toEqual([0, 'Owls/N hunt/V\nÑandúes/N run/V\n'])
})

test('a damaged archive is refused by name', () => {
  const { status, stderr } = cli.run(['convert', cli.file('cut.glosa', BYTES.subarray(0, -30)), '--to', 'tagged'])
  expect(status).not.toBe(0)
  expect(stderr).toMatch(/^cut\.glosa.*damaged/)
})
