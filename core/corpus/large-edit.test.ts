import fc from 'fast-check'
import { expect, test } from 'vitest'
import { hashData } from '../base/plain-data'
import { applyChanges } from './edit'
import {
  isLargeEdit,
  netChanges,
  reversibilityOf,
  summariseChange,
  summariseProjectChange,
  takeBack,
} from './large-edit'
import { packSentences, unpackSentences } from './packing'
import { relabel } from './tagset-edits'
import { lineOf, sentenceOf } from './testing'

const label = { en: 'Edit', es: 'Edición' }
const tags = [{ name: 'N', key: 'n' }, { name: 'V' }, { name: 'A' }]
const tagset = { name: 'Own', tags, chunks: [], phrases: [], roles: [] }
const project = { id: 'p', name: 'Birds', createdAt: 0, annotator: '', language: 'en', tagset }
const at = (id, line) => sentenceOf(line, { id, position: id, approved: { tags: 'read' } })
const corpus = [at('a', 'owls/N hunt/V'), at('b', 'hawks/N'), at('c', 'old/A')]
const stored = (sentences) => unpackSentences(packSentences(sentences))

function relabelling(from, to, sentences = corpus) {
  const result = relabel(tagset, sentences, { list: 'tags', from, to })
  return {
    label,
    sentences: result.sentences,
    project: { before: project, after: { ...project, tagset: result.tagset } },
  }
}

/** Takes the edit back from a later state, with everything read from storage. */
function takenBack(edit, later, laterProject = edit.project?.after ?? project) {
  const changes = netChanges(edit.sentences)
  const summary = { changes: changes.map(summariseChange), projectChange: summariseProjectChange(edit) }
  const now = stored(later)
  const reversal = takeBack(summary, stored(changes.flatMap(({ before }) => before ?? [])), laterProject, now)
  return {
    edited: reversibilityOf(summary, new Map(now.map((one) => [one.id, one]))).edited,
    sentences: applyChanges(now, reversal.sentences),
    project: reversal.project?.after ?? laterProject,
  }
}

test('an edit is large if it overwrites many sentences or takes a label away', () => {
  const large = (sentences, rest = {}) => isLargeEdit({ label, sentences, ...rest })
  const changes = corpus.map((before) => ({ before, after: { ...before } }))
  const retagset = (next) => ({
    project: { before: project, after: { ...project, tagset: { ...tagset, tags: next } } },
  })
  expect([large(changes), large([], retagset(tags.slice(1))), large([], { recoverable: true })]).not.toContain(false)
  expect([
    large(changes.slice(1)),
    large(corpus.map((after) => ({ after }))),
    large([], retagset([...tags, { name: 'X' }])),
  ]).not.toContain(true)
})

test('taking back any relabelling restores exactly the sentences that nobody has edited since', () => {
  const tag = fc.constantFrom('N', 'V', 'A')
  const rows = fc.array(fc.tuple(fc.array(tag, { minLength: 1, maxLength: 3 }), fc.boolean()), { maxLength: 8 })
  const restores = (rows, from, to) => {
    const original = rows.map(([words], id) => at(`${id}`, words.map((one) => `w/${one}`).join(' ')))
    const edit = relabelling(from, to, original)
    const later = applyChanges(original, edit.sentences).map((one, id) =>
      rows[id][1] ? { ...one, note: { text: 'Check' } } : one,
    )
    const result = takenBack(edit, later)
    expect(result.sentences).toEqual(original.map((one, id) => (rows[id][1] ? later[id] : one)))
    expect(result.edited).toBe(edit.sentences.filter(({ before }) => rows[before.id][1]).length)
    const stays = to === 'X' && result.edited > 0
    const sorted = (labels) => labels.toSorted((a, b) => a.name.localeCompare(b.name))
    expect(sorted(result.project.tagset.tags)).toEqual(sorted(stays ? [...tags, { name: 'X' }] : tags))
    // A second time changes nothing.
    expect(takenBack(edit, result.sentences, result.project)).toEqual(result)
  }
  fc.assert(fc.property(rows, tag, fc.constantFrom('', 'N', 'X'), restores), { seed: 1 })
})

test('a deleted label returns to its place, and later changes to the project stay', () => {
  const edit = relabelling('N', '')
  const { after } = edit.project
  const later = { ...after, name: 'Owls', tagset: { ...after.tagset, tags: [...after.tagset.tags, { name: 'X' }] } }
  const result = takenBack(edit, applyChanges(corpus, edit.sentences), later)
  expect(result.project).toEqual({ ...project, name: 'Owls', tagset: { ...tagset, tags: [...tags, { name: 'X' }] } })
})

test('a join is not taken back by halves', () => {
  const [a, b, c] = corpus
  const sentences = [
    { before: a, after: at('a', 'owls/N hunt/V hawks/N') },
    { before: b },
    { before: c, after: at('c', 'old/N') },
  ]
  const joined = applyChanges(corpus, sentences)
  expect(takenBack({ label, sentences }, joined).sentences).toEqual(corpus)
  const result = takenBack({ label, sentences }, joined.with(0, at('a', 'owls/N hunt/V hawks/V')))
  expect(result.sentences.map(lineOf)).toEqual(['owls/N hunt/V hawks/V', 'old/A'])
})

test('a hash ignores the order of keys, and tells swapped values apart', () => {
  expect(hashData({ a: 1, b: [2, 3], c: undefined })).toBe(hashData({ b: [2, 3], a: 1 }))
  const values = [{ a: 1, b: 2 }, { a: 2, b: 1 }, [1, 2], [2, 1], [[1], 2], [], {}]
  expect(new Set(values.map(hashData)).size).toBe(values.length)
})
