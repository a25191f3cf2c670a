import { expect, test } from 'vitest'
import { Random } from '../../../../core/base/random'
import { randomSequences, trainedOn } from '../../../../core/ml/automata/testing'
import { commonestArcs, layOut } from './layout'

const arcsOf = (kind, seed) => trainedOn(kind, randomSequences(new Random(seed), 12, 5, 7)).graph().arcs

test.each(['bigram', 'ecgi'])(
  'in the drawing of a %s automaton, nothing overlaps and every arc joins its states',
  (kind) => {
    for (let seed = 1; seed <= 10; seed++) {
      const { states, routes } = layOut(arcsOf(kind, seed))
      for (const { arc, spots } of routes) {
        expect(spots[0]).toBe(states.get(arc.from))
        expect(spots.at(-1)).toBe(states.get(arc.to))
        if (kind === 'ecgi') expect(spots[0].column).toBeLessThan(spots[1].column)
      }
      const spots = [...new Set(routes.flatMap((route) => route.spots))]
      const overlaps = (a, b) =>
        a !== b && a.column === b.column && Math.abs(a.y - b.y) < (a.height + b.height) / 2 - 1e-6
      expect(spots.filter((a) => spots.some((b) => overlaps(a, b)))).toEqual([])
    }
  },
)

test('the commonest arcs of an ECGI automaton are drawn as whole paths', () => {
  const all = arcsOf('ecgi', 1)
  const arcs = commonestArcs(all, 8)
  expect(arcs.length).toBeLessThan(all.length)
  expect(arcs[0].count).toBe(Math.max(...all.map(({ count }) => count)))
  const [sources, targets] = [new Set(arcs.map(({ from }) => from)), new Set(arcs.map(({ to }) => to))]
  expect([...sources].filter((state) => !targets.has(state))).toEqual([0])
  expect([...targets].filter((state) => !sources.has(state))).toEqual([1])
})
