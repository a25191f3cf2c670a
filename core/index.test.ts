import { expect, test } from 'vitest'
import * as library from '.'

const { convert, evaluate, InputError, loadModel, readCorpus, train, writeCorpus } = library
const TREES = '(S (NP (NNS Owls)) (VP (VBP hunt)) (. .))\n(S (NP (NNS Voles)) (VP (VBP hide)) (. .))\n'

test('every released export is still there, and no other has slipped out', () => {
  const names = ['InputError', 'convert', 'evaluate', 'loadModel', 'readCorpus', 'train', 'writeCorpus']
  expect(Object.keys(library).sort()).toEqual(names)
})

test('models are trained, saved, joined and scored', () => {
  const gold = readCorpus(TREES)
  const [tagger, parser] = ['tag', 'parse'].map((task) => train(gold, { task }).save())
  const predicted = loadModel(tagger, parser).annotate('Owls hunt. Voles hide.')
  expect(predicted[0]).toEqual({ words: ['Owls', 'hunt', '.'], tags: ['NNS', 'VBP', '.'], tree: TREES.split('\n')[0] })
  expect(evaluate(gold, predicted)).toMatchObject({ tags: 100, brackets: { precision: 100, recall: 100, f1: 100 } })
  expect(loadModel(tagger).annotate(' ')).toEqual([])
  expect(writeCorpus(loadModel(tagger).annotate([{ words: ['Voles', 'hunt'] }]), 'tagged')).toBe('Voles/NNS hunt/VBP\n')
})

test('converting keeps what a sentence has no place for', () => {
  const conllu = '# sent_id = a\n# text = Owls\n1\tOwls\towl\tNOUN\tNNS\tNumber=Plur\t0\troot\t_\t_\n\n'
  expect(convert(new TextEncoder().encode(conllu), 'conllu')).toBe(conllu)
})

test('bad input is an InputError with its place', () => {
  expect(() => readCorpus('(S (NP', { file: 'a.mrg' })).toThrow(/^a\.mrg:1: /)
  expect(() => writeCorpus([{ words: ['a'] }, { words: ['b'], tags: [] }], 'conll')).toThrow(/^<sentences>:2: /)
  expect(() => loadModel(new Uint8Array(3))).toThrow(InputError)
  expect(() => train([{ words: ['a'] }], { task: 'tag' })).toThrow('nothing to learn from')
})
