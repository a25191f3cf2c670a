import fc from 'fast-check'
import { expect, test } from 'vitest'
import { isRefusal } from '../base/errors'
import { applyChanges, invert } from '../corpus/edit'
import { setField } from '../corpus/field-edits'
import { appendSentences, positionBetween } from '../corpus/position'
import { withToken } from '../corpus/revise'
import { wordsOf } from '../corpus/sentence'
import { mergeSentences, splitSentence } from '../corpus/sentence-edits'
import { lineOf, sentenceOf } from '../corpus/testing'
import { deleteWord, insertWord, mergeTokens, splitToken } from '../corpus/token-edits'
import { mergeWork } from './merge'
import { lettersOf } from './word-alignment'

// Every letter occurs once, so the text shows what is doubled or missing.
const LINES = ['ab cd ef', 'gh ij', 'kl mn op', 'qr st']
const TEXT = LINES.join('').replaceAll(' ', '')
const handed = appendSentences(
  LINES.map((line) => sentenceOf(line)),
  { existing: [], idPrefix: 's' },
)
const START = { versions: new Map([['A', handed]]), history: [], done: [] }
const label = { en: 'Edit', es: 'Editar' }

const revised = (before, after) => (isRefusal(after) ? undefined : [{ before, after }])
const EDITS = {
  tag: (one, word, _, at) =>
    revised(one, withToken(one, word, { ...one.tokens[word], tag: { value: `T${at}`, origin: 'person' } })),
  gloss: (one, word, _, at) => revised(one, setField(one, { id: 'word:Gloss' }, word, `G${at}`)),
  insertWord: (one, word, _, at) => revised(one, insertWord(one, word, 'after', String.fromCodePoint(0x4e00 + at))),
  deleteWord: (one, word) => revised(one, deleteWord(one, word)),
  splitWord: (one, word) => revised(one, splitToken(one, word, [...one.tokens[word].form.replaceAll('_', '')])),
  joinWords: (one, word) => revised(one, mergeTokens(one, word, word + 2)),
  split(one, word, next, at) {
    const halves = splitSentence(one, word, `new${at}`)
    if (isRefusal(halves)) return
    const position = positionBetween(one.position, next?.position)
    return [{ before: one, after: halves[0] }, { after: { ...halves[1], position } }]
  },
  join: (one, _, next) => next && [{ before: next }, { before: one, after: mergeSentences(one, next) }],
  remove: (one) => [{ before: one }],
}

/** The copy after an edit, recorded as the workbench records it. */
function edited(copy, at, kind, index = 0, word = 1) {
  const own = copy.versions.get('A')
  const [one, next] = own.slice(index % own.length)
  const undone = kind === 'undo'
  const changes = undone
    ? copy.done.length > 0 && invert({ label, sentences: copy.done.at(-1) }).sentences
    : one && EDITS[kind](one, word % one.tokens.length, next, at)
  if (!changes) return copy
  const sentences = changes.map(({ before, after }) => (after ?? before).id)
  return {
    versions: new Map(copy.versions).set('A', applyChanges(own, changes)),
    history: [...copy.history, { at, annotator: 'A', label, undone, sentences }],
    done: undone ? copy.done.slice(0, -1) : [...copy.done, changes],
  }
}

function merged(...copies) {
  const { versions, history } = copies.reduce((ours, theirs) => mergeWork(ours, theirs))
  return { versions, history, done: [] }
}

const linesIn = ({ versions }) => [...versions.values()].map((own) => own.map(lineOf).join(' | '))
const textIn = (sentences) => sentences.map(lettersOf).join('')
const mainText = ({ versions }) => textIn(versions.get('A'))
const valuesOf = ({ tag, fields }) => [tag, fields?.['word:Gloss']].flatMap((one) => one?.value ?? [])
const tagsIn = ({ versions }) => [...versions.values()].flat().flatMap(({ tokens }) => tokens.flatMap(valuesOf))

test('a sentence split on one machine and retagged on another is whole in both versions', () => {
  const result = merged(START, edited(START, 1, 'split'), edited(START, 2, 'tag'))
  expect(linesIn(result)).toEqual(['ab cd/T2! ef | gh ij | kl mn op | qr st', 'ab | cd ef'])
})

test('a join on one machine loses no text to a retagging on another', () => {
  const [joined, first, second] = [edited(START, 1, 'join'), edited(START, 2, 'tag', 0), edited(START, 3, 'tag', 1)]
  expect(linesIn(merged(START, joined, first))).toEqual(['ab cd/T2! ef | gh ij | kl mn op | qr st', 'ab cd ef gh ij'])
  expect(merged(START, joined, first, second)).toEqual(merged(START, second, first, joined))
})

test('the halves of a split that both machines have merge one by one', () => {
  const split = edited(START, 1, 'split')
  const result = merged(START, edited(split, 2, 'tag', 0), edited(split, 3, 'tag', 1))
  expect(linesIn(result)).toEqual(['ab/T2! | cd ef/T3! | gh ij | kl mn op | qr st'])
})

test('a split whose history is missing is found by its text', () => {
  const split = { ...edited(START, 1, 'split'), history: [] }
  expect(mainText(merged(edited(START, 2, 'tag'), split))).toBe(TEXT)
})

const KEEPING = ['tag', 'tag', 'gloss', 'splitWord', 'joinWords', 'split', 'split', 'join', 'join', 'undo']
const stepsOf = (kinds, maxLength) =>
  fc.array(fc.tuple(fc.nat(2), fc.constantFrom(...kinds), fc.nat(7), fc.nat(5), fc.nat(2)), { maxLength, size: 'max' })
const OPTIONS = { seed: 13, numRuns: 100 }

function expectNoDoubles({ versions }) {
  for (const own of versions.values()) expect([...textIn(own)]).toEqual([...new Set(textIn(own))])
}

test.each([
  ['without deletions', KEEPING],
  ['with deletions', [...KEEPING, 'remove']],
  ['with inserted and deleted words', [...KEEPING, 'insertWord', 'deleteWord']],
])('two copies merge in either order, %s, with the text once and all the work', (_, kinds) => {
  const check = (common, steps) => {
    const base = common.reduce((copy, [, ...edit], at) => edited(copy, at + 1, ...edit), START)
    const copies = [0, 1].map(() => ({ ...base, done: [] }))
    steps.forEach(([who, ...edit], at) => (copies[who % 2] = edited(copies[who % 2], at + 100, ...edit)))
    const [one, other] = copies
    const result = merged(START, one, other)
    expect(merged(START, other, one)).toEqual(result)
    expect(merged(one, other)).toEqual(merged(other, one))
    for (const again of [START, one, other, result]) {
      expect(merged(result, again)).toEqual(result)
      expect(mergeWork(result, again).outcomes[0].isNews).toBe(false)
    }
    expectNoDoubles(result)
    if (kinds === KEEPING) expect(mainText(result)).toBe(TEXT)
    const inBoth = [...mainText(one)].filter((letter) => mainText(other).includes(letter))
    expect([...mainText(result)]).toEqual(expect.arrayContaining(inBoth))
    // Each sentence that a copy edited is in some version, with the words and values that the copy left it.
    const all = [...result.versions.values()].flat()
    const holds = (kept, made) =>
      wordsOf(kept).join() === wordsOf(made).join() &&
      made.tokens.every((token, at) => valuesOf(token).every((value) => valuesOf(kept.tokens[at]).includes(value)))
    for (const { versions, history } of copies) {
      const touched = history.flatMap(({ at, sentences }) => (at >= 100 ? sentences : []))
      const work = versions.get('A').filter(({ id }) => touched.includes(id))
      expect(work.filter((made) => !all.some((kept) => holds(kept, made)))).toEqual([])
    }
  }
  fc.assert(fc.property(stepsOf(kinds, 4), stepsOf(kinds, 12), check), OPTIONS)
})

test.each([
  ['without deletions', KEEPING],
  ['with deletions', [...KEEPING, 'remove']],
  ['with inserted and deleted words', [...KEEPING, 'insertWord', 'deleteWord']],
])('three copies that go on editing and merging, %s, keep the text once and every tag', (_, kinds) => {
  const check = (steps) => {
    const copies = [START, START, START]
    const replaced = new Set()
    const given = new Set()
    steps.forEach(([who, kind, index, word, from], at) => {
      const before = copies[who]
      const after = kind === 'merge' ? merged(before, copies[from]) : edited(before, at + 1, kind, index, word)
      copies[who] = after
      expectNoDoubles(after)
      if (kinds === KEEPING) expect(mainText(after)).toBe(TEXT)
      const inMain = ({ versions }) => tagsIn({ versions: [versions.get('A')] })
      if (kind !== 'merge') for (const tag of inMain(before)) if (!inMain(after).includes(tag)) replaced.add(tag)
      for (const tag of tagsIn(after)) given.add(tag)
    })
    const result = merged(START, ...copies)
    expectNoDoubles(result)
    if (kinds === KEEPING) expect(mainText(result)).toBe(TEXT)
    expect(tagsIn(result)).toEqual(expect.arrayContaining([...given].filter((tag) => !replaced.has(tag))))
    for (const copy of copies) expect(mergeWork(result, copy).outcomes[0].isNews).toBe(false)
  }
  fc.assert(fc.property(stepsOf([...kinds, 'merge', 'merge', 'merge', 'merge'], 30), check), OPTIONS)
})
