import fc from 'fast-check'
import { expect, test } from 'vitest'
import { isRefusal } from '../../../base/errors'
import { accepted } from '../../../corpus/testing'
import { liftLayers } from '../../layers'
import { readCorpus } from '../read'
import { writeCorpus } from '../write'
import { miscTextOf, setMisc } from './misc-edits'

const LAYERS = [{ id: 'tags' }, { id: 'word:Gloss', values: 'text' }] as const
const fileWith = (misc: string, text = 'Hola!') =>
  `# sent_id = 1\n# text = ${text}\n1\tHola\t_\tINTJ\t_\t_\t_\t_\t_\t${misc}\n2\t!\t_\tPUNCT\t_\t_\t_\t_\t_\t_\n\n`
const read = (text: string) =>
  liftLayers(readCorpus(new TextEncoder().encode(text), { file: 'a.conllu' }).sentences[0], LAYERS)
const sentence = read(fileWith('Lang=es|Gloss=hello|SpaceAfter=No'))
const written = (typed: string) => writeCorpus([accepted(setMisc(sentence, 0, LAYERS, typed))], 'conllu')

test('an edit of MISC leaves a layer’s item in its place, and SpaceAfter changes the text', () => {
  expect(miscTextOf(sentence, 0, LAYERS)).toBe('Lang=es|SpaceAfter=No')
  expect(written('Lang=ca | SpaceAfter=No')).toBe(fileWith('Lang=ca|Gloss=hello|SpaceAfter=No'))
  expect(written('')).toBe(fileWith('Gloss=hello', 'Hola !'))
})

test.each(['=es', 'Lang=', 'my key=1', 'A=1|A=2', 'Gloss=hi', 'SpaceAfter=Yes', 'Chunk=B-NP', 'A=b\tc'])(
  'refuses %s',
  (typed) => {
    expect(isRefusal(setMisc(sentence, 0, LAYERS, typed))).toBe(true)
  },
)

test('whatever is accepted comes back from the file', () => {
  const property = fc.property(fc.string({ unit: fc.constantFrom(...'ab=| _\\\t') }), (typed) => {
    const edited = setMisc(sentence, 0, LAYERS, typed)
    if (!isRefusal(edited))
      expect(miscTextOf(read(writeCorpus([edited], 'conllu')), 0, LAYERS)).toBe(miscTextOf(edited, 0, LAYERS))
  })
  fc.assert(property, { seed: 1 })
})
