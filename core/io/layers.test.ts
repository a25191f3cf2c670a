import fc from 'fast-check'
import { expect, test } from 'vitest'
import { fingerprintLayers, layersIn } from '../corpus/layers/kinds'
import { kindNameOf, type LayerId } from '../corpus/layers/layer'
import { withSentenceField } from '../corpus/layers/sentence-field'
import { spansOf, withChunks, withSpans } from '../corpus/layers/spans'
import { EVERY_LAYER, layeredSentences } from '../corpus/layers/testing'
import { fieldOf, fieldValues, mapField } from '../corpus/layers/word-field'
import { approvedOnly, defaultExportScope, withoutSuggestions, withoutUnseenLayers } from './export-scope'
import { readCorpus } from './formats/read'
import { exportLossesOf, writeCorpus } from './formats/write'
import { detectLayers, detectOptionalLayers, liftCorpus, liftLayers } from './layers'

function read(text: string, options = {}) {
  const { sentences, faults } = readCorpus(text, { file: 'sample', ...options })
  expect(faults).toEqual([])
  return sentences
}

function open(text: string, options = {}) {
  const raw = read(text, options)
  const layers = detectLayers(raw)
  return { layers, ids: layers.map(({ id }) => id), sentences: liftCorpus(raw, layers) }
}

const setWord = (sentence, id: LayerId, at: number, value: string) =>
  mapField(sentence, id, (old, word) => (word === at ? { value, origin: 'person' } : old))

const GLOSSED = `# sent_id = a
# text = Búhos cazan ya.
# text_en = Owls hunt now.
1\tBúhos\tbúho\tNOUN\tn\tNumber=Plur\t2\tnsubj\t_\tGloss=owl-PL|NER=S-PER
2\tcazan\tcazar\tVERB\tv\t_\t0\troot\t_\tGloss=go hunting|NER=O
3\tya\tya\tADV\tr\t_\t2\tadvmod\t_\tSpaceAfter=No|NER=O|Gloss=a\\pb\\s|Doubt=yes
4\t.\t.\tPUNCT\t_\t_\t2\tpunct\t_\tGloss=_|NER=O

# sent_id = b
# text = Ay ay
1\tAy\tay\tINTJ\ti\t_\t0\troot\t_\tNER=O
2\tay\tay\tINTJ\ti\t_\t1\tconj\t_\tNER=O

`

test('finds the layers of a CoNLL-U file, and offers its rare keys', () => {
  const { layers, ids } = open(GLOSSED)
  expect(ids.join(' ')).toBe(
    'tags lemmas word:xpos word:feats word:Gloss spans:NER dependencies sentence:sent_id sentence:text_en',
  )
  expect(layers.slice(2, 5).map(({ values }) => values)).toEqual([undefined, 'features', 'text'])
  expect(detectOptionalLayers(read(GLOSSED)).map(({ id }) => id)).toEqual(['word:Doubt'])
  expect(open(GLOSSED, { column: 'xpos' }).ids).toContain('word:upos')
})

test('lifts gold as imported and approved, and suggestions as neither', () => {
  const { layers, sentences } = open(GLOSSED)
  expect(fieldValues(sentences[0], 'word:Gloss')).toEqual(['owl-PL', 'go hunting', 'a|b\\s', ''])
  expect(fieldOf(sentences[0].tokens[0], 'word:xpos')).toEqual({ value: 'n', origin: 'imported' })
  expect(Object.keys(sentences[1].approved ?? {}).sort()).toEqual([
    'dependencies',
    'spans:NER',
    'tags',
    'word:feats',
    'word:xpos',
  ])
  expect(liftLayers(sentences[0], layers)).toEqual(sentences[0])
  const [suggested] = open(GLOSSED, { gold: false }).sentences
  const [first] = suggested.tokens
  expect([suggested.approved, first.arcOrigin, fieldOf(first, 'word:Gloss')?.origin]).toEqual([
    undefined,
    'file',
    'file',
  ])
})

test.each([GLOSSED, GLOSSED.replace('now.\n', 'now.\n# glosa_status = word:Gloss:suggested tags:approved\n')])(
  'a lifted file comes back as it was, and a correction changes only its own field',
  (file) => {
    const { layers, sentences } = open(file)
    expect(writeCorpus(read(file), 'conllu')).toBe(file)
    expect(writeCorpus(sentences, 'conllu', { layers })).toBe(file)
    const corrected = sentences.with(0, setWord(sentences[0], 'word:Gloss', 2, 'now'))
    expect(writeCorpus(corrected, 'conllu', { layers })).toBe(file.replace('a\\pb\\s', 'now'))
  },
)

test('any value of MISC comes back as it was written', () => {
  const values = fc.string({ unit: fc.constantFrom('\\', 'p', 's', '=', 'a', '_'), maxLength: 6 })
  const items = fc.array(fc.tuple(fc.constantFrom('A', 'Gloss', 'Z'), values), { minLength: 1, maxLength: 4 })
  const property = fc.property(items, (pairs) => {
    const file = `# sent_id = 1\n# text = a\n1\ta\t_\tX\t_\t_\t_\t_\t_\t${pairs.map((pair) => pair.join('=')).join('|')}\n\n`
    const lifted = liftCorpus(read(file), [{ id: 'word:Z' }, { id: 'word:Gloss' }])
    expect(writeCorpus(lifted, 'conllu')).toBe(file)
  })
  fc.assert(property, { seed: 15, numRuns: 300 })
})

test.each([
  ['conllu', []],
  ['jsonl', []],
  ['csv', ['constituency', 'dependency']],
  ['tsv', ['constituency', 'dependency']],
  ['vertical', ['constituency', 'dependency', 'sentence']],
])('%s gives back every layer but those of %j', (format, lost: string[]) => {
  const kept = EVERY_LAYER.map(({ id }) => id).filter((id) => !lost.includes(kindNameOf(id)))
  const awkward = fc.constantFrom('=1+1', 'a|b', 'two words', '\\p', '"x", y', '<b>&', "'@a", 'k=v')
  const property = fc.property(layeredSentences(), awkward, (plain, text) => {
    const sentence = withSentenceField(setWord(plain, 'word:Gloss', 0, text), 'sentence:text_en', text)
    const file = writeCorpus([sentence], format, { layers: EVERY_LAYER, markStatus: true })
    const [back] = liftCorpus(read(file, { format }), EVERY_LAYER)
    expect(fingerprintLayers(back, kept)).toBe(fingerprintLayers(sentence, kept))
    expect(detectLayers(read(file, { format })).map(({ id }) => id)).toEqual(
      expect.arrayContaining(['word:Gloss', 'spans:Names']),
    )
    if (lost.length === 0)
      expect(Object.keys(back.approved ?? {}).sort()).toEqual(Object.keys(sentence.approved ?? {}).sort())
    if (format.endsWith('sv')) expect(file).not.toMatch(/[,\t]"?=/)
  })
  fc.assert(property, { seed: 15, numRuns: 60 })
})

test('named entities alone need no tags, in or out', () => {
  const file = 'Ana\tB-PER\nleft\tO\nLugo\tB-LOC\n\nRain\tO\nfell\tO\n\n'
  const { layers, ids, sentences } = open(file)
  expect([ids, sentences.map(layersIn)]).toEqual([['spans:NER'], [['spans:NER'], ['spans:NER']]])
  expect(defaultExportScope(sentences, layers)).toBe('approved')
  expect(writeCorpus(approvedOnly(sentences, layers), 'iob2', { layers })).toBe(file)
  expect(writeCorpus(sentences, 'bioes', { layers })).toBe(file.replaceAll('B-', 'S-'))
  expect(writeCorpus(sentences, 'tsv', { layers })).toMatch(/^sentence\tword\tNER\n1\tAna\tB-PER\n/)
})

test.each([
  ['Ana\tNNP\tB-NP\tB-PER\nleft\tVBD\tB-VP\tO\n\n', 'tags chunks spans:NER'],
  ['Ana\tB-PER\tB-Agent\nleft\tO\tO\n\n', 'spans:NER spans:Spans'],
  ['Lugo\tB-ORG,B-LOC\nZoo\tI-ORG\nshut\tO\n\n', 'spans:NER'],
])('IOB columns stand side by side, or nest: %j', (file, expected) => {
  const { layers, ids, sentences } = open(file)
  expect(ids.join(' ')).toBe(expected)
  expect(writeCorpus(sentences, 'conll', { layers })).toBe(file)
})

test('a table’s named columns become word fields and sentence fields', () => {
  const { ids, sentences } = open('word;gloss;free translation\nbúhos;owl-PL;Owls hunt\ncazan;hunt-3PL;\n')
  expect(ids).toEqual(['word:gloss', 'sentence:free_translation'])
  expect(sentences[0]).toMatchObject({
    comments: ['# free_translation = Owls hunt'],
    approved: { 'word:gloss': 'imported' },
  })
})

test('a field named like another column keeps its own', () => {
  const layers = [{ id: 'word:pos' }, { id: 'word:id' }] as const
  const sentence = setWord(setWord(read('Owls hunt')[0], 'word:pos', 0, 'a'), 'word:id', 0, 'b')
  const [back] = liftCorpus(read(writeCorpus([sentence], 'csv', { layers })), layers)
  expect(layers.map(({ id }) => fieldValues(back, id)[0])).toEqual(['a', 'b'])
})

test('a layer that the project lacks is not written, while the file’s own columns stay', () => {
  const chunked = read(GLOSSED).map((sentence) => withChunks(sentence, [], 'model'))
  expect(writeCorpus(chunked, 'conllu', { layers: [{ id: 'tags' }] })).toBe(GLOSSED)
})

test('losses name each layer', () => {
  const { layers, sentences } = open(GLOSSED)
  const lost = (format: string) =>
    exportLossesOf(sentences, format, { layers }).flatMap(({ en }) => /“(\w+)”/.exec(en)?.[1] ?? [])
  expect(lost('tagged')).toEqual(['XPOS', 'Features', 'Gloss', 'Entities', 'Dependencies', 'sent_id', 'text_en'])
  expect([lost('csv'), lost('jsonl'), lost('conllu')]).toEqual([['Dependencies'], [], []])
})

test('scopes hold no suggestion, layer by layer', () => {
  const { layers, sentences } = open(GLOSSED)
  const suggest = (one) => mapField(one, 'word:Gloss', (old) => old ?? { value: 'guess', origin: 'model' })
  expect(sentences.map(suggest).map(withoutSuggestions)).toEqual(sentences)
  const begun = withSpans(
    { ...sentences[0], approved: { 'word:Gloss': 'read', tags: 'unseen' } },
    'spans:NER',
    [],
    'person',
  )
  const [approved] = approvedOnly([begun], layers)
  expect([spansOf(approved, 'spans:NER'), fieldValues(approved, 'word:Gloss')[0]]).toEqual([undefined, 'owl-PL'])
  expect(withoutUnseenLayers([begun], layers).map(({ approved }) => approved)).toEqual([{ 'word:Gloss': 'read' }])
})

test.each([
  ['"heads":[0,3]', 'the head 3 is not between 0 and 2'],
  ['"features":["_"]', 'there are 2 words but 1 “features”'],
  ['"wordFields":{"a b":[]}', '“wordFields” must be'],
  ['"spanLayers":{"NER":[["A",1,3]]}', 'a span of “NER”'],
])('JSON Lines refuses %s', (field, cause) => {
  const { faults } = readCorpus(`{"words":["a","b"],${field}}`, { file: 'a.jsonl' })
  expect(faults).toMatchObject([{ line: 1, cause: { en: expect.stringContaining(cause) } }])
})
