import { readdirSync, readFileSync } from 'node:fs'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { readCorpus } from './read'
import { FORMATS } from './registry'
import { writeCorpus } from './write'

const FIXTURES = new URL('fixtures/', import.meta.url)
const { sentences: SAMPLE } = readCorpus('[NP The/DT owl/NN] [VP said/VBD] "/Q a,b/X ./.\n[NP Mice/NNS] hid/VBD', {
  file: '',
})
const READERS = FORMATS.filter(({ read, variantOf }) => read && !variantOf).map(({ name }) => name)
const BOTH_WAYS = FORMATS.filter(({ read, write, name }) => read && write && name !== 'text').map(({ name }) => name)

const SOUND = [
  ...readdirSync(FIXTURES).map((name) => readFileSync(new URL(name, FIXTURES), 'latin1')),
  ...BOTH_WAYS.map((format) => Buffer.from(writeCorpus(SAMPLE, format)).toString('latin1')),
  '<TEI><text><p><s>\n<w pos="N" join="right">Ana</w><pc>.</pc></s>\n<w>del<w norm="de"/><w norm="el"/></w></p></text></TEI>',
  '<article>\n<sentence>\n<sn func="suj"><n wd="Ana" lem="ana" pos="np0"/></sn>\n<sn elliptic="yes"/></sentence>\n</article>',
]
const damage = fc.tuple(fc.nat(), fc.nat(4), fc.constantFrom('', ...'\t\n ()[]<>/-_1",;&\xff'))

function damaged(sound, damages) {
  return damages.reduce((text, [place, length, insert]) => {
    const at = place % (text.length + 1)
    return text.slice(0, at) + insert + text.slice(at + length)
  }, sound)
}

test.each(READERS)('damaged input read as %s gives a corpus that can be exported, or a located fault', (reader) => {
  const own = SOUND.filter((text) => readCorpus(Buffer.from(text, 'latin1'), { file: '' }).format === reader)
  const sound = fc.oneof(fc.constantFrom(...SOUND), ...own.map((text) => fc.constant(text)))
  const formats = fc.tuple(fc.constantFrom(reader, undefined), fc.constantFrom(...BOTH_WAYS))
  const property = fc.property(sound, fc.array(damage), formats, (original, damages, [format, to]) => {
    const text = damaged(original, damages)
    const { sentences, faults } = readCorpus(Buffer.from(text, 'latin1'), { file: 'input', format })
    expect(sentences.length + faults.length).toBeGreaterThan(0)
    expect(faults.filter(({ line = 0 }) => line < 1 || line > text.split(/\r\n?|\n/).length)).toEqual([])
    if (!sentences.length) return
    // Damage can make tags look like chunk labels, which columns with no header cannot tell apart.
    const roles = /^(?:conll$|io|bio)/.test(to) ? ['word', 'tag'] : undefined
    const back = readCorpus(writeCorpus(sentences, to), { file: 'output', format: to, roles })
    expect(back.faults).toEqual([])
    expect(back.sentences.map(({ tokens }) => tokens.length)).toEqual(sentences.map(({ tokens }) => tokens.length))
  })
  fc.assert(property, { seed: 2, numRuns: 120 })
})
