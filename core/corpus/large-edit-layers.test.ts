import { expect, test } from 'vitest'
import { isLargeEdit } from './large-edit'

const tagset = { name: 'None', tags: [], chunks: [], phrases: [], roles: [] }
const withNames = (...names) => ({ tagset, layers: [{ id: 'spans:Names', labels: names.map((name) => ({ name })) }] })

test('taking away a layer or one of its labels is a large edit, and adding a label is not', () => {
  const isLarge = (after) => isLargeEdit({ sentences: [], project: { before: withNames('PER', 'LOC'), after } })
  const changed = [withNames('PER'), { tagset, layers: [] }, withNames('PER', 'LOC', 'ORG')]
  expect(changed.map(isLarge)).toEqual([true, true, false])
})
