import { expect, test } from 'vitest'
import { featureChanges, withFeatureChange } from './single-features'

const evidence = {
  bundle: 'Gender=Masc|Number=Sing',
  candidates: [
    { tag: 'Gender=Masc|Number=Sing', probability: 0.5 },
    { tag: 'Gender=Fem|Number=Sing', probability: 0.25 },
    { tag: 'Gender=Fem|Number=Plur', probability: 0.25 },
  ],
  counts: new Map([['Gender=Com', 3]]),
}
const names = (typed: string) => featureChanges(typed, evidence).map(({ name }) => name)

test('single features are ranked by the bundles that hold them, and then by the project’s use', () => {
  expect(featureChanges('+', evidence).slice(0, 2)).toEqual([
    { name: '+Gender=Fem', probability: 0.5 },
    { name: '+Number=Plur', probability: 0.25 },
  ])
  expect(names('+gen')).toEqual(['+Gender=Fem', '+Gender=Com', '+Case=Gen', '+Gender=Neut'])
  expect(names('+Style=Arch')).toEqual(['+Style=Arch'])
  expect(names('-')).toEqual(['-Gender=Masc', '-Number=Sing'])
})

test('a change keeps UD’s order', () => {
  expect(withFeatureChange('Case=Nom|NumType=Card', '+Number=Plur')).toBe('Case=Nom|Number=Plur|NumType=Card')
  expect(withFeatureChange(evidence.bundle, '+Gender=Fem')).toBe('Gender=Fem|Number=Sing')
  expect(withFeatureChange(evidence.bundle, '-Gender=Masc')).toBe('Number=Sing')
})
