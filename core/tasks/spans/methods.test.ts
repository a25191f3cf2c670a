import { describe, expect, test } from 'vitest'
import { tagsOf, wordsOf } from '../../corpus/sentence'
import { lineOf, sentenceOf } from '../../corpus/testing'
import { copyComponent, findMethod, trainComponent } from '../../pipeline/components'
import { Learner } from '../../pipeline/learner'
import { approvedOf, EMPTY_SETUP, TRAINING_SENTENCES } from '../../pipeline/testing'
import { Matcher } from './rules/matcher'
import { extractRules, prune, scoreRules } from './rules/pruning'
import { CHUNK_RULES, readRules, writeRule, writeRules } from './rules/text'

const setupFor = (method, options = {}) => ({ ...EMPTY_SETUP, methods: { chunk: { method, options } } })
const train = (method, options = {}, sentences = TRAINING_SENTENCES) =>
  trainComponent('chunk', setupFor(method, options), sentences)
const span = (label, start, end) => ({ label, start, end })
const rulesOf = (text) => readRules(text).rules

const GOLD = approvedOf('[NP the/DT fox/NN] [VP sees/VBZ] [NP a/DT vole/NN] ./.')
const [WORDS, TAGS] = [wordsOf(GOLD), tagsOf(GOLD)]
const CHUNKS = [span('NP', 0, 2), span('VP', 2, 3), span('NP', 3, 5)]

describe.each([
  ['integrated', {}],
  ['integrated', { decode: 'path', specialize: 'the,fox' }],
  ['integrated', { outer: 'ecgi' }],
  ['integrated', { inner: 'ecgi', specialize: 'the,a' }],
  ['integrated', { outer: 'ecgi', inner: 'ecgi', specialize: 'errors' }],
  ['rules', {}],
  ['rules', { lexicalize: 'whf' }],
])('%s %o', (method, options) => {
  test('chunks after a tagger, and is the same after saving', () => {
    const part = train(method, options)
    expect(part.trained.chunk(WORDS, TAGS)).toEqual(CHUNKS)
    const scored = part.trained.analyse(WORDS, TAGS)
    expect(scored.every(({ probability = 0 }) => probability > 0.5 && probability <= 1)).toBe(true)
    expect(copyComponent('chunk', part).trained.analyse(WORDS, TAGS)).toEqual(
      scored.map((chunk) => ({ ...chunk, probability: expect.closeTo(chunk.probability ?? 0, 6) })),
    )
    expect(() => findMethod('chunk', method).load({ json: { rules: [{}] } })).toThrow()
  })

  test('honours pins, even with a new label', () => {
    const pins = { chunks: [span('NP', 0, 1), span('NEW', 2, 4)], outside: [4] }
    for (const sentences of [TRAINING_SENTENCES, []]) {
      const chunks = train(method, options, sentences).trained.chunk(WORDS, TAGS, pins)
      expect(chunks.filter(({ start }) => start !== 1)).toEqual(pins.chunks)
    }
  })
})

test('the integrated model tags and chunks in one pass, so a chunk pin changes a tag', () => {
  const setup = setupFor('integrated')
  const learner = new Learner(setup, { ...setup, parts: { chunk: train('integrated') } })
  expect(lineOf(learner.annotate(sentenceOf(WORDS.join(' '))))).toBe(lineOf(GOLD))
  expect(lineOf(learner.suggest(sentenceOf('owls [VP! hunt] .')).sentence)).toContain('hunt/VBP')
  expect(lineOf(learner.suggest(sentenceOf('owls [NP! hunt] .')).sentence)).toContain('hunt/NN')
  expect(train('integrated', { joint: false }).trained.joint).toBeUndefined()
})

test('a chunk’s probability is the share of all analyses that have it', () => {
  const { trained } = train(
    'integrated',
    { beam: 0 },
    ['[A x/T] [A x/T]', '[A x/T x/T]', '[A x/T x/T]'].map(approvedOf),
  )
  const [whole] = trained.analyse(['x', 'x'], ['T', 'T'])
  expect(whole).toMatchObject(span('A', 0, 2))
  expect(whole.probability).toBeGreaterThan(0.5)
  expect(whole.probability).toBeLessThan(0.95)
  const [pinned] = trained.analyse(['x', 'x'], ['T', 'T'], { chunks: [span('A', 0, 2)], outside: [] })
  expect(pinned.probability).toBeCloseTo(1)
})

test('a chunk that is more likely wrong than right is left out, except on the best path', () => {
  const sentences = [...'AAAABBBCCCDDDEEE'].map((label) => approvedOf(`[${label} x/T]`))
  const chunks = (decode) => train('integrated', { decode }, sentences).trained.chunk(['x'], ['T'])
  expect([chunks('path'), chunks('words')]).toEqual([[span('A', 0, 1)], []])
})

test('the longest rule wins, then the one that names more words, then the first', () => {
  const matcher = new Matcher(rulesOf('A -> DT\nB -> DT NN\nC -> DT NN\nD -> a/DT NN'))
  expect(matcher.match(WORDS, TAGS).map(({ label }) => label)).toEqual(['B', 'D'])
})

test('a run of tags gives one rule with its commonest label, and one more if it names a word', () => {
  const sentences = ['[PP of/IN]', '[PP in/IN]', '[SBAR if/IN]'].map(approvedOf)
  expect(extractRules(sentences, new Set(['if'])).map(writeRule)).toEqual(['PP -> IN', 'SBAR -> if/IN'])
})

test('only the first rule to break a chunk is blamed', () => {
  const { scored } = scoreRules(rulesOf('NP -> DT\nNP -> NN\nVP -> VBZ\nX -> .'), [GOLD])
  expect(scored.map(({ right, wrong, blamed }) => [right, wrong, blamed])).toEqual([
    [0, 2, 2],
    [0, 2, 0],
    [1, 0, 0],
    [0, 1, 1],
  ])
})

test('pruning goes on until a round removes no more than m rules', () => {
  const initial = rulesOf('X -> DT NN VBZ DT\nY -> DT NN VBZ\nNP -> DT NN\nVP -> VBZ')
  const [all, one] = [0, 1].map((stop) => prune(initial, [GOLD], { threshold: 0, stop }))
  expect(all.rules.map(writeRule)).toEqual(['NP -> DT NN', 'VP -> VBZ'])
  expect(all.rounds).toEqual([
    { rules: 4, f1: 0 },
    { rules: 3, f1: 40 },
    { rules: 2, f1: 100 },
  ])
  expect(one.rules).toHaveLength(3)
})

test.each(['wcc', 'wch', 'whf', 'wte'])('lexicalize=%s tells apart words that share a tag', (lexicalize) => {
  const sentences = Array(120).fill(['[PP of/IN]', '[SBAR if/IN]'].map(approvedOf)).flat()
  const { trained } = train('rules', { lexicalize }, sentences)
  expect(trained.chunk(['of', 'if'], ['IN', 'IN']).map(({ label }) => label)).toEqual(['PP', 'SBAR'])
})

test('rules are read as they were written, and edited ones replace the learned', () => {
  const rules = [{ label: 'NP', items: [{ tag: '#' }, { tag: 'A/B', word: '1/2 \\' }] }]
  expect(readRules(`# a comment\n${writeRules(rules)}`)).toEqual({ rules, faults: [] })
  expect(readRules('NP DT\nNP ->\nNP -> a/b/c\nNP → NN # fine').faults.map(({ line }) => line)).toEqual([1, 2, 3])
  const part = train('rules')
  part.trained.setResources?.({ ...EMPTY_SETUP, resources: { [CHUNK_RULES]: { text: 'V -> Sees/VBZ DT' } } })
  expect(copyComponent('chunk', part).trained.chunk(WORDS, TAGS)).toEqual([span('V', 2, 4)])
})
