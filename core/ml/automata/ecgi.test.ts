import { expect, test } from 'vitest'
import { Random } from '../../base/random'
import { align } from './alignment'
import { FINAL_STATE, type Graph, INITIAL_STATE } from './automaton'
import { Ecgi } from './ecgi'
import { randomSequences } from './testing'

function accepts({ symbols, arcs }: Graph, sample: number[]) {
  const after = (states: number[]) => arcs.filter(({ from }) => states.includes(from)).map(({ to }) => to)
  const ends = sample.reduce((states, symbol) => after(states).filter((to) => symbols[to] === symbol), [INITIAL_STATE])
  return after(ends).includes(FINAL_STATE)
}

/** The fewest new arcs, from a plain table over states and positions. */
function cheapest({ symbols, arcs }: Graph, sample: number[]) {
  const table = () => symbols.map(() => Array(sample.length + 2).fill(Infinity))
  const [matched, adrift] = [table(), table()]
  matched[INITIAL_STATE][0] = 0
  for (const { from, to } of arcs)
    for (let at = 0; at <= sample.length; at++) {
      adrift[to][at] = Math.min(
        adrift[to][at],
        matched[from][at],
        adrift[from][at],
        (adrift[to][at - 1] ?? Infinity) + 1,
      )
      if (symbols[to] === (sample[at] ?? 0))
        matched[to][at + 1] = Math.min(matched[to][at + 1], matched[from][at], adrift[to][at] + 1)
    }
  return matched[FINAL_STATE][sample.length + 1]
}

test.each([6, 80])(
  'samples of up to %i symbols add the fewest arcs, leave no cycle and are all accepted',
  (longest) => {
    for (let seed = 0; seed < 4; seed++) {
      const samples = randomSequences(new Random(seed), 14, 6, longest)
      const ecgi = new Ecgi()
      ecgi.add(samples[0])
      for (const sample of samples) {
        const before = ecgi.graph()
        const { cost } = align(ecgi, sample)
        ecgi.add(sample)
        expect(cost).toBe(cheapest(before, sample))
        expect(ecgi.graph().arcs.length - before.arcs.length).toBe(cost)
      }
      const graph = ecgi.graph()
      expect(graph.arcs.every(({ from, to }) => from !== FINAL_STATE && (from < to || to === FINAL_STATE))).toBe(true)
      expect(samples.every((sample) => accepts(graph, sample))).toBe(true)
      expect(Ecgi.from(graph).graph()).toEqual(graph)
    }
  },
)

test('it generalises by combining the variants that it has seen', () => {
  const ecgi = new Ecgi()
  for (const sample of [
    [1, 2, 3, 4, 5],
    [1, 6, 3, 4, 5],
    [1, 2, 3, 5],
  ])
    ecgi.add(sample)
  expect(accepts(ecgi.graph(), [1, 6, 3, 5])).toBe(true)
  expect(accepts(ecgi.graph(), [1, 6, 2, 3, 5])).toBe(false)
})

test('a saved automaton with a cycle is refused', () => {
  const arcs = [
    [0, 2],
    [3, 2],
    [2, 3],
    [3, 1],
  ].map(([from, to]) => ({ from, to, count: 1 }))
  expect(() => Ecgi.from({ symbols: [0, 0, 1, 2], arcs })).toThrow('bad arc')
})
