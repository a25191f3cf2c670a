import { expect, test } from 'vitest'
import { readCorpus } from '../io/formats/read'
import { evaluate } from './evaluate'

const corpusOf = (...rows: string[]) =>
  readCorpus(rows.map((row, at) => `${at + 1} ${row} _ _\n`.replaceAll(' ', '\t')).join('') + '\n', {
    file: 'a.conllu',
  }).sentences

const GOLD = corpusOf(
  'Her her PRON PRP$ Poss=Yes|PronType=Prs 2 nmod:poss',
  'owl _ NOUN NN Number=Sing|Typo=Yes 3 nsubj',
  'hunts hunt VERB VBZ Tense=Pres 0 root',
  'voles vole NOUN NNS Number=Plur 3 obj',
  '. . PUNCT . _ 3 punct',
)

test('subtypes, the order of features, features that are not universal and missing gold lemmas cost nothing', () => {
  const predicted = corpusOf(
    'Her she PRON PRP PronType=Prs|Poss=Yes 2 nmod',
    'owl owls NOUN NNS Number=Sing 3 nsubj:pass',
    'hunts hunt VERB VBP _ 0 root',
    'voles vole ADJ JJ Number=Plur 3 obl',
    '. . PUNCT . Number=Sing 4 punct',
  )
  const scores = Object.entries(evaluate(GOLD, predicted).attachment ?? {}).map(([key, { accuracy }]) => [
    key,
    accuracy,
  ])
  expect(Object.fromEntries(scores)).toEqual({ uas: 80, las: 60, upos: 80, xpos: 20, ufeats: 60, lemmas: 80 })
})

test('there are no attachment scores unless both corpora have heads', () => {
  const tagged = corpusOf(...['Her', 'owl', 'hunts', 'voles', '.'].map((form) => `${form} _ X _ _ _ _`))
  expect(evaluate(GOLD, tagged)).not.toHaveProperty('attachment')
  expect(evaluate(tagged, GOLD)).not.toHaveProperty('attachment')
})
