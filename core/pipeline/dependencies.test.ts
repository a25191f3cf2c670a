import fc from 'fast-check'
import { expect, test } from 'vitest'
import { withoutLayers } from '../corpus/approval'
import { arcOf, mapArcs } from '../corpus/layers/dependency'
import type { Setup } from '../corpus/project'
import type { Sentence } from '../corpus/sentence'
import { UPOS } from '../corpus/tagsets'
import { isTree, parsedSentence, toyTreebank } from '../tasks/dependency/testing'
import { Learner } from './learner'
import { loadModel, saveModel } from './model'
import { retrain } from './retrain'

const LAYERS = ['dependencies'] as const
const setupWith = (relations = ''): Setup => ({
  language: 'en',
  tagset: UPOS,
  layers: [{ id: 'tags' }, { id: 'dependencies', labels: relations.match(/\S+/g)?.map((name) => ({ name })) }],
})
const SETUP = setupWith()
const train = (count: number) => retrain(SETUP, undefined, toyTreebank(count), undefined, LAYERS)
// Enough words for the network to be trained too.
const MODEL = loadModel(saveModel(train(500)), 'toy')
const PARSER = new Learner(SETUP, MODEL, [], LAYERS)

const bare = (sentence: Sentence) => withoutLayers(sentence, ['dependencies'])
const arcsOf = ({ tokens }: Sentence) => tokens.map(arcOf).map((arc) => `${arc?.head} ${arc?.relation}`)
const pinned = (sentence: Sentence, word: number, head: number, relation: string) =>
  mapArcs(sentence, (arc, at) => (at === word ? { head, relation, origin: 'person' } : arc))

const CROSSING = parsedSentence(
  'a/DET/2/det stoat/NOUN/3/nsubj came/VERB/0/root that/PRON/5/nsubj bites/VERB/2/acl:relcl',
)

test('a saved parser parses new words, with an arc that crosses another', () => {
  expect(arcsOf(PARSER.annotate(bare(CROSSING)))).toEqual(arcsOf(CROSSING))
})

test('training is seeded', () => {
  expect(Buffer.compare(saveModel(train(8)), saveModel(train(8)))).toBe(0)
})

test('each word is offered every head and at least nine arcs, whose probabilities add up to about 1', () => {
  const { layers, doubt } = PARSER.suggest(bare(CROSSING))
  expect(layers.dependencies?.arcs).toHaveLength(5)
  layers.dependencies?.arcs?.forEach((arcs, word) => {
    expect([...new Set(arcs.map(({ head }) => head))].sort()).toEqual([0, 1, 2, 3, 4, 5].toSpliced(word + 1, 1))
    expect(arcs.length).toBeGreaterThanOrEqual(9)
    expect(arcs.every(({ head, relation }) => (head === 0) === (relation === 'root'))).toBe(true)
    expect(arcs.reduce((sum, { probability }) => sum + probability, 0)).toBeCloseTo(1, 1)
  })
  expect(doubt).toBeGreaterThan(0)
  expect(doubt).toBeLessThan(0.5)
})

test('any pins that a tree can have are kept, and the rest makes one tree around them', () => {
  const [, long] = toyTreebank(2).map(bare)
  const pins = fc.array(fc.tuple(fc.nat(6), fc.nat(6)), { maxLength: 6 })
  fc.assert(
    fc.property(pins, (pairs) => {
      // A head to the left can make no cycle.
      const given = pairs.reduce(
        (one, [word, head]) => (word ? pinned(one, word, 1 + (head % word), 'new') : one),
        long,
      )
      const { tokens } = PARSER.suggest(given).sentence
      expect(isTree(tokens.map((token) => arcOf(token)?.head ?? -1))).toBe(true)
      given.tokens.forEach((token, word) => arcOf(token) && expect(tokens[word]).toBe(token))
    }),
    { seed: 1, numRuns: 40 },
  )
})

test('a pinned word is offered what it would get without its pin', () => {
  const { layers } = PARSER.suggest(pinned(bare(CROSSING), 0, 3, 'obj'))
  expect(layers.dependencies?.arcs?.[0][0]).toMatchObject({ head: 2, relation: 'det' })
})

test('from nothing it suggests nothing, and then learns each sentence with the project’s own relations', () => {
  const sud = parsedSentence('it/PRON/2/subj is/AUX/0/root hunting/VERB/2/comp:aux at/ADP/3/mod night/NOUN/4/comp:obj')
  const learner = new Learner(setupWith('root subj comp:aux comp:obj mod'), undefined, [], LAYERS)
  const given = bare(sud)
  expect(learner.suggest(given).sentence).toBe(given)
  learner.learn(sud)
  expect(arcsOf(learner.annotate(given))).toEqual(arcsOf(sud))
})

test('a trained parser learns a new analysis from one sentence', () => {
  const learner = new Learner(SETUP, loadModel(saveModel(MODEL), 'toy'), [], LAYERS)
  const changed = parsedSentence('it/PRON/2/nsubj sleeps/VERB/0/root at/ADP/2/mod noon/NOUN/3/pobj')
  learner.learn(changed)
  expect(arcsOf(learner.annotate(bare(changed)))).toEqual(arcsOf(changed))
})

test('only the project’s relations are suggested, and a subtype that it lacks counts for the plain relation', () => {
  const learner = new Learner(setupWith('root det nsubj acl'), loadModel(saveModel(MODEL), 'toy'), [], LAYERS)
  const { sentence, layers } = learner.suggest(bare(CROSSING))
  expect(arcsOf(sentence).at(-1)).toBe('2 acl')
  const offered = new Set(layers.dependencies?.arcs?.flat().map(({ relation }) => relation))
  expect([...offered].sort()).toEqual(['acl', 'det', 'nsubj', 'root'])
})

test('a renamed relation is suggested under its new name', () => {
  const setup = {
    ...setupWith('root det subj acl:relcl'),
    tagset: { ...UPOS, renamed: { dependencies: [['nsubj', 'subj'] as const] } },
  }
  const learner = new Learner(setup, loadModel(saveModel(MODEL), 'toy'), [], LAYERS)
  expect(arcsOf(learner.suggest(bare(CROSSING)).sentence)).toEqual([
    '2 det',
    '3 subj',
    '0 root',
    '5 subj',
    '2 acl:relcl',
  ])
})
