// Every corpus imports, CoNLL-U comes back byte for byte, and the awkward cases read as they should.
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { isDeepStrictEqual } from 'node:util'
import { mapField } from '../../core/corpus/layers/word-field'
import { type Sentence, tagsOf, wordsOf } from '../../core/corpus/sentence'
import { readCorpus } from '../../core/io/formats/read'
import { writeCorpus } from '../../core/io/formats/write'
import { detectLayers, detectOptionalLayers, liftCorpus } from '../../core/io/layers'
import { CONLLU_FIELDS } from '../../core/io/raw-columns'
import { DATA } from '../../scripts/starters/corpora'
import type { Check, Figure } from './check'
import { misreadCases } from './more-cases'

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

/** Lifts every column and key of MISC, then corrects the first word of the file in each word field in turn. */
function liftingFaults(raw: readonly Sentence[], file: string): { changed: number; overreaching: number } {
  const layers = [...detectLayers(raw), ...detectOptionalLayers(raw)]
  const sentences = liftCorpus(raw, layers)
  const write = (some: readonly Sentence[]): string => writeCorpus(some, 'conllu', { layers })
  const items = (sentence: Sentence): string[][] =>
    write([sentence])
      .split(/[\t\n]/)
      .map((field) => field.split('|'))
  const before = items(sentences[0])
  const overreaching = layers.filter(({ id }) => {
    if (!id.startsWith('word:')) return false
    const after = items(mapField(sentences[0], id, (old, word) => (word ? old : { value: 'new', origin: 'person' })))
    const differing = after.flatMap((field, at) => (field.join() === before[at].join() ? [] : at))
    if (differing.length !== 1) return true
    if (CONLLU_FIELDS.includes(id)) return after[differing[0]].join() !== 'new'
    const others = (field: string[]): string =>
      field.filter((item) => item !== '_' && !item.startsWith(`${id.slice(5)}=`)).join()
    return others(after[differing[0]]) !== others(before[differing[0]])
  })
  return { changed: Number(write(sentences) !== file), overreaching: overreaching.length }
}

function measure(): Figure[] {
  let [files, refused, changed] = [0, 0, 0]
  const lifted = { changed: 0, overreaching: 0 }
  for (const name of readdirSync(DATA, { recursive: true, encoding: 'utf8' })) {
    const expected = FORMAT_OF.get(name.slice(name.lastIndexOf('.') + 1))
    if (!expected) continue
    const bytes = readFileSync(join(DATA, name))
    // With no name, the content alone must give the format away.
    const { sentences, faults, format } = readCorpus(bytes, { file: '' })
    files++
    if (faults.length > 0 || format !== expected) refused++
    if (format === 'conllu' && writeCorpus(sentences, format) !== bytes.toString()) changed++
    if (format !== 'conllu') continue
    const found = liftingFaults(sentences, bytes.toString())
    lifted.changed += found.changed
    lifted.overreaching += found.overreaching
  }
  const cases = JSON.parse(readFileSync(join(DATA, '../cases/expected.json'), 'utf8')) as Case[]
  const misread = misreadCases(join(DATA, '../cases/more'))
  if (misread.length) console.error(`misread: ${misread.join(', ')}`)
  return [
    { name: 'corpus files read', value: files, atLeast: 31 },
    { name: 'with a fault or in the wrong format', value: refused, atMost: 0 },
    { name: 'CoNLL-U files that come back changed', value: changed, atMost: 0 },
    { name: 'that come back changed once lifted into layers', value: lifted.changed, atMost: 0 },
    { name: 'corrections that change more than their field', value: lifted.overreaching, atMost: 0 },
    { name: 'awkward cases misread', value: cases.filter(isMisread).length, atMost: 0 },
    { name: 'further cases misread', value: misread.length, atMost: 0 },
  ]
}

export const CHECKS: readonly Check[] = [{ name: 'formats', measure }]
