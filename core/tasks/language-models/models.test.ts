import { describe, expect, test } from 'vitest'
import { sumOf } from '../../base/maps'
import { type Sentence, tagsOf, wordsOf } from '../../corpus/sentence'
import { SMOOTHINGS } from '../../ml/automata/ngram-model'
import { TREES } from '../constituency/testing'
import { exportArpa } from './arpa'
import { induceClasses, lexiconOfClasses, lexiconOfTags } from './categories'
import { estimateGrammar, readOffCategoryGrammar } from './category-grammar'
import { compareLanguageModels } from './comparison'
import { fitWeight, grammarModel, hybridModel, LONGEST_PREFIX } from './hybrid'
import { type LanguageModel, perplexity } from './language-model'
import { classModel, ngramModel, trainClassNgrams, trainNgrams } from './ngrams'
import { CATEGORIES, DEFAULT_OPTIONS } from './options'
import { PREFIX_METHODS } from './prefix'
import { surprisalsOf } from './surprisal'
import { divideTexts } from './texts'
import { NgramVocabulary, UNKNOWN } from './vocabulary'

const FORMS = TREES.map(wordsOf)
const HISTORIES = ['', 'the', 'the owl', 'a vole sees the yak', 'the fox in the wood', 'the the', 'owl a fox']
const split = (text: string): string[] => text.split(' ').filter(Boolean)
const raw = (text: string): Sentence => ({ id: text, tokens: split(text).map((form) => ({ form, after: ' ' })) })

describe.each([1, 2])('with the words seen at least %i times', (leastCount) => {
  const vocabulary = new NgramVocabulary(FORMS, leastCount)
  const text = FORMS.map((forms) => vocabulary.encode(forms))
  const classes = induceClasses(text, vocabulary, 'exchange', 4)
  const bigrams = ngramModel(trainNgrams(text, vocabulary.size, 2, 'absolute'))
  const classesOf = (sentence: Sentence): string[] =>
    vocabulary.encode(wordsOf(sentence)).map((word) => classes.names[classes.classOf[word]])

  function expectDistributions(model: LanguageModel, histories = HISTORIES): void {
    for (const history of histories.map((words) => vocabulary.encode(split(words)))) {
      const next = vocabulary.names.map((_, word) => model(word ? [...history, word] : history)[history.length])
      expect(sumOf(next)).toBeCloseTo(1, 9)
      expect(Math.min(...next)).toBeGreaterThan(0)
    }
  }

  test.each(SMOOTHINGS)('word and class n-grams smoothed by %s add up to 1', (smoothing) => {
    expectDistributions(ngramModel(trainNgrams(text, vocabulary.size, 3, smoothing)))
    expectDistributions(classModel(trainClassNgrams(text, classes, 2, smoothing), classes))
  })

  test.each(PREFIX_METHODS)('hybrids by %s add up to 1, also once a sentence has left the grammar', (method) => {
    const tags = lexiconOfTags(text, TREES.map(tagsOf), vocabulary.size)
    const grammars = [
      grammarModel(readOffCategoryGrammar(TREES, tagsOf), tags, method),
      grammarModel(readOffCategoryGrammar(TREES, classesOf), lexiconOfClasses(classes), method),
      grammarModel(
        estimateGrammar(TREES.slice(0, 2).map(tagsOf), () => {}),
        tags,
        method,
      ),
    ]
    for (const grammar of grammars) expectDistributions(hybridModel(bigrams, grammar, 0.3))
    expect(grammars[0](vocabulary.encode(split('the the owl')))).toEqual([expect.any(Number), 0])
    const long = `the owl ${'in the owl '.repeat(LONGEST_PREFIX / 3)}`
    expect(grammars[0](vocabulary.encode(split(long))).length).toBeLessThanOrEqual(LONGEST_PREFIX)
    expectDistributions(hybridModel(bigrams, grammars[0], 0.3), [long])
  })
})

test('perplexity counts the end of each sentence', () => {
  expect(perplexity(() => [1 / 2, 1 / 8], [[2]])).toBeCloseTo(4, 12)
})

test('the fitted weight is the one that the held-out text likes best', () => {
  const [first, second] = [() => [0.5, 0.1, 0.3], () => [0.1, 0.4, 0.2]]
  const heldOut = Array.from({ length: 500 }, () => [2, 3])
  const weights = Array.from({ length: 99 }, (_, at) => (at + 1) / 100)
  const figures = weights.map((weight) => perplexity(hybridModel(first, second, weight), heldOut))
  expect(fitWeight(first, second, heldOut)).toBeCloseTo(weights[figures.indexOf(Math.min(...figures))], 2)
})

/** Reads an ARPA file as other tools do. */
function readArpa(arpa: string): (sentence: readonly string[]) => number[] {
  const rows = arpa.split('\n').flatMap((line) => (line.includes('\t') ? [line.split('\t')] : []))
  for (const [, order, count] of arpa.matchAll(/^ngram (\d)=(\d+)$/gm))
    expect(rows.filter(([, words]) => split(words).length === Number(order))).toHaveLength(Number(count))
  const entries = new Map(rows.map(([log, words, backoff = '0']) => [words, [Number(log), Number(backoff)]]))
  const logOf = (words: string[]): number =>
    entries.get(words.join(' '))?.[0] ?? (entries.get(words.slice(0, -1).join(' '))?.[1] ?? 0) + logOf(words.slice(1))
  return (sentence) => {
    const words = ['<s>', ...sentence, '</s>']
    return words.slice(1).map((_, at) => 10 ** logOf(words.slice(0, at + 2)))
  }
}

describe.each(SMOOTHINGS)('an ARPA file smoothed by %s', (smoothing) => {
  const vocabulary = new NgramVocabulary(FORMS, 2)
  const text = FORMS.map((forms) => vocabulary.encode(forms))
  const tests = [...text, ...HISTORIES.map((words) => vocabulary.encode(split(words)))]
  const near = (figures: readonly number[]): unknown[] => figures.map((figure) => expect.closeTo(figure, 5))

  test.each([1, 2, 4])('gives the probabilities of the model of order %i', (order) => {
    const read = readArpa(exportArpa(FORMS, { ...DEFAULT_OPTIONS, smoothing, order }).arpa)
    const model = ngramModel(trainNgrams(text, vocabulary.size, order, smoothing))
    for (const words of tests) expect(read(words.map((word) => vocabulary.names[word]))).toEqual(near(model(words)))
  })

  test('gives those of a class model, with its list of members', () => {
    const { arpa, members = '' } = exportArpa(FORMS, {
      smoothing,
      order: 2,
      leastCount: 2,
      method: 'brown',
      classes: 3,
    })
    const rows = members.trim().split('\n').map(split)
    const classes = induceClasses(text, vocabulary, 'brown', 3)
    const model = classModel(trainClassNgrams(text, classes, 2, smoothing), classes)
    for (const words of tests) {
      const found = words.map((word) => rows.find((row) => row[2] === vocabulary.names[word]) ?? [])
      const ofClasses = readArpa(arpa)(found.map(([name]) => name))
      expect(ofClasses.map((figure, at) => figure * Number(found[at]?.[1] ?? 1))).toEqual(near(model(words)))
    }
  })
})

test('words cannot be taken for ARPA’s marks or separators', () => {
  const vocabulary = new NgramVocabulary([['<s>', '</s>', '<unk>', 'sin embargo', 'sin_embargo']], 1)
  expect(vocabulary.names).toEqual(['</s>', '<unk>', 'sin_embargo'])
  expect(vocabulary.encode(['</s>', 'sin embargo'])).toEqual([UNKNOWN, 2])
})

describe('the table', () => {
  const options = { ...DEFAULT_OPTIONS, classes: 4, categories: CATEGORIES, prefixes: ['lri'] } as const

  test('fits its weights without looking at the test text', () => {
    const [first, second] = [TREES.slice(0, 1), [raw('owl owl the')]].map(
      (test) => compareLanguageModels({ train: TREES, heldOut: TREES.slice(2), test }, options).rows,
    )
    expect(second.map(({ weight }) => weight)).toEqual(first.map(({ weight }) => weight))
    const outside = [first, second].map((rows) => rows.find(({ id }) => id === 'bigram+lri:tags')?.outside)
    expect(outside).toEqual([0, 1])
  })

  test('needs neither tags nor trees', () => {
    const { rows, trees } = compareLanguageModels(divideTexts(['a b', 'b a b', 'a c', 'a b'].map(raw)), options)
    expect(trees).toBe(0)
    expect(rows.filter(({ id }) => id.startsWith('bigram+lri')).map(({ id }) => id)).toEqual([
      'bigram+lri:exchange',
      'bigram+lri:brown',
    ])
    expect(rows.filter(({ test }) => !Number.isFinite(test))).toEqual([])
  })

  test('keeps its three texts apart, and refuses a corpus too small for that', () => {
    expect(divideTexts(TREES)).toEqual({ train: TREES.slice(0, 4), heldOut: [TREES[4]], test: [TREES[5]] })
    expect(() => divideTexts(TREES.slice(4))).toThrow('needs at least 3 sentences, and has 2')
    expect(() => divideTexts(TREES, { test: [] })).toThrow('no sentences to test on')
  })
})

describe('surprisal', () => {
  const animals = ['owl', 'fox', 'vole', 'hare', 'stoat', 'crow']
  const text = animals.flatMap((first) => animals.map((second) => raw(`the ${first} sees the ${second}`)))
  const typo = raw('the owl sese the fox')

  test('is highest at a typing error', () => {
    const bits = surprisalsOf([typo, ...text])
    expect(bits[0]).toHaveLength(6)
    expect(bits[0][2]).toBeGreaterThan(2 * Math.max(...bits.slice(1).flat()))
  })

  test('is not lowered by the sentence itself, nor by its copies', () => {
    const copies = Array.from({ length: 20 }, () => raw('The owl sese the fox'))
    expect(surprisalsOf([typo, ...copies, ...text])[0]).toEqual(surprisalsOf([typo, ...text])[0])
  })

  test('has a figure for a lone sentence', () => {
    expect(surprisalsOf([typo])[0].every(Number.isFinite)).toBe(true)
    expect(surprisalsOf([])).toEqual([])
  })
})
