import { describe, expect, test } from 'vitest'
import { sumOf } from '../base/maps'
import { fieldValues, mapField } from '../corpus/layers/word-field'
import { sentenceOf } from '../corpus/testing'
import { crfFieldPredictor } from '../tasks/fields/crf'
import { Learner } from './learner'
import { loadModel, saveModel } from './model'
import { retrain } from './retrain'
import { slotsFor } from './slots'
import { EMPTY_SETUP } from './testing'

const ID = 'word:Field'
const MORPHEMES = 'word:Morphemes'
const setupWith = (...layers) => ({ ...EMPTY_SETUP, layers })

/** In `line`, `_` leaves a word without a value, and `∅` is a person's "no value". */
function withValues(sentence, line, id: `word:${string}` | 'tags' = ID) {
  return mapField(sentence, id, (_, word) => {
    const value = line.split(' ')[word]
    return value === '_' ? undefined : { value: value.replace('∅', ''), origin: 'person' }
  })
}

function approved(text, line, morphemes?) {
  const sentence = sentenceOf(text, { id: text + line, approved: { tags: 'read', [ID]: 'read', [MORPHEMES]: 'read' } })
  return withValues(morphemes ? withValues(sentence, morphemes, MORPHEMES) : sentence, line)
}

function learnerOf(setup, ...sentences) {
  const learner = new Learner(setup)
  for (const sentence of sentences) learner.learn(sentence)
  return learner
}

const lineOf = (sentence) =>
  fieldValues(sentence, ID)
    .map((value) => value || '_')
    .join(' ')
const suggested = (learner, sentence) => lineOf(learner.suggest(sentence).sentence)

describe.each([
  ['label', 'Thing', 'Act', 'Who'],
  ['features', 'Number=Sing', 'Mood=Ind|Tense=Pres', 'Number=Plur|Person=1'],
  ['text', 'búsqueda', 'cazar', 'nosotros'],
])('a field of kind %s', (values, noun, verb, pronoun) => {
  const setup = setupWith({ id: 'tags' }, { id: ID, values })
  const sentences = [approved('we/P hunt/V ./.', `${pronoun} ${verb} _`), approved('the/D hunt/N ./.', `_ ${noun} _`)]

  test('is learned at one approval, and "no value" with it', () => {
    const bare = sentenceOf('we hunt .')
    expect(suggested(learnerOf(setup), bare)).toBe('_ _ _')
    const learner = learnerOf(setup, sentences[0])
    expect(suggested(learner, bare)).toBe(`${pronoun} ${verb} _`)
    const { sentence } = learner.suggest(bare)
    expect(learner.annotate(bare)).toEqual(sentence)
    expect(learner.suggest(sentence).sentence).toBe(sentence)
  })

  test('takes a correction at one approval', () => {
    const learner = learnerOf(setup, sentences[0], approved('we/P hunt/V ./.', `${pronoun} A=New _`))
    expect(suggested(learner, sentenceOf('we hunt .'))).toBe(`${pronoun} A=New _`)
  })

  test('keeps pins, new and empty ones too, and ranks a pinned word as if it were free', () => {
    const learner = learnerOf(setup, sentences[0])
    const { sentence, layers } = learner.suggest(withValues(sentenceOf('we hunt hunt'), '∅ A=New _'))
    expect(lineOf(sentence)).toBe(`_ A=New ${verb}`)
    expect(layers[ID]?.candidates?.map(([{ tag }]) => tag)).toEqual([pronoun, verb, verb])
    for (const list of layers[ID]?.candidates ?? [])
      expect(sumOf(list.map(({ probability }) => probability))).toBeLessThan(1 + 1e-9)
    const done = approved('we/P hunt/V', '_ A=New')
    expect(learner.suggest(done).sentence).toBe(done)
  })

  test('follows a corrected tag', () => {
    const learner = learnerOf(setup, ...sentences)
    const { sentence } = learner.suggest(sentenceOf('hunt'))
    expect(['N', 'V'].map((tag) => suggested(learner, withValues(sentence, tag, 'tags')))).toEqual([noun, verb])
  })

  test('is seeded, survives a model file, and learns on from it', () => {
    const model = retrain(setup, undefined, sentences)
    const bytes = saveModel(model)
    expect(saveModel(retrain(setup, undefined, sentences))).toEqual(bytes)
    const [before, after] = [model, loadModel(bytes, 'a.model')].map((one) => new Learner(setup, one, sentences))
    const best = (learner) => learner.suggest(sentenceOf('the hunt .')).layers[ID].candidates[1][0]
    expect(best(after)).toEqual({ tag: noun, probability: expect.closeTo(best(before).probability, 1) })
    after.learn(approved('owls/N', 'A=New'))
    expect(suggested(after, sentenceOf('owls'))).toBe('A=New')
  })
})

test('a gloss is chosen by its neighbours in a project with no tags', () => {
  const pair = [approved('river bank', 'río orilla'), approved('savings bank', 'ahorros banco')]
  const learner = learnerOf(setupWith({ id: ID, values: 'text' }), ...pair)
  expect(suggested(learner, sentenceOf('river bank'))).toBe('río orilla')
  expect(suggested(learner, sentenceOf('savings bank'))).toBe('ahorros banco')
  const { sentence, doubt } = learner.suggest(sentenceOf('stoat'))
  expect(lineOf(sentence)).toBe('_')
  expect(doubt).toBeGreaterThan(0.5)
})

test('an unseen word is glossed morpheme by morpheme, and follows a corrected morpheme line', () => {
  const learner = learnerOf(
    setupWith({ id: ID, values: 'text', alignsWith: MORPHEMES }, { id: MORPHEMES, values: 'text' }),
    approved('evler', 'house-PL', 'ev-ler'),
    approved('gözde', 'eye-LOC', 'göz-de'),
    approved('ev', 'house', 'ev'),
  )
  const gloss = (word, morphemes) => suggested(learner, withValues(sentenceOf(word), morphemes, MORPHEMES))
  expect(gloss('gözlerde', 'göz-ler=de')).toBe('eye-PL=LOC')
  expect(gloss('eller', 'el-ler')).toBe('?-PL')
  expect(gloss('su', 'su')).toBe('_')
  expect(gloss('gözde', 'göz-d-e')).toBe('eye-?-?')
  expect(suggested(learner, sentenceOf('evler'))).toBe('house-PL')
})

test('fields run after those that they read, even if they align with each other', () => {
  const order = (...layers) => slotsFor(setupWith(...layers)).map(({ key }) => key)
  const gloss = { id: ID, alignsWith: MORPHEMES }
  expect(order(gloss, { id: 'word:X' }, { id: MORPHEMES })).toEqual([MORPHEMES, ID, 'word:X'])
  expect(order(gloss, { id: MORPHEMES, alignsWith: ID })).toEqual([MORPHEMES, ID])
})

test('bundles reach unseen words by their endings, and are offered by part of speech', () => {
  const learner = learnerOf(
    setupWith({ id: 'tags' }, { id: ID, values: 'features' }),
    ...['gat', 'perr', 'lob', 'os'].flatMap((stem) => [
      approved(`${stem}as/N comen/V`, 'Gender=Fem|Number=Plur Person=3'),
      approved(`${stem}o/N come/V`, 'Gender=Masc|Number=Sing Person=3'),
    ]),
  )
  const { sentence, layers } = learner.suggest(withValues(sentenceOf('zorras pato'), 'N N', 'tags'))
  expect(lineOf(sentence)).toBe('Gender=Fem|Number=Plur Gender=Masc|Number=Sing')
  expect(layers[ID]?.candidates?.flat().map(({ tag }) => tag)).not.toContain('Person=3')
})

test('a closed list offers its own labels only', () => {
  const labels = [{ name: 'A' }, { name: 'B' }]
  const learner = learnerOf(setupWith({ id: ID, labels, closed: true }), approved('owl fox', 'A Gone'))
  const offered = learner.suggest(sentenceOf('fox')).layers[ID]?.candidates?.[0].map(({ tag }) => tag)
  expect(offered?.sort()).toEqual(['', 'A', 'B'])
})

test('damaged data is refused', () => {
  const { parts } = retrain(setupWith({ id: ID }), undefined, [approved('owl', 'A')])
  const { json, arrays } = parts[ID]?.trained.save() ?? { json: {} }
  expect(() => crfFieldPredictor.load({ json, arrays })).not.toThrow()
  for (const values of [[], [''], ['', 'A', 'A']])
    expect(() => crfFieldPredictor.load({ json: { ...Object(json), values }, arrays })).toThrow()
  expect(() => crfFieldPredictor.load({ json, arrays: { ...arrays, gaps: new Uint8Array(1) } })).toThrow()
})
