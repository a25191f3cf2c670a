import fc from 'fast-check'
import { beforeEach, expect, test } from 'vitest'
import { packSentences, unpackSentences } from '../../core/corpus/packing'
import { lineOf, sentenceOf } from '../../core/corpus/testing'
import { useNotices } from '../lib/notices'
import { amendProject, changeProject, onEdit, perform, redo, setCorpus, undo, useCorpus } from './corpus'

const label = { en: 'Retag', es: 'Reetiquetar' }
const tagset = { name: 'Own', tags: [{ name: 'N' }], chunks: [], phrases: [], roles: [] }
const project = { id: 'p', name: 'Birds', createdAt: 0, annotator: '', language: 'en', tagset }
const at = (id, line) => sentenceOf(line, { id, position: id })
const [a, b] = [at('a', 'owls/N'), at('b', 'hunt/N')]
const state = useCorpus.getState
const lines = () => state().sentences.map(lineOf)
const notices = () => useNotices.getState().notices.map(({ text }) => text.en)
const retag = (before, line) => ({ label, sentences: [{ before, after: at(before.id, line) }] })
const withTags = (...names) => ({ ...project, tagset: { ...tagset, tags: names.map((name) => ({ name })) } })

beforeEach(() => {
  setCorpus(project, [a, b])
  useNotices.setState({ notices: [] })
})

test('an edit computed from an older sentence is refused whole, and no listener hears of it', () => {
  const late = { label, sentences: [...retag(a, 'owls/X').sentences, ...retag(b, 'hunt/X').sentences] }
  perform(retag(b, 'hunt/V'))
  const heard = []
  const stop = onEdit((edit) => heard.push(edit))
  expect(perform(late)).toBe(false)
  stop()
  expect([lines(), heard, state().done.length]).toEqual([['owls/N', 'hunt/V'], [], 1])
  expect(notices()).toEqual(['“Retag” was not done: a sentence has changed in the meantime.'])
})

test('an edit of a deleted sentence does not overwrite its neighbour, and no id is added twice', () => {
  perform({ label, sentences: [{ before: a }] })
  expect(perform(retag(a, 'owls/X'))).toBe(false)
  expect(perform({ label, sentences: [{ after: at('b', 'again') }] })).toBe(false)
  expect(lines()).toEqual(['hunt/N'])
})

test('a copy of a sentence that has been through storage still applies', () => {
  expect(perform(retag(unpackSentences(packSentences([a]))[0], 'owls/X'))).toBe(true)
})

test('undo and redo refuse a sentence that is not as the step left it, and earlier steps still work', () => {
  perform(retag(a, 'owls/X'))
  perform(retag(b, 'hunt/X'))
  useCorpus.setState({ sentences: state().sentences.with(1, at('b', 'hunt/V')) })
  expect([undo(), undo(), lines()]).toEqual([false, true, ['owls/N', 'hunt/V']])
  useCorpus.setState({ sentences: state().sentences.with(0, at('a', 'owls/V')) })
  expect([redo(), lines()]).toEqual([false, ['owls/V', 'hunt/V']])
  expect(notices().join()).toMatch(/cannot be undone.*cannot be redone/)
})

test('an edit computed from an older project keeps what has changed since, unless they clash', () => {
  const late = (after) => perform({ label, sentences: [], project: { before: project, after } })
  changeProject(label, { ...withTags('N', 'V'), name: 'Owls' })
  expect(late({ ...project, name: 'Hawks' })).toBe(false)
  expect(late(withTags('N', 'A'))).toBe(true)
  expect(state().project).toEqual({ ...withTags('N', 'A', 'V'), name: 'Owls' })
  undo()
  expect(state().project).toEqual({ ...withTags('N', 'V'), name: 'Owls' })
})

test.each([{ ...project, id: 'q' }, { ...project, annotator: 'second' }, undefined])(
  'a job that ends after its version was closed changes nothing',
  (open) => {
    setCorpus(open, [])
    expect(perform({ label, sentences: [{ after: a }], project: { before: project, after: project } })).toBe(false)
  },
)

test('undo leaves a change that the app made by itself', () => {
  changeProject(label, { name: 'Owls' })
  amendProject(label, (own) => ({ ...own, settings: { unaided: true } }))
  expect([undo(), state().project]).toEqual([true, { ...project, settings: { unaided: true } }])
})

test('any edits, undos and redos move through the states that the corpus has had', () => {
  const step = fc.tuple(fc.constantFrom('set', 'delete', 'rename', 'undo', 'redo'), fc.constantFrom(...'abcd'))
  const now = () => [state().project, state().sentences]
  const follows = (steps) => {
    setCorpus(project, [a, b])
    let [states, place] = [[now()], 0]
    for (const [time, [kind, id]] of steps.entries()) {
      const before = state().sentences.find((one) => one.id === id)
      if (kind === 'undo') place -= Number(undo())
      else if (kind === 'redo') place += Number(redo())
      else {
        if (kind === 'rename') changeProject(label, { name: `${time}` })
        else perform({ label, sentences: [{ before, after: kind === 'set' ? at(id, `w${time}`) : undefined }] })
        states = [...states.slice(0, ++place), now()]
      }
      expect(now()).toEqual(states[place])
    }
    expect(notices()).toEqual([])
  }
  fc.assert(fc.property(fc.array(step, { maxLength: 30, size: 'max' }), follows), { seed: 1 })
})
