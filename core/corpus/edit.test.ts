import fc from 'fast-check'
import { expect, test } from 'vitest'
import { applyChanges, byPosition, indexByPosition, invert } from './edit'
import { sentenceOf } from './testing'

const label = { en: 'Edit', es: 'Edición' }
const at = (id, position, word = 'a') => sentenceOf(word, { id, position })

test('sentences sort by position as plain strings, then by id', () => {
  const sorted = [at('3', 'Z'), at('1', 'a'), at('2', 'a')]
  expect(sorted.toReversed().sort(byPosition)).toEqual(sorted)
  expect([sorted[2], at('4', 'b')].map((sentence) => indexByPosition(sorted, sentence))).toEqual([2, 3])
})

test('inverting an edit swaps the project back', () => {
  const project = { before: { name: 'old' }, after: { name: 'new' } }
  expect(invert({ label, sentences: [], project }).project).toEqual({ before: project.after, after: project.before })
})

test('changes give the sorted result, and their inverse restores the list', () => {
  const step = fc.tuple(fc.constantFrom('1', '2', '3', '4'), fc.option(fc.constantFrom('a', 'b', 'c')))
  const undoes = fc.property(fc.array(step, { maxLength: 5 }), (steps) => {
    const original = [at('1', 'a'), at('2', 'b'), at('3', 'c')]
    const current = new Map(original.map((sentence) => [sentence.id, sentence]))
    const sentences = steps.map(([id, position], index) => {
      const change = { before: current.get(id), after: position ? at(id, position, `w${index}`) : undefined }
      if (change.after) current.set(id, change.after)
      else current.delete(id)
      return change
    })
    const changed = applyChanges(original, sentences)
    expect(changed).toEqual([...current.values()].sort(byPosition))
    expect(applyChanges(changed, invert({ label, sentences }).sentences)).toEqual(original)
  })
  fc.assert(undoes, { seed: 1, numRuns: 300 })
})
