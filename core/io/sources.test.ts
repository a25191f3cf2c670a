import fc from 'fast-check'
import { strToU8, zipSync } from 'fflate'
import { expect, test } from 'vitest'
import { describeFault } from '../base/errors'
import { textOf } from '../corpus/sentence'
import { readSource } from './sources'

const zip = (files) =>
  zipSync(
    Object.fromEntries(
      Object.entries(files).map(([name, data]) => [name, typeof data === 'string' ? strToU8(data) : data]),
    ),
    { mtime: '2000-01-02' },
  )
const docx = (body) =>
  zip({ '[Content_Types].xml': '', 'word/document.xml': `<w:document><w:body>${body}</w:body></w:document>` })

async function read(bytes, name = 'a.zip') {
  const found = []
  const pieces = () => [bytes.subarray(0, 1), bytes.subarray(1)]
  for await (const { file, sentences, faults, skipped } of readSource({ name, pieces }, () => ({}))) {
    found.push(
      ...sentences.map((sentence) => `${file} | ${textOf(sentence)}`),
      ...faults.map((one) => describeFault(one)),
    )
    if (skipped) found.push(`${file} skipped`)
  }
  return found
}

const DOCUMENT = docx(
  '<w:p><w:pPr><w:tabs><w:tab/></w:tabs></w:pPr><w:r><w:t>Bú</w:t></w:r><w:r><w:t>hos</w:t></w:r></w:p>' +
    '<w:p><w:r><w:t>Owls &amp;</w:t><w:tab/></w:r><w:del><w:r><w:delText>rats</w:delText></w:r></w:del>' +
    '<w:ins><w:r><w:t>mice</w:t><w:instrText>PAGE</w:instrText></w:r></w:ins></w:p>',
)
const CORPUS = zip({
  '10.pos': 'ten/Z',
  '9.conll': 'nine Z B-NP\n\nbad Z NP\n',
  'b.docx': DOCUMENT,
  'README.md': 'Hello',
  '__MACOSX/._9.conll': '\0',
})

test('a Word document is read as it shows, whatever its name', async () => {
  expect(await read(DOCUMENT, 'a')).toEqual(['a | Búhos', 'a | Owls &\tmice'])
})

test('the files of a zip are read in natural order, each in its own format', async () => {
  expect(await read(CORPUS)).toEqual([
    'a.zip/9.conll | nine',
    expect.stringMatching(/^a.zip\/9.conll:3: “NP” is not a chunk label/),
    'a.zip/10.pos | ten',
    'a.zip/b.docx | Búhos',
    'a.zip/b.docx | Owls &\tmice',
    'a.zip/README.md skipped',
  ])
})

test.each([
  [zip({ '[Content_Types].xml': '', 'xl/workbook.xml': '' }), 'a.zip: Glosa cannot read this kind of document'],
  [zip({ 'b.zip': CORPUS }), 'a.zip/b.zip: this zip is inside another'],
  [zip({}), 'a.zip: the zip holds no corpus files'],
  [docx('<w:p>'), 'a.zip: the Word document is damaged'],
  [strToU8('%PDF-1.7\n'), 'a.zip:1: this is not a text file'],
])('what cannot be read is named (%#)', async (bytes, fault) => {
  expect(await read(bytes)).toEqual([expect.stringContaining(fault)])
})

test('a damaged zip gives sentences or a fault that names it', async () => {
  const damages = fc.array(fc.tuple(fc.nat(CORPUS.length - 1), fc.nat(255)), { minLength: 1, maxLength: 3 })
  const property = fc.asyncProperty(damages, async (changes) => {
    const [first] = await read(changes.reduce((bytes, [at, value]) => bytes.with(at, value), CORPUS))
    expect(first).toMatch(/^a\.zip/)
  })
  await fc.assert(property, { seed: 5, numRuns: 300 })
})
