import fc from 'fast-check'
import { expect, test } from 'vitest'
import { withChunks } from '../../corpus/layers/spans'
import { treeSentenceOf } from '../../corpus/testing'
import { isUnseen } from '../../corpus/unseen'
import { readCorpus } from './read'
import { FORMATS } from './registry'
import { exportLossesOf, writeCorpus } from './write'

const SENTENCE = withChunks(treeSentenceOf('(S (NP Owls/NNS) hunt/VBP)'), [{ label: 'NP', start: 0, end: 1 }], 'model')
const MARKING = ['conllu', 'conllup', 'jsonl']
const through = (sentences, format, options) =>
  readCorpus(writeCorpus(sentences, format, options), { file: 'x', format }).sentences

const LAYERS = ['tags', 'chunks', 'tree']
const unseenLayers = (sentence) => LAYERS.filter((layer) => isUnseen(sentence, layer))

test('the unseen mark survives any chain of formats that can carry it', () => {
  const approval = fc.constantFrom('read', 'imported', 'unseen', undefined)
  const approvals = fc.array(fc.record(Object.fromEntries(LAYERS.map((layer) => [layer, approval]))), { minLength: 1 })
  const steps = fc.array(fc.tuple(fc.constantFrom(...MARKING), fc.boolean()), { minLength: 1, maxLength: 3 })
  fc.assert(
    fc.property(approvals, steps, (all, chain) => {
      const given = all.map((approved, id) => ({ ...SENTENCE, id: String(id), approved }))
      const back = chain.reduce((now, [format, markStatus]) => through(now, format, { markStatus }), given)
      expect(back.map(unseenLayers)).toEqual(given.map(unseenLayers))
    }),
    { seed: 1, numRuns: 50 },
  )
})

test.each(MARKING)('%s drops the mark once the sentence has been read', (format) => {
  const [imported] = through([{ ...SENTENCE, approved: { tags: 'unseen' } }], format)
  expect(writeCorpus([{ ...imported, approved: { tags: 'read' } }], format)).not.toContain('unseen')
})

test('every format that writes tags either carries the mark or reports its loss', () => {
  const sentence = { ...SENTENCE, approved: { tags: 'unseen' } }
  for (const { name, keeps } of FORMATS.filter(({ write }) => write)) {
    const isReported = exportLossesOf([sentence], name).some(({ en }) => en.includes('accepted unseen'))
    expect(isReported, name).toBe(keeps(sentence).includes('tags') && !MARKING.includes(name))
  }
})
