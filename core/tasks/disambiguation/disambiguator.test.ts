import { describe, expect, test } from 'vitest'
import type { Setup } from '../../corpus/project'
import { wordsOf } from '../../corpus/sentence'
import { PENN } from '../../corpus/tagsets'
import { lineOf, sentenceOf } from '../../corpus/testing'
import { Learner } from '../../pipeline/learner'
import { withResource } from '../../pipeline/resources'
import { approvedOf, EMPTY_SETUP, TRAINING_SENTENCES } from '../../pipeline/testing'
import { Disambiguator } from './disambiguator'
import { printCohorts, printUnits, summarise } from './printing'
import { RuleReport } from './report'

const setupWith = (texts: Record<string, string>, setup: Setup = { language: 'en', tagset: PENN }) =>
  Object.entries(texts).reduce((result, [kind, text]) => withResource(result, kind, text), setup)

const READINGS = {
  han: ['haber aux/ind/2a/pl', 'haber aux/ind/3a/pl'],
  ha: ['haber aux/ind/3a/sg'],
  dicho: ['dicho nom/masc/sg', 'dicho v/part'],
  hecho: ['hecho nom/masc/sg', 'hecho v/part'],
  que: ['que rel', 'que sub'],
  the: ['the DT'],
  hunt: ['hunt NN', 'hunt VBP'],
  ends: ['end NNS', 'end VBZ'],
}
const readingsOf = (words) =>
  words.map((word) => READINGS[word].map((pair) => ({ lemma: pair.split(' ')[0], tag: pair.split(' ')[1] })))
const run = (texts, line) =>
  new Disambiguator(setupWith(texts, EMPTY_SETUP)).run(line.split(' '), readingsOf(line.split(' ')))

describe('MPS', () => {
  const THREE = `S1 [ L1, 'EMS', 'aux' ] S2[ L2, 'EMS', 'v', 'MODOV', 'part' ] S3[ L3,
    'EMS', 'sub' ] --> S1+S2+S3 [ L1+L2+L3, 'EMS', 'aux_part_sub' ].\n`
  const TWO = `S1 [L1, 'EMS', 'aux'] S2[L2, 'EMS', 'v', 'MODOV', 'part'] --> S1+S2 [L1+L2, 'EMS', 'aux_part'].\n`

  test('Beltrán’s examples come out as printed', () => {
    expect(printUnits(run({ mps: THREE + TWO }, 'han dicho que ha hecho'))).toBe(
      "'han dicho que'.\n[ 'haber dicho que', 'EMS', 'aux_part_sub' ].\n'ha hecho'.\n[ 'haber hecho', 'EMS', 'aux_part' ].\n",
    )
  })

  test('in the other order, the shorter rule takes the words', () => {
    expect(run({ mps: TWO + THREE }, 'han dicho que').joined.map(({ cohort }) => cohort.form)).toEqual(['han dicho'])
  })

  test('a correspondence changes readings and keeps the words apart', () => {
    const mps = "S1 [L1, 'EMS', 'nom'] S2 ['que', 'EMS', 'rel'] --> S1 S2 ['que', 'EMS', 'relativo']."
    const { cohorts, joined } = run({ mps }, 'hecho que')
    expect(cohorts.map(({ readings }) => readings.map(({ tag }) => tag))).toEqual([
      ['nom/masc/sg', 'v/part'],
      ['relativo'],
    ])
    expect(joined).toEqual([])
  })

  test('a mistake has its line and cause', () => {
    expect(() => withResource(EMPTY_SETUP, 'mps', `${TWO}S1 [L1] --> S1 [L2].`, 'a.mps')).toThrow(
      /a\.mps:2.*L2 is not on the left/,
    )
  })
})

test('each removed reading names its rule', () => {
  expect(printCohorts(run({ constraints: '\nREMOVE (VBP) IF (-1 (DT)) ;' }, 'the hunt'))).toBe(
    '"<the>"\n\t"the" DT\n"<hunt>"\n\t"hunt" NN\n;\t"hunt" VBP CG:2\n',
  )
})

test('the report counts each rule’s hits and misses, and lists what is left', () => {
  const constraints = 'REMOVE (VBP) IF (-1 (DT)) ;\nSELECT (NNS) IF (-1C (NN)) ;'
  const report = new RuleReport(new Disambiguator(setupWith({ constraints })))
  const approved = ['the/DT hunt/NN ends/VBZ', 'the/DT ends/NNS'].map(approvedOf)
  for (const one of [...approved, sentenceOf('the/DT hunt/VBP')]) report.add(one, readingsOf(wordsOf(one)))
  expect(summarise(report)).toMatchObject({
    totals: { words: 7, ambiguousBefore: 4, ambiguousAfter: 1, approved: 5, rightBefore: 5, rightAfter: 4 },
    rules: [
      { rule: 'CG:1', fired: 2, right: 1, wrong: 0 },
      { rule: 'CG:2', fired: 1, right: 0, wrong: 1, mistakes: ['the hunt [ends]'] },
    ],
    ambiguities: [{ tags: 'NNS | VBZ', count: 1, approvedAs: { NNS: 1 }, contexts: [{ before: 'DT', after: '' }] }],
  })
})

describe('before a tagger', () => {
  const dictionary = 'the the DT\nhunt hunt NN hunt VBP\nends end NNS end VBZ'
  const constraints = 'SELECT (VBP) IF (-1 (DT)) ;'
  const tag = (texts, line) => {
    const learner = new Learner(setupWith({ dictionary, ...texts }), undefined, TRAINING_SENTENCES, ['tags'])
    const tagged = lineOf(learner.annotate(sentenceOf(line), ['tags']))
    expect(lineOf(learner.suggest(sentenceOf(line), ['tags']).sentence)).toBe(tagged)
    return tagged
  }

  test('a rule overrides the tagger, unless rules are off', () => {
    expect(tag({ constraints }, 'the hunt')).toBe('the/DT hunt/VBP')
    expect(tag({ constraints, pipeline: 'rules = off' }, 'the hunt')).toBe('the/DT hunt/NN')
  })

  test('a correction overrides a rule, and is context for its neighbours', () => {
    expect(tag({ constraints }, 'the hunt/NN!')).toBe('the/DT hunt/NN!')
    expect(tag({ constraints: 'SELECT (NNS) IF (-1 (JJ)) ;' }, 'the hunt/JJ! ends')).toBe('the/DT hunt/JJ! ends/NNS')
  })

  test('the tagger can be held to the readings, or left out', () => {
    const dictionary = 'stoat stoat VB stoat JJ'
    expect(tag({ dictionary }, 'the stoat hunts')).toContain('stoat/NN')
    expect(tag({ dictionary, pipeline: 'choice = held' }, 'the stoat hunts')).toMatch(/stoat\/(VB|JJ) /)
    expect(tag({ dictionary, pipeline: 'choice = rules' }, 'the stoat hunts')).toContain('stoat/VB ')
  })
})
