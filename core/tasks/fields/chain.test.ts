import fc from 'fast-check'
import { expect, test } from 'vitest'
import { sumOf } from '../../base/maps'
import { Random } from '../../base/random'
import { marginalsOf } from './chain'

test('marginals equal sums over every path, with each word’s own pin lifted', () => {
  const check = (sizes, seed) => {
    const random = new Random(seed)
    const numbers = (length) => Array.from({ length }, () => 8 * random.next() - 4)
    const scores = sizes.map(numbers)
    const links = sizes.map(() => numbers(16))
    const transition = (word, from, to) => links[word][4 * from + to]
    const pins = sizes.map((size) => (random.below(3) ? undefined : random.below(size)))
    const paths = scores.reduce((all, row) => all.flatMap((path) => row.map((_, at) => [...path, at])), [[]])
    const weightOf = (path) =>
      Math.exp(sumOf(path.map((at, word) => scores[word][at] + (word && transition(word, path[word - 1], at)))))
    const share = (lifted, holds) => {
      const allowed = paths.filter((path) =>
        pins.every((pin, word) => word === lifted || (pin ?? path[word]) === path[word]),
      )
      return sumOf(allowed.filter(holds).map(weightOf)) / sumOf(allowed.map(weightOf))
    }
    const marginals = marginalsOf({ scores, transition, pins })
    sizes.forEach((size, word) => {
      const single = scores[word].map((_, at) => share(word, (path) => path[word] === at))
      expect(marginals.words[word]).toEqual(single.map((value) => expect.closeTo(value, 9)))
      const pairs = Array.from({ length: word && sizes[word - 1] * size }, (_, at) =>
        share(-1, (path) => path[word - 1] * size + path[word] === at),
      )
      expect(marginals.pairs(word)).toEqual(pairs.map((value) => expect.closeTo(value, 9)))
    })
  }
  const sizes = fc.array(fc.integer({ min: 1, max: 4 }), { maxLength: 5 })
  fc.assert(fc.property(sizes, fc.nat(), check), { seed: 1, numRuns: 60 })
})
