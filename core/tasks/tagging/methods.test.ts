import { describe, expect, test } from 'vitest'
import { sumOf } from '../../base/maps'
import { tagsOf, wordsOf } from '../../corpus/sentence'
import { sentenceOf } from '../../corpus/testing'
import { copyComponent, findMethod, trainComponent } from '../../pipeline/components'
import { approvedOf, EMPTY_SETUP, TRAINING_SENTENCES } from '../../pipeline/testing'
import { dictionaryOf, readDictionary, TAG_DICTIONARY, writeDictionary } from './lexical/dictionary'
import { LexicalModel, UNKNOWN_WORD_MODELS } from './lexical/lexical-model'
import { closedTags } from './lexical/word-lists'
import { isInspectable } from './markov/inspection'

const setupFor = (method, options = {}, rest = {}) => ({
  ...EMPTY_SETUP,
  methods: { tag: { method, options } },
  ...rest,
})
const train = (method, options = {}, sentences = TRAINING_SENTENCES, rest = {}) =>
  trainComponent('tag', setupFor(method, options, rest), sentences).trained
const withDictionary = (text) => ({ resources: { [TAG_DICTIONARY]: { text } } })
const times = (count, ...lines) => Array.from({ length: count }, () => lines.map(approvedOf)).flat()

describe.each([
  ['lex', {}],
  ['hmm', {}],
  ['hmm', { order: 3, specialize: 'the,hunt', beam: 0 }],
  ['ecgi', { smoothing: 'bdfp', specialize: 'errors' }],
  ['vote', {}],
  ['vote', { members: 'lex + hmm + ecgi', rule: 'majority' }],
])('%s %o', (method, options) => {
  const words = ['the', 'fox', 'fears', 'fowls', '.']

  test('tags a new sentence, with probabilities', () => {
    const tagger = train(method, options)
    const { tags, candidates } = tagger.analyse(words)
    expect(tags).toEqual(['DT', 'NN', 'VBZ', 'NNS', '.'])
    expect(tagger.tag(words)).toEqual(tags)
    for (const list of candidates) expect(sumOf(list.map(({ probability }) => probability))).toBeCloseTo(1, 1)
    expect(tagger.analyse([])).toEqual({ tags: [], candidates: [] })
  })

  test('honours pins, new tags and lists of allowed tags', () => {
    const { tags, candidates } = train(method, options).analyse(words, ['NEW', ['JJ', 'VBP']])
    expect(tags[0]).toBe('NEW')
    expect(['JJ', 'VBP']).toContain(tags[1])
    expect(candidates[0][0].tag).toBe('DT')
    expect(candidates[1].every(({ tag }) => tag === 'JJ' || tag === 'VBP')).toBe(true)
  })

  test('starts from no sentences, and learns one at a time', () => {
    const tagger = train(method, options, [])
    expect(tagger.tag(['a', 'b'], ['X'])[0]).toBe('X')
    expect(tagger.analyse(['a']).tags).toEqual([''])
    const lesson = approvedOf('__proto__/A constructor/B')
    tagger.learn?.(lesson, [])
    expect(tagger.tag(wordsOf(lesson))).toEqual(tagsOf(lesson))
    const tagset = { ...EMPTY_SETUP.tagset, tags: [{ name: 'N' }] }
    expect(train(method, options, [], { tagset }).tag(['a'])).toEqual(['N'])
  })

  test('is the same after saving, carries on from a starter, and refuses damaged data', () => {
    const part = trainComponent('tag', setupFor(method, options), TRAINING_SENTENCES)
    const copy = copyComponent('tag', part)
    const [before, after] = [part, copy].map(({ trained }) => trained.analyse(words).candidates[3][0])
    expect(after).toEqual({ tag: before.tag, probability: expect.closeTo(before.probability, 2) })
    const { trained } = trainComponent('tag', setupFor(method, options), times(3, 'hush/UH ./.'), undefined, copy)
    expect([trained.tag(['hush', '.'])[0], trained.tag(words)[0]]).toEqual(['UH', 'DT'])
    expect(() => findMethod('tag', method).load({ json: { options: {} } })).toThrow()
  })
})

test('context settles an ambiguous word, which the baseline cannot', () => {
  const sentences = [
    ['the', 'hunt', 'ends'],
    ['owls', 'hunt', 'voles'],
  ]
  const second = (method) => sentences.map((words) => train(method).tag(words)[1])
  expect(second('hmm')).toEqual(['NN', 'VBP'])
  expect(new Set(second('lex')).size).toBe(1)
})

test.each(['frequent', 'closed', 'errors', 'to,at'])(
  'specialize=%s tells apart words that share a tag',
  (specialize) => {
    const sentences = times(21, 'to/P run/V', 'at/P run/N')
    const both = (tagger) => ['to', 'at'].map((first) => tagger.tag([first, 'run'])[1])
    const tagger = train('hmm', { specialize }, sentences)
    expect(new Set(both(train('hmm', {}, sentences))).size).toBe(1)
    // The word that is mistagged is “run”, and it alone is specialised for that.
    if (specialize === 'errors') expect(isInspectable(tagger) && [...tagger.specialised]).toEqual(['run'])
    else expect(both(tagger)).toEqual(['V', 'N'])
  },
)

test('closed classes are inferred where the tagset marks none', () => {
  const sentences = Array.from({ length: 30 }, (_, index) => approvedOf(`the/D noun${index}/N`))
  expect([...closedTags(sentences, EMPTY_SETUP.tagset)]).toEqual(['D'])
})

test('a mistyped criterion or member says what is valid', () => {
  expect(() => train('hmm', { specialize: 'frecuent' })).toThrow('one of none, frequent, closed, errors')
  expect(() => train('vote', { members: 'hmm + brill' })).toThrow('crf, hmm, ecgi, lex')
  expect(() => train('vote', { members: 'hmm depth=3' })).toThrow('its options are order')
})

test.each(UNKNOWN_WORD_MODELS)('with unknown=%s, a word’s tags add up to 1', (unknown) => {
  const lexicon = new LexicalModel(unknown)
  for (const { tokens } of TRAINING_SENTENCES) for (const { form, tag } of tokens) lexicon.add(form, tag?.value ?? '')
  for (const word of ['hunt', 'Owls', 'stoats', '42'])
    for (const allowed of [undefined, ['NN', 'VBP'], ['NN', 'NEW']])
      expect(sumOf(lexicon.tagsFor(word, true, allowed).values())).toBeCloseTo(1, 9)
})

test('unknown words go by ending, capital and ambiguity class', () => {
  const sentences = times(
    1,
    'x/X slowly/R gladly/R madly/R Ana/P Eva/P Leo/P cat/N dog/N hen/N pig/N fly/V fly/V fly/V fly/N',
  )
  expect(train('lex', {}, sentences).tag(['x', 'sadly', 'Max', 'cow'])).toEqual(['X', 'R', 'P', 'N'])
  expect(train('lex', { unknown: 'rare' }, sentences).tag(['sadly'])).toEqual(['N'])
  expect(train('lex', { unknown: 'class' }, sentences, withDictionary('swim N V')).tag(['swim'])).toEqual(['V'])
})

test('a dictionary is read as it was written, and faults name their line', () => {
  const dictionary = dictionaryOf([approvedOf('#/SYM can/MD can/NN')], new Map([['New York', ['NNP']]]))
  expect(readDictionary(`# a comment\n${writeDictionary(dictionary)}`)).toEqual({ dictionary, faults: [] })
  expect(readDictionary('can MD\n\nowl').faults.map(({ line }) => line)).toEqual([3])
})

test('Baum-Welch learns from a dictionary and untagged text alone', () => {
  const text = ['the owl hunts', 'the fox sleeps', 'the owl sleeps', 'the fish hunts', 'the fox fish'].map((line) =>
    sentenceOf(line),
  )
  const dictionary = withDictionary('the D\nowl N\nfox N\nhunts V\nsleeps V\nfish V N\nswim V N')
  const tagger = train('hmm', { 'baum-welch': 5 }, text, dictionary)
  expect(tagger.tag(['the', 'swim', 'swim'])).toEqual(['D', 'N', 'V'])
  expect(() => train('hmm', { 'baum-welch': 5 }, text)).toThrow('tag-dictionary')
})
