import fc from 'fast-check'
import { expect, test } from 'vitest'
import { abbreviateFeatures, isMisaligned, splitMorphemes, withFeatures } from './field-values'

test('morphemes are cut at hyphens and clitic signs, and not at full stops', () => {
  expect(splitMorphemes('house-PL.ACC=and')).toEqual(['house-', 'PL.ACC=', 'and'])
  expect(['-', '-ing', 'pre-'].map((value) => splitMorphemes(value).length)).toEqual([1, 1, 1])
  fc.assert(
    fc.property(fc.stringMatching(/^[ab=-]*$/), (value) => splitMorphemes(value).join('') === value),
    { seed: 1 },
  )
})

test('a gloss needs a part for each morpheme', () => {
  expect(['house-PL', 'house.PL', ''].map((gloss) => isMisaligned('ev-ler', gloss))).toEqual([false, true, false])
})

test('features are abbreviated to their values', () => {
  expect(abbreviateFeatures('Number=Sing|Poss=Yes|Typo=No')).toEqual(['Sing', 'Poss', 'Typo=No'])
})

test('typed features replace, join and leave a bundle', () => {
  expect(withFeatures('Case=Nom|Number=Sing', 'NumType=Ord Number=Plur Case=')).toBe('Number=Plur|NumType=Ord')
  expect(withFeatures('Case=Nom', 'Plur')).toBeUndefined()
})
