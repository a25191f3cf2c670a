import { expect, test } from 'vitest'
import { rankLabels } from './rank-labels'

const labels = [
  { name: 'NN', meaning: { en: 'singular noun', es: 'nombre singular' } },
  { name: 'NNS', meaning: { en: 'plural noun', es: 'nombre plural' } },
  { name: 'CD', meaning: { en: 'number', es: 'número' } },
  { name: 'VB', meaning: { en: 'verb', es: 'verbo' } },
]
const candidates = [
  { tag: 'NNS', probability: 0.7 },
  { tag: 'VB', probability: 0.3 },
]
const names = (query) => rankLabels(labels, query, candidates).map(({ name }) => name)

test('with nothing typed, candidates come first and the other tags keep their order', () => {
  expect(names('')).toEqual(['NNS', 'VB', 'NN', 'CD'])
})

test('a whole name beats a likelier tag that only starts with it', () => {
  expect(names('n')).toEqual(['NNS', 'NN', 'CD'])
  expect(names('nn')).toEqual(['NN', 'NNS'])
})

test('the starts of a meaning’s words match, in either language and without accents', () => {
  expect(names('noun sing')).toEqual(['NN'])
  expect(names('numero')).toEqual(['CD'])
  expect(names('oun')).toEqual([])
})
