import fc from 'fast-check'
import { expect, test } from 'vitest'
import type { Setup } from '../../corpus/project'
import type { Sentence } from '../../corpus/sentence'
import { setTag } from '../../corpus/tag-edits'
import { EAGLES_SHORT } from '../../corpus/tagsets'
import { accepted, sentenceOf } from '../../corpus/testing'
import { Learner } from '../../pipeline/learner'
import { loadModel, saveModel } from '../../pipeline/model'
import { retrain } from '../../pipeline/retrain'
import { analyserFor } from './analyser'
import { compileDictionary } from './dictionary'
import { releaseReading, setFullTag, setLemma } from './edits'
import { LemmaPredictor } from './lemma-predictor'
import { applyRule, ruleBetween } from './lemma-rule'
import { Morphology } from './morphology'
import { withShortTags } from './short-tags'
import { dateLemma, numberLemma } from './spanish-quantities'

const SETUP: Setup = { language: 'es', tagset: EAGLES_SHORT }

/** From `word/full tag/lemma`. */
function goldOf(line: string): Sentence {
  const tokens = line.split(' ').map((piece) => {
    const [form, tag, lemma = form] = piece.split('/')
    return {
      form,
      after: ' ',
      tag: { value: tag, origin: 'person' },
      lemma: { value: lemma, origin: 'person' },
    } as const
  })
  return withShortTags({ id: line, tokens, approved: { tags: 'imported' } })
}

// Model-labelled.
const CORPUS = [
  'Yo/pp1csn00/yo cantaba/vmii1s0/cantar la/da0fs0/el nana/ncfs000',
  'Ella/pp3fs000/él cantaba/vmii3s0/cantar el/da0ms0 canto/ncms000',
  'Ana/np00000 da/vmm02s0/dar las/da0fp0/el gracias/ncfp000/gracia al/spcms gato/ncms000',
  'canto/vmip1s0/cantar 2/z nanas/ncfp000/nana hoy/rg mirando/vmg0000/mirar gatos/ncmp000/gato',
  'Ellas/pp3fp000/él miraban/vmii3p0/mirar el/da0ms0 lunes/w/[lunes] sin/sps00 mirar/vmn0000',
].map(goldOf)
const MODEL = loadModel(saveModel(retrain(SETUP, undefined, Array.from({ length: 20 }, () => CORPUS).flat())), 'test')
const copyOfModel = (): typeof MODEL => retrain(SETUP, MODEL, [])

const shown = ({ tokens }: Sentence): string =>
  tokens.map(({ lemma, fullTag }) => `${lemma?.value}/${fullTag?.value}`).join(' ')
function recovered(line: string, setup = SETUP, { parts } = MODEL): string {
  return parts.morphology ? shown(new LemmaPredictor(setup, parts.morphology.trained).suggest(sentenceOf(line))) : ''
}
const readingsOf = (word: string, setup = SETUP): string[] =>
  analyserFor(setup, MODEL)
    .readings([word])[0]
    .map(({ lemma, tag }) => `${lemma} ${tag}`)

test('a rule leads from any form to its lemma', () => {
  const text = fc.string({ unit: fc.constantFrom('a', 'A', 'İ', 'é', '𐐀', '𐐁', '_'), minLength: 1 })
  fc.assert(
    fc.property(text, text, (form, lemma) => applyRule(ruleBetween(form, lemma), form) === lemma),
    { seed: 1 },
  )
})

test('the short tag picks the reading, and context settles what is left', () => {
  expect(recovered('canto/VMI canto/NC')).toBe('cantar/vmip1s0 canto/ncms000')
  expect(recovered('Yo/PP cantaba/VMI la/DA nana/NC')).toContain('cantar/vmii1s0')
  expect(recovered('Ella/PP cantaba/VMI el/DA canto/NC')).toContain('cantar/vmii3s0')
})

test.each([
  ['Soñaban/VMI', 'soñar/vmii3p0'],
  ['Teruel/NP', 'Teruel/np00000'],
  ['dámelo/VMM', 'dar/vmm02s0'],
  ['mirándote/VMG', 'mirar/vmg0000'],
  ['reírse/VMN', 'reír/vmn0000'],
  ['miraban_de_reojo/VMI', 'mirar_de_reojo/vmii3p0'],
  ['1.250,5/Z', '1250.5/z'],
  ['constructor/RG', 'constructor/rg'],
])('the unknown %s is %s', (word, reading) => {
  expect(recovered(word)).toBe(reading)
})

test('numbers and dates get the lemmas of AnCora', () => {
  expect(['4,5%', '12', 'doce'].map(numberLemma)).toEqual(['4.5/100', '12', undefined])
  expect(dateLemma('lunes_3_de_mayo_de_1999')).toBe('[lunes:03/05/1999:??.??]')
  expect(dateLemma('9.30_horas')).toBe('[??:??/??/??:09.30]')
  expect(dateLemma('de_la')).toBeUndefined()
})

test('the analyser gives every reading, from the lexicon, recognisers and guesser', () => {
  expect(readingsOf('canto')).toEqual(expect.arrayContaining(['canto ncms000', 'cantar vmip1s0']))
  expect(readingsOf('Teruel')).toContain('Teruel np00000')
  expect(readingsOf('3_de_mayo')).toEqual(['[??:03/05/??:??.??] w'])
  expect(readingsOf('a_la_vera_de')[0]).toMatch(/^a_la_vera_de sp/)
  expect(readingsOf('soñaban')[0]).toBe('soñar vmii3p0')
  expect(
    analyserFor(SETUP, MODEL)
      .readings(['dáselas', 'al'])
      .map(([first]) => first.pieces),
  ).toEqual([
    ['da', 'se', 'las'],
    ['a', 'el'],
  ])
})

test('an imperative with clitics is known from the present tense, if its accent is right', () => {
  const setup = { ...SETUP, resources: { dictionary: { text: 'toma tomar VMIP3S0\ntomen tomar VMSP3P0' } } }
  expect(['tómate', 'tómenselo', 'hazlo'].flatMap((word) => readingsOf(word, setup))).toEqual([
    'tomar vmm02s0',
    'tomar vmm03p0',
    'hacer vmm02s0',
  ])
  expect(readingsOf('tomate', setup)).not.toContain('tomar vmm02s0')
})

test('a corpus’s slips are no readings', () => {
  const [sound, slips] = ['el/da0ms0 como/cs', 'el/d el/da0ms0/El el/rg como/vmip1s0/comer'].map(goldOf)
  const trained = new Morphology()
  trained.train([slips, ...Array(2400).fill(sound)], [])
  const model = { parts: { morphology: { trained } } }
  expect(analyserFor(SETUP, model).readings(['el', 'como'])).toMatchObject([
    [{ lemma: 'el', tag: 'da0ms0' }],
    [{ tag: 'cs' }, { lemma: 'comer' }],
  ])
})

test('a FreeLing dictionary overrules the corpus, in the corpus’s spelling of tags', () => {
  const text =
    '<IndexType>\nDB_MAP\n</IndexType>\n<Entries>\nnana nano NCFS000 nanar VMIP3S0\ndel de+el SPCMS+DA\n</Entries>'
  const setup = { ...SETUP, resources: { dictionary: { text } } }
  expect(readingsOf('nana', setup)).toEqual(['nano ncfs000', 'nanar vmip3s0'])
  expect(recovered('Nana/NC del/SP', setup)).toBe('nano/ncfs000 del/spcms')
  expect(compileDictionary('a b C\n\nnana nana').faults).toMatchObject([{ line: 3 }])
})

test('suggestions follow a change of tag, and a person’s values stay until they are released', () => {
  const learner = new Learner(SETUP, MODEL)
  const noun = learner.annotate(sentenceOf('canto/NC!'))
  expect(shown(learner.annotate(accepted(setTag(noun, 0, 'VMI'))))).toBe('cantar/vmip1s0')
  const approved = learner.annotate(sentenceOf('hoy/RG! canto/NC!'))
  expect(shown(learner.annotate(accepted(setTag({ ...approved, approved: { tags: 'read' } }, 1, 'VMI'))))).toBe(
    'hoy/rg cantar/vmip1s0',
  )
  const pinned = accepted(setFullTag(accepted(setLemma(noun, 0, 'cante')), 0, EAGLES_SHORT, 'vmis3s0'))
  expect(pinned.tokens[0].tag?.value).toBe('VMI')
  expect(learner.annotate(pinned).tokens).toEqual(pinned.tokens)
  expect(shown(learner.annotate(accepted(releaseReading(pinned, 0))))).toBe('cantar/vmip1s0')
  expect(shown(learner.annotate(sentenceOf('canto/NC!', { approved: { tags: 'imported' } })))).toBe(
    'undefined/undefined',
  )
})

test('one correction teaches, at once and after retraining', () => {
  const learner = new Learner(SETUP, copyOfModel())
  const suggested = learner.annotate(sentenceOf('Ana/NP! da/VMM! las/DA! gracias/NC!'))
  const corrected = accepted(setFullTag(accepted(setLemma(suggested, 3, 'gracias')), 0, EAGLES_SHORT, 'np0000p'))
  const lesson: Sentence = { ...corrected, approved: { tags: 'read' } }
  learner.learn(lesson)
  for (const model of [learner.model, retrain(SETUP, MODEL, [lesson])]) {
    expect(recovered('hoy/RG Ana/NP sin/SP gracias/NC', SETUP, model)).toBe(
      'hoy/rg Ana/np0000p sin/sps00 gracias/ncfp000',
    )
    expect(recovered('Teruel/NP', SETUP, model)).toBe('Teruel/np00000')
  }
})

test('a correction to a reading that the word already had holds for its context only', () => {
  const learner = new Learner(SETUP, copyOfModel())
  const suggested = learner.annotate(sentenceOf('Ana/NP! cantaba/VMI! hoy/RG!'))
  const other = suggested.tokens[1].fullTag?.value === 'vmii3s0' ? 'vmii1s0' : 'vmii3s0'
  learner.learn({ ...accepted(setFullTag(suggested, 1, EAGLES_SHORT, other)), approved: { tags: 'read' } })
  expect(recovered('Ana/NP cantaba/VMI hoy/RG', SETUP, learner.model)).toContain(other)
  expect(recovered('Yo/PP cantaba/VMI la/DA nana/NC', SETUP, learner.model)).toContain('vmii1s0')
  expect(recovered('Ella/PP cantaba/VMI el/DA canto/NC', SETUP, learner.model)).toContain('vmii3s0')
})
