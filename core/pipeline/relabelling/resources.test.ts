import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { EAGLES_SHORT, inferTagset, PENN } from '../../corpus/tagsets'
import { lineOf, sentenceOf } from '../../corpus/testing'
import { Cascade } from '../../tasks/spans/grammar/cascade'
import { alphabetOf } from '../../tasks/spans/grammar/chunker'
import { compileGrammar } from '../../tasks/spans/grammar/compile'
import { relabelProject, resourcesAfter } from '../../team/relabel-project'
import { Learner } from '../learner'
import { loadModel, saveModel } from '../model'
import { TRAINING_SENTENCES } from '../testing'

const labels = (names) => names.split(' ').map((name) => ({ name }))
const TAGSET = {
  name: 'Custom',
  tags: labels('DT NN NNS VB VBZ SP , PRP$'),
  chunks: labels('NP VP SP'),
  phrases: labels('S NP VP'),
  roles: labels('SBJ'),
}

const corpusOf = (project, sentences = []) => ({ project, sentences, others: new Map() })

function rewrite(kind, text, [list, from, to], { tagset = TAGSET, sentences = [] } = {}) {
  const project = { language: 'en', tagset, resources: { [kind]: { text } } }
  const { resources, reports } = resourcesAfter(corpusOf(project, sentences), { list, from, to })
  return { text: resources[kind].text, unsafe: reports[0]?.unsafe ?? [] }
}

// § marks the label. A plain NN or NP is a word, a comment or another name, and must stay.
const TAG_TEXTS = {
  grammar: 'Level 1 // NN\r\nNP -> DT? "NN"/§ §+\r\n  | NNS !§',
  'chunk-rules': 'NP -> NN/§ § NNS # NN\n# NP -> NN',
  constraints: 'LIST NN = § (§ "NN") ; # NN\nREMOVE (§) IF (-1 ("<NN>")) (1 NN) ;',
  mps: "S1 ['NN', 'NN', '§'] --> S1 ['NN', 'EMS', '§']. % 'NN'",
  pcfg: "S -> § '§' # NN\n§ -> 'owl' | 'vole'",
  'tag-dictionary': '# NN NN\nNN § VB\nNN NN\t§\n',
  'class-tags': 'NN\t§\n',
  dictionary: '## a NN NN\n<IndexType>\na NN NN\n</IndexType>\nNN NN § b VB\ndel de+NN SP+§',
  inflection: '@n -0\n+@ NN § # NN\n+s § .\nNN @n .\nox /§ .\nNN /NN § .',
  'two-level': 'Alphabet a\nLexicon\n@n -0\n+@ sg § .\na @n .',
}

test.each(Object.entries(TAG_TEXTS))('a tag is renamed in %s, and words and comments are not', (kind, text) => {
  const result = rewrite(kind, text.replaceAll('§', 'NN'), ['tags', 'NN', 'X'])
  expect(result).toEqual({ text: text.replaceAll('§', 'X'), unsafe: [] })
})

test.each(Object.entries(TAG_TEXTS))('in %s, a name that needs escaping can be renamed back', (kind, marked) => {
  const text = marked.replaceAll('§', 'NN')
  const name = fc.string({ unit: fc.constantFrom(...'X(|)/\\\'"#*;$é'), maxLength: 4 }).map((rest) => `X${rest}`)
  const property = fc.property(name, (to) => {
    const there = rewrite(kind, text, ['tags', 'NN', to])
    const tagset = { ...TAGSET, tags: TAGSET.tags.map((tag) => (tag.name === 'NN' ? { name: to } : tag)) }
    expect(there.unsafe).toEqual([])
    expect(rewrite(kind, there.text, ['tags', to, 'NN'], { tagset }).text).toBe(text)
  })
  fc.assert(property, { seed: 1, numRuns: 40 })
})

test.each(Object.entries(TAG_TEXTS))('deleting a tag leaves %s as it is, and tells the lines', (kind, marked) => {
  const text = marked.replaceAll('§', 'NN')
  const unsafe = marked.split('\n').flatMap((line, at) => (line.includes('§') ? at + 1 : []))
  expect(rewrite(kind, text, ['tags', 'NN', ''])).toEqual({ text, unsafe })
})

test.each([
  ['chunks', 'NP', 'grammar', 'Chunks §\nLevel 1\n§ -> DT "NP"\nLevel 2\nVP -> VB §'],
  ['chunks', 'NP', 'chunk-rules', '§ -> NP/DT NN'],
  ['phrases', 'NP', 'pcfg', "%start §\n§ -> §-SBJ 'NP'\n§-SBJ -> 'DT' 'NN'"],
  ['roles', 'SBJ', 'pcfg', "S -> NP-§ 'SBJ'\nNP-§ -> 'DT' 'NN'"],
])('a label of the %s (%s) is renamed in %s', (list, from, kind, text) => {
  const result = rewrite(kind, text.replaceAll('§', from), [list, from, 'X'])
  expect(result).toEqual({ text: text.replaceAll('§', 'X'), unsafe: [] })
})

describe('a chunk grammar', () => {
  test('spells out the start of a tag, once that would match other tags', () => {
    expect(rewrite('grammar', 'NP -> N+ V', ['tags', 'NN', 'N']).text).toBe('NP -> (N | NNS)+ V')
    expect(rewrite('grammar', 'NP -> N+ V', ['tags', 'NN', 'VN']).text).toBe('NP -> (VN | NNS)+ (VB | VBZ)')
    expect(rewrite('grammar', 'NP -> "a"/N', ['tags', 'NN', 'X'])).toEqual({ text: 'NP -> "a"/N', unsafe: [1] })
  })

  test('tells a tag from a label of the same name', () => {
    const text = 'Level 1\nSP -> SP NN\nLevel 2\nVP -> VB SP'
    expect(rewrite('grammar', text, ['chunks', 'SP', 'PP']).text).toBe(
      'Level 1\nPP -> SP NN\nLevel 2\nVP -> VB (SP | PP)',
    )
  })

  test('is left alone if the new name is an abbreviation', () => {
    const text = 'Noun = NN | NNS\nNP -> DT Noun'
    expect(rewrite('grammar', text, ['tags', 'NN', 'Noun'])).toEqual({ text, unsafe: [1] })
  })

  test('finds the same chunks after any rename', () => {
    const text = 'Level 1\nNP -> D? N+ | PRP\nSP -> SP\nLevel 2\nVP -> V (NP | SP) !NN?'
    const tag = fc.constantFrom(...TAGSET.tags.map(({ name }) => name))
    const chunksOf = (grammar, tagset, tags) =>
      new Cascade(compileGrammar(grammar, alphabetOf(tagset))).chunks(tags, tags)
    const name = fc.constantFrom('N', 'V', 'D', 'VX', 'NNP', 'X', 'PRP')
    const property = fc.property(tag, name, fc.array(tag, { minLength: 5 }), (from, to, tags) => {
      const project = { tagset: TAGSET, resources: { grammar: { text } } }
      const { after } = relabelProject(corpusOf(project), { list: 'tags', from, to }).project
      const renamed = tags.map((one) => (one === from ? to : one))
      expect(chunksOf(after.resources.grammar.text, after.tagset, renamed)).toEqual(chunksOf(text, TAGSET, tags))
    })
    fc.assert(property, { seed: 1, numRuns: 200 })
  })

  test('that comes with Glosa is copied and rewritten, if it is in use', () => {
    const project = { language: 'en', tagset: PENN, methods: { chunk: { method: 'grammar' } } }
    const { after } = relabelProject(corpusOf(project), { list: 'tags', from: 'DT', to: 'ART' }).project
    const approved = { tags: 'read' }
    expect(lineOf(new Learner(after).annotate(sentenceOf('the/ART owl/NN', { approved })))).toBe('[NP the/ART owl/NN]')
  })
})

test('a symbol that would stand for other tags too is not written into a rule', () => {
  const text = '\nSELECT (NN) ;'
  expect(rewrite('constraints', text, ['tags', 'NN', 'NOUN'], { tagset: PENN })).toEqual({ text, unsafe: [2] })
})

test('a merge that would repeat a rule of a PCFG is left to the user', () => {
  const text = "S -> 'NN' [0.5]\nS -> 'NNS' [0.5]"
  expect(rewrite('pcfg', text, ['tags', 'NNS', 'NN'])).toEqual({ text, unsafe: [2] })
})

test('a terminal that is both a tag and a word is left to the user', () => {
  const [text, sentences] = ["S -> 'NN' ','", [sentenceOf('owl/NN ,/,')]]
  expect(rewrite('pcfg', text, ['tags', ',', 'COMMA'], { sentences })).toEqual({ text, unsafe: [1] })
})

test('full tags in a dictionary stay', () => {
  const text = 'ya ya RG'
  expect(rewrite('dictionary', text, ['tags', 'RG', 'ADV'], { tagset: EAGLES_SHORT })).toEqual({ text, unsafe: [] })
})

test('a draft is rewritten too, and a line that cannot be read is reported', () => {
  const resources = { grammar: { text: 'NP -> NN', draft: 'NP -> NN\nVP -> (NN' } }
  expect(resourcesAfter(corpusOf({ tagset: TAGSET, resources }), { list: 'tags', from: 'NN', to: 'X' })).toEqual({
    resources: { grammar: { text: 'NP -> X', draft: 'NP -> X\nVP -> (NN' } },
    reports: [{ kind: 'grammar', rewritten: [1], unsafe: [2] }],
  })
})

test('a model trained under the old names follows the rewritten dictionary and chunk rules', () => {
  const setup = {
    language: 'en',
    tagset: inferTagset(TRAINING_SENTENCES),
    methods: { tag: { method: 'lex' }, chunk: { method: 'rules' } },
    resources: { 'tag-dictionary': { text: 'stoat JJ' }, 'chunk-rules': { text: 'VP -> JJ NN' } },
  }
  const starter = saveModel(new Learner(setup, undefined, TRAINING_SENTENCES).model)
  const swapped = ['NN X', 'JJ NN', 'X JJ']
    .map((pair) => pair.split(' '))
    .reduce((old, [from, to]) => relabelProject(corpusOf(old), { list: 'tags', from, to }).project.after, setup)
  expect(swapped.resources['chunk-rules'].text).toBe('VP -> NN JJ')
  const learner = new Learner(swapped, loadModel(starter, 'starter'))
  expect(lineOf(learner.annotate(sentenceOf('stoat owl')))).toBe('[VP stoat/NN owl/JJ]')
})
