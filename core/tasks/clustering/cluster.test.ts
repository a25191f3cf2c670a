import fc from 'fast-check'
import { expect, test } from 'vitest'
import { lineOf, sentenceOf } from '../../corpus/testing'
import { Learner } from '../../pipeline/learner'
import { loadModel, saveModel } from '../../pipeline/model'
import { EMPTY_SETUP } from '../../pipeline/testing'
import { countBigrams } from './bigrams'
import { MergeCosts } from './brown'
import { checkPairs } from './class-lists'
import { cluster } from './cluster'

/** The mutual information of adjacent classes, straight from its definition. */
function information(sentences, classOf) {
  const pairs = sentences.flatMap((words) => {
    const classes = ['edge', ...words.map(classOf), 'edge']
    return classes.slice(1).map((right, index) => [classes[index], right])
  })
  const share = (wanted) => pairs.filter(wanted).length / pairs.length
  const bits = ([a, b]) =>
    Math.log2(share(([x, y]) => x === a && y === b) / share(([x]) => x === a) / share(([, y]) => y === b))
  return pairs.reduce((sum, pair) => sum + bits(pair), 0) / pairs.length
}

const texts = fc.array(fc.array(fc.constantFrom(...'abcdefg'), { minLength: 1, maxLength: 8 }), {
  minLength: 1,
  maxLength: 6,
})
const holds = (property) => fc.assert(property, { seed: 1, numRuns: 40 })

test('each merge is the one that brute force finds to lose least', () =>
  holds(
    fc.property(texts, (text) => {
      const bigrams = countBigrams(text)
      const { length } = bigrams.words
      const merges = new MergeCosts(bigrams, Int32Array.from(bigrams.counts.keys()), length + 1, length)
      let classes = [...bigrams.words.keys()]
      const merged = (a, b) => classes.map((one) => (one === b ? a : one))
      const score = (numbers) => information(text, (word) => numbers[bigrams.words.indexOf(word)])
      while (new Set(classes).size > 1) {
        const left = [...new Set(classes)]
        const most = Math.max(...left.flatMap((a) => left.filter((b) => b > a).map((b) => score(merged(a, b)))))
        const [kept, gone] = merges.best()
        merges.merge(kept, gone)
        classes = merged(kept, gone)
        expect(score(classes)).toBeCloseTo(most, 9)
        expect(merges.information()).toBeCloseTo(most, 9)
      }
    }),
  ))

test('with one word too many, merging gives the best classes of all', () =>
  holds(
    fc.property(texts, (text) => {
      const words = [...new Set(text.flat())]
      fc.pre(words.length > 1)
      const options = words.flatMap((a, at) =>
        words.slice(at + 1).map((b) => information(text, (w) => (w === b ? a : w))),
      )
      expect(cluster(text, 'brown', words.length - 1).information).toBeCloseTo(Math.max(...options), 9)
    }),
  ))

test('after the exchange, no single move helps', () =>
  holds(
    fc.property(texts, (text) => {
      const { classOf, information: reported } = cluster(text, 'exchange', 3)
      expect(reported).toBeCloseTo(
        information(text, (word) => classOf.get(word)),
        9,
      )
      for (const moved of classOf.keys())
        for (const target of new Set(classOf.values()))
          expect(information(text, (word) => (word === moved ? target : classOf.get(word)))).toBeLessThan(
            reported + 1e-7,
          )
    }),
  ))

test.each(['brown', 'exchange'])('%s gives every word a class, and the paths make a binary tree', (method) =>
  holds(
    fc.property(texts, fc.integer({ min: 1, max: 9 }), (text, count) => {
      const { classOf, information: reported } = cluster(text, method, count)
      const paths = [...new Set(classOf.values())]
      expect([...classOf.keys()].sort()).toEqual([...new Set(text.flat())].sort())
      expect(paths).toHaveLength(Math.min(count, classOf.size))
      expect(paths.reduce((sum, path) => sum + 2 ** (1 - path.length), 0)).toBe(1)
      expect(reported).toBeCloseTo(
        information(text, (word) => classOf.get(word)),
        9,
      )
    }),
  ),
)

test('words that keep the same company share a class', () => {
  const text = ['the', 'a'].flatMap((one) =>
    ['owl', 'fox'].flatMap((two) => ['hunts', 'hides'].map((three) => [one, two, three])),
  )
  for (const method of ['brown', 'exchange']) {
    const { classOf } = cluster(text, method, 3)
    expect(['the', 'owl', 'hunts'].map((word) => classOf.get(word))).toEqual(
      ['a', 'fox', 'hides'].map((word) => classOf.get(word)),
    )
  }
})

test('a tag given to a class is suggested for all its words, also by the saved model', () => {
  const resources = {
    'word-classes': { text: 'the\t10\nowl\t110\nfox\t110\nruns\t111\n' },
    'class-tags': { text: '10\tD\n110\tN\n111\tV' },
  }
  const model = loadModel(saveModel(new Learner({ ...EMPTY_SETUP, resources }).model), 'saved')
  expect(lineOf(new Learner(model, model).annotate(sentenceOf('The fox runs')))).toBe('The/D fox/N runs/V')
})

test('a list’s faults have their lines', () => {
  expect(checkPairs('owl\t1\n\nfox 1\n').map(({ line }) => line)).toEqual([3])
})
