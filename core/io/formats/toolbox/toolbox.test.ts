import fc from 'fast-check'
import { expect, test } from 'vitest'
import { detectLayers } from '../../layers'
import { readFile, summaryOf } from '../testing'
import { writeCorpus } from '../write'

const MILL = String.raw`\_sh v3.0  400  Text
\id mill

\ref mill.001
\tx mira   sotu
\mb mira   so-  tu
\ge woman  3SG- flour
\ps n      pfx- n
\lg a      b    c

\tx kalan
\mb kala  -n
\ge grind -PST
\ps v     -sfx
\lg d     -e

\ft The woman ground
her flour.
\sp Elder
`

test('a wrapped record is one sentence, whose gloss lines up with its morphemes', () => {
  const { format, summaries, sentences } = readFile(MILL, 'mill.txt')
  expect([format, sentences[0].document]).toEqual(['toolbox', 'mill'])
  expect(summaries).toEqual([
    {
      words: ['mira', 'sotu', 'kalan'],
      'word:MSeg': ['mira', 'so-tu', 'kala-n'],
      'word:Gloss': ['woman', '3SG-flour', 'grind-PST'],
      'word:ps': ['n', 'pfx-n', 'v-sfx'],
      'word:lg': ['a', 'b-c', 'd-e'],
      'sentence:sent_id': 'mill.001',
      'sentence:translation': 'The woman ground her flour.',
      'sentence:sp': 'Elder',
    },
  ])
  expect(detectLayers(sentences)).toContainEqual({ id: 'word:Gloss', values: 'text', alignsWith: 'word:MSeg' })
  for (const end of ['\r\n', '\n\n', ' \n']) expect(readFile(MILL.replaceAll('\n', end)).summaries).toEqual(summaries)
})

test.each([
  ['characters', '\\tx ŋaŋəto  pi\n\\mb ŋaŋə to pi\n\\ge sun  up go'],
  ['hyphens alone', '\\tx ŋaŋəto pi\n\\mb ŋaŋə -to pi\n\\ge sun -up go'],
  ['tabs', '\\t ŋaŋəto pi\n\\m ŋaŋə\t-\tto\tpi\n\\g sun\t-\tup\tgo'],
])('lines may be lined up by %s', (_, text) => {
  expect(readFile(text).summaries).toEqual([
    { words: ['ŋaŋəto', 'pi'], 'word:MSeg': ['ŋaŋə-to', 'pi'], 'word:Gloss': ['sun-up', 'go'] },
  ])
})

test('columns counted in bytes tell which word a morpheme is under', () => {
  const { summaries } = readFile('\\tx ŋəŋəŋə tupi\n\\mb na ne        tu pi')
  expect(summaries[0]['word:MSeg']).toEqual(['na-ne', 'tu-pi'])
})

test('a gloss of two words is joined, with a warning', () => {
  const { summaries, remarks } = readFile('\\tx sulan     pi\n\\mb sula   -n pi\n\\ge go out -3 sun\n\\ft\u00a0It set.')
  expect(summaries[0]).toMatchObject({ 'word:Gloss': ['go.out-3', 'sun'], 'sentence:translation': 'It set.' })
  expect(remarks).toEqual([expect.stringMatching(/more items.*line 3/)])
})

test('punctuation and unglossed morphemes keep the rest in place', () => {
  const { summaries } = readFile('\\tx tepi , nuran\n\\mb tepi   nura -n\n\\ge ***         -PST')
  expect(summaries[0]).toMatchObject({ 'word:MSeg': ['tepi', '', 'nura-n'], 'word:Gloss': ['', '', '***-PST'] })
})

test.each([
  ['\\ref 1\n\\tx mira sotu\n\\mb mi ra so tu ka', 'a:3: \\mb does not line up with the 2 words of \\tx'],
  ['\\_sh v3.0  400  MDF\n\\lx mira\n\\de woman', 'a:1: this Toolbox file has no interlinear text'],
])('faults are located (%#)', (text, fault) => {
  expect(readFile(text, 'a')).toMatchObject({ sentences: [], faults: [expect.stringContaining(fault)] })
})

test('any glossed sentences come back', () => {
  const text = fc.string({ unit: fc.constantFrom(...'aŋñ😊.\\1'), minLength: 1, maxLength: 6 })
  const parts = fc.array(fc.tuple(fc.constantFrom('-', '='), text, text), { minLength: 1, maxLength: 3 })
  const decided = (value) => ({ value, origin: 'imported' })
  const token = fc
    .tuple(text, parts, fc.constantFrom('aligned', 'whole', 'none'), text)
    .map(([form, all, how, tag]) => {
      const [morphemes, gloss] = [1, 2].map((at) =>
        all
          .map((part) => part[0] + part[at])
          .join('')
          .slice(1),
      )
      const glossed = how !== 'none' && { 'word:Gloss': decided(how === 'whole' ? tag : gloss) }
      return {
        form,
        after: ' ',
        tag: decided(tag),
        fields: { 'word:MSeg': decided(morphemes), 'word:own': decided(form), ...glossed },
      }
    })
  const sentence = fc.tuple(fc.array(token, { minLength: 1, maxLength: 9 }), text).map(([tokens, free]) => ({
    id: '',
    tokens,
    comments: ['# sent_id = s', `# translation = ${free} too`, `# place = ${free}`],
  }))
  const layers = ['tags', 'word:MSeg', 'word:Gloss', 'word:own', 'sentence:translation', 'sentence:place'].map(
    (id) => ({ id }),
  )
  const property = fc.property(fc.array(sentence, { minLength: 1, maxLength: 3 }), (given) => {
    expect(readFile(writeCorpus(given, 'toolbox', { layers })).summaries).toEqual(given.map(summaryOf))
  })
  fc.assert(property, { seed: 1, numRuns: 200 })
})
