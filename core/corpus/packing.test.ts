import fc from 'fast-check'
import { expect, test } from 'vitest'
import { packValues, Unpacker } from './packed-values'
import { packInBlocks, packSentences, unpackedOneAtATime, unpackSentences, withMetadata } from './packing'
import { sentenceOf, treeSentenceOf } from './testing'

const viaJson = (value) => JSON.parse(JSON.stringify(value))
const corpus = (size: number) =>
  Array.from({ length: size }, (_, index) => sentenceOf(`[NP owl${index}/NN] hunts/VBZ!`, { id: `s${index}` }))

test('any JSON comes back with its keys in order, read in any order', () => {
  fc.assert(
    fc.property(fc.array(fc.jsonValue({ stringUnit: 'binary' })), (values) => {
      const unpacker = new Unpacker(packValues(values))
      for (const index of [...values.keys()].reverse()) {
        expect(JSON.stringify(unpacker.valueAt(index))).toBe(JSON.stringify(values[index]))
      }
    }),
    { seed: 1, numRuns: 100 },
  )
})

test('odd keys, lone surrogates and long tables survive', () => {
  const odd = JSON.parse('{"columns":{"__proto__":"a","constructor":"\\ud800","c":"1"},"n":{"c":1},"s":{"c":"1"}}')
  const many = Array.from({ length: 20_000 }, (_, index) => `word${index}`)
  expect(JSON.stringify(new Unpacker(packValues([[odd, many]])).valueAt(0))).toBe(JSON.stringify([odd, many]))
})

test('an unpacked sentence is an ordinary value, with no field that it lacked', () => {
  const sentences = [
    treeSentenceOf('(S (NP owls/NNS) (VP hunt/VBP *T*))', { comments: ['# a'], approved: { tags: 'read' } }),
    sentenceOf('so/RB so/RB', { id: 's2', chunks: [], note: undefined }),
  ]
  const unpack = () => unpackSentences(structuredClone(packSentences(sentences)))
  for (const copy of [(one) => one, (one) => ({ ...one }), structuredClone, viaJson]) {
    expect(unpack().map((one) => copy(one))).toStrictEqual(viaJson(sentences))
  }
  const [, twice] = unpack()
  expect(twice.tokens).toBe(twice.tokens)
  expect(twice.tokens[0]).not.toBe(twice.tokens[1])
  expect(twice.tokens[0].tag).toBe(twice.tokens[1].tag)
})

test('a large corpus can be read without holding its words', () => {
  const sentences = [...unpackSentences(packSentences(corpus(3))), sentenceOf('edited/VBN')]
  const passing = unpackedOneAtATime(sentences, 3)
  const first = passing[0].tokens
  expect(passing[0].tokens).toBe(first)
  expect(passing).toEqual(sentences)
  expect(passing[0].tokens).not.toBe(first)
  expect(unpackedOneAtATime(sentences, 4)).toBe(sentences)
})

test('blocks that were left alone are used again, and edited ones are not', () => {
  const blocks = [...packInBlocks(corpus(450), 300)]
  const sentences = blocks.flatMap(unpackSentences).map((one) => withMetadata(one, { document: 'renamed' }))
  sentences[200] = { ...sentences[200], tokens: sentences[0].tokens }
  const again = [...packInBlocks(sentences, 300)]
  expect(again.map(({ bodies }, index) => bodies === blocks[index].bodies)).toEqual([true, false, true])
  expect(again.flatMap(unpackSentences)).toEqual(viaJson(sentences))
  expect(sentences[0]).toEqual({ ...corpus(1)[0], document: 'renamed' })

  for (const changed of [sentences.toReversed(), sentences.slice(1, -1), sentences.toSpliced(7, 1)]) {
    expect([...packInBlocks(changed, 300)].flatMap(unpackSentences)).toEqual(viaJson(changed))
  }
})
