import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { applyChanges, invert } from '../../corpus/edit'
import { appendSentences } from '../../corpus/position'
import { repeatEdit } from '../../corpus/repeat-edit'
import { withToken } from '../../corpus/revise'
import { textOf, wordsOf } from '../../corpus/sentence'
import { changesFor, splitAgain } from '../../corpus/split-again'
import { UPOS } from '../../corpus/tagsets'
import { segment } from './segment'
import { segmentationOf } from './settings'

const placed = (text, language) => appendSentences(segment(text, language), { existing: [], idPrefix: 's' })
const show = (sentences) => sentences.map((sentence) => wordsOf(sentence).join(' ')).join(' | ')
const french = (text) => segment(text, 'fr')
const tagged = (sentence, word, origin) =>
  withToken(sentence, word, { ...sentence.tokens[word], tag: { value: 'X', origin } })

function again(sentences, kept?) {
  let count = 0
  const changes = changesFor(sentences, splitAgain(sentences, french, kept), () => `new-${++count}`)
  return { changes, after: applyChanges(sentences, changes) }
}

describe('splitting again', () => {
  const lines = placed("L'un part\nce soir. Il rit.\nC'est tout.\n", 'whitespace')

  test('moves the boundaries of words and sentences', () => {
    expect(show(again(lines).after)).toBe("L' un part ce soir . | Il rit . | C' est tout .")
  })

  test.each([
    ['approved', (one) => ({ ...one, approved: { tags: 'read' } })],
    ['split by hand', (one) => ({ ...one, resegmented: true })],
    ['with a note', (one) => ({ ...one, note: { text: 'why' } })],
    ['with a translation', (one) => ({ ...one, comments: ['# text_en = all'] })],
    ['with a chosen tag', (one) => tagged(one, 0, 'person')],
    ['with an edited word', (one) => withToken(one, 1, { form: 'bon.', surface: 'tout.', after: '\n' })],
  ])('leaves a sentence that is %s', (_, touch) => {
    const sentences = lines.with(2, touch(lines[2]))
    expect(again(sentences).after.at(-1)).toBe(sentences[2])
  })

  test("takes no account of suggestions, and spares annotators' sentences", () => {
    expect(show(again([tagged(lines[2], 0, 'model')]).after)).toBe("C' est tout .")
    expect(again(lines, new Set([lines[2].id])).after.at(-1)).toBe(lines[2])
  })

  test("keeps each document's text, and can be undone", () => {
    const piece = fc.constantFrom("l'eau", 'Il', 'va', '.', 'M.', '?', ' ', ' ', '\n', '\n\n')
    const textIn = (all, name) =>
      all
        .flatMap((one) => (one.document === name ? (one.before ?? '') + textOf(one) + one.tokens.at(-1).after : []))
        .join('')
    const holds = fc.property(fc.array(piece, { maxLength: 40, size: 'max' }), fc.nat(4), (pieces, cut) => {
      const old = placed(pieces.join(''), 'whitespace').map((one, at) => ({ ...one, document: at < cut ? 'a' : 'b' }))
      const { changes, after } = again(old)
      for (const name of 'ab') expect(textIn(after, name)).toBe(textIn(old, name))
      expect(applyChanges(after, invert({ label: { en: '', es: '' }, sentences: changes }).sentences)).toEqual(old)
    })
    fc.assert(holds, { seed: 1, numRuns: 200 })
  })
})

describe('repeating an edit', () => {
  const du = { words: [{ form: 'du', after: ' ' }], pieces: ['de', 'le'] }

  test('splits in the case of each place', () => {
    const { sentence, done } = repeatEdit(french('Du pain et du vin.')[0], du)
    expect([show([sentence]), textOf(sentence), done]).toEqual(['De le pain et de le vin .', 'Du pain et du vin.', 2])
  })

  test('merges only words that are spaced alike', () => {
    const [sentence] = segment('To-day, to - day, to-day.', 'en')
    const edit = { words: sentence.tokens.slice(0, 3) }
    expect(show([repeatEdit(sentence, edit).sentence])).toBe('To-day , to - day , to-day .')
  })

  test('spares and counts what is approved or annotated by hand', () => {
    const [sentence] = french('Du pain et du vin.')
    expect(repeatEdit(tagged(sentence, 0, 'person'), du)).toMatchObject({ done: 1, spared: 1 })
    expect(repeatEdit({ ...sentence, approved: { tags: 'read' } }, du)).toMatchObject({ done: 0, spared: 2 })
  })
})

test('Spanish with universal tags is split as in UD, unless the user says otherwise', () => {
  expect(segmentationOf({ language: 'es', tagset: UPOS })).toEqual({ spanish: 'ud' })
  expect(segmentationOf({ language: 'es', tagset: UPOS, segmentation: { spanish: 'ancora' } }).spanish).toBe('ancora')
  expect(segmentationOf({ language: 'fr', settings: { segmentation: { language: 'en' } } })).toEqual({ language: 'en' })
})
