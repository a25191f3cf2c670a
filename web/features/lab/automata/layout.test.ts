import { expect, test } from 'vitest'
import { Random } from '../../../../core/base/random'
import { randomSequences, trainedOn } from '../../../../core/ml/automata/testing'
import { commonestArcs, layOut } from './layout'

const arcsOf = (kind, seed) => trainedOn(kind, randomSequences(new Random(seed), 12, 5, 7)).graph().arcs

test.each(['bigram', 'ecgi'])(
  'in the drawing of a %s automaton, nothing overlaps and every arc joins its states',
  (kind) => {
    for (let seed = 1; seed <= 10; seed++) {
      const arcs = arcsOf(kind, seed)
      const { states, routes, width, height } = layOut(arcs, () => 40)
      expect(routes.map(({ arc }) => arc)).toEqual(arcs)
      for (const { arc, points } of routes) {
        expect(points[0]).toBe(states.get(arc.from))
        expect(points.at(-1)).toBe(states.get(arc.to))
        expect(points.every(({ x, y }) => x > 0 && x < width && y > 0 && y < height)).toBe(true)
        if (kind === 'ecgi') expect(points[0].x).toBeLessThan(points[1].x)
      }
      const boxes = [...states.values(), ...routes.filter(({ arc }) => arc.from !== arc.to).map(({ label }) => label)]
      const overlaps = (a, b) =>
        a !== b && Math.abs(a.x - b.x) < (a.width + b.width) / 2 && Math.abs(a.y - b.y) < (a.height + b.height) / 2
      expect(boxes.every((box) => box.width > 0 && box.height > 0)).toBe(true)
      expect(boxes.filter((a) => boxes.some((b) => overlaps(a, b)))).toEqual([])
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
