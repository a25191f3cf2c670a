// Every corpus imports, CoNLL-U comes back byte for byte, and the awkward cases read as they should.
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { isDeepStrictEqual } from 'node:util'
import { tagsOf, wordsOf } from '../../core/corpus/sentence'
import { readCorpus } from '../../core/io/formats/read'
import { writeCorpus } from '../../core/io/formats/write'
import { DATA } from '../../scripts/starters/corpora'
import type { Check, Figure } from './check'

const FORMAT_OF = new Map(
  Object.entries({
    conllu: 'conllu',
    conll: 'conll',
    mrg: 'brackets',
    tbf: 'brackets',
    vrt: 'vertical',
    xml: 'ancora',
  }),
)

interface Case {
  readonly file: string
  readonly sentences?: readonly object[]
  readonly error?: { readonly line: number }
}

function isMisread({ file, sentences: expected, error }: Case): boolean {
  const { sentences, faults } = readCorpus(readFileSync(join(DATA, '../cases', file)), { file })
  if (error) return faults[0]?.line !== error.line
  const found = sentences.map((sentence) => ({
    words: wordsOf(sentence),
    tags: tagsOf(sentence),
    ...(sentence.chunks && { chunks: sentence.chunks.map(({ label, start, end }) => [label, start, end]) }),
  }))
  return faults.length > 0 || !isDeepStrictEqual(found, expected)
}

function measure(): Figure[] {
  let [files, refused, changed] = [0, 0, 0]
  for (const name of readdirSync(DATA, { recursive: true, encoding: 'utf8' })) {
    const expected = FORMAT_OF.get(name.slice(name.lastIndexOf('.') + 1))
    if (!expected) continue
    const bytes = readFileSync(join(DATA, name))
    // With no name, the content alone must give the format away.
    const { sentences, faults, format } = readCorpus(bytes, { file: '' })
    files++
    if (faults.length > 0 || format !== expected) refused++
    if (format === 'conllu' && writeCorpus(sentences, format) !== bytes.toString()) changed++
  }
  const cases = JSON.parse(readFileSync(join(DATA, '../cases/expected.json'), 'utf8')) as Case[]
  return [
    { name: 'corpus files read', value: files, atLeast: 31 },
    { name: 'with a fault or in the wrong format', value: refused, atMost: 0 },
    { name: 'CoNLL-U files that come back changed', value: changed, atMost: 0 },
    { name: 'awkward cases misread', value: cases.filter(isMisread).length, atMost: 0 },
  ]
}

export const CHECKS: readonly Check[] = [{ name: 'formats', measure }]
