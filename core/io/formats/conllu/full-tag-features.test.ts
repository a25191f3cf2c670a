import { expect, test } from 'vitest'
import { EAGLES_SHORT, PAROLE } from '../../../corpus/tagsets'
import { featuresOfFullTag } from '../../../corpus/tagsets/full-tag-features'
import { sentenceOf } from '../../../corpus/testing'
import { writeCorpus } from '../write'

test.each([
  ['ncfp000', 'Gender=Fem|Number=Plur'],
  ['aq0cs0', 'Number=Sing'],
  ['vmis3p0', 'Mood=Ind|Number=Plur|Person=3|Tense=Past|VerbForm=Fin'],
  ['vmic1s0', 'Mood=Cnd|Number=Sing|Person=1|VerbForm=Fin'],
  ['da0ms0', 'Definite=Def|Gender=Masc|Number=Sing|PronType=Art'],
  ['dp1fsp', 'Gender=Fem|Number=Sing|Number[psor]=Plur|Person=1|Poss=Yes|PronType=Prs'],
  ['sps00', ''],
])('the EAGLES tag %s gives %s', (tag, features) => {
  expect(featuresOfFullTag(EAGLES_SHORT, tag)).toBe(features)
})

test('PAROLE has indefinite articles of its own', () => {
  expect(featuresOfFullTag(PAROLE, 'TIFS0')).toBe('Definite=Ind|Gender=Fem|Number=Sing|PronType=Art')
})

test('FEATS is filled only on request, only from positional tags, and only where it is empty', () => {
  const feats = (sentence, options = {}) =>
    writeCorpus([sentence], 'conllu', options)
      .trim()
      .split('\n')
      .slice(2)
      .map((row) => row.split('\t')[5])
  const { tokens, ...rest } = sentenceOf('aves/ncfp000 nocturnas/aq0fp0')
  const sentence = { ...rest, tokens: tokens.with(1, { ...tokens[1], columns: { feats: 'Typo=Yes' } }) }
  expect(feats(sentence)).toEqual(['_', 'Typo=Yes'])
  expect(feats(sentence, { featuresFromTags: true })).toEqual(['Gender=Fem|Number=Plur', 'Typo=Yes'])
  expect(feats(sentenceOf('ella/PRON'), { featuresFromTags: true })).toEqual(['_'])
})
