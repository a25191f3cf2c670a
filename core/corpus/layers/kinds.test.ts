import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { isRefusal } from '../../base/errors'
import { withdrawKeepingValues, withoutLayers } from '../approval'
import { packSentences, unpackSentences } from '../packing'
import { isApproved, textOf } from '../sentence'
import { mergeSentences, splitSentence } from '../sentence-edits'
import { removeSpan, setSpan } from '../span-edits'
import { accepted, invariantsBrokenBy, lineOf, sentenceOf } from '../testing'
import { deleteWord, insertWord, mergeTokens, splitToken } from '../token-edits'
import { hasLayer, kindOf, layersIn } from './kinds'
import { approvedWith, kindNameOf } from './layer'
import { sentenceFieldOf } from './sentence-field'
import { spansOf } from './spans'
import { EVERY_LAYER, layeredSentences } from './testing'
import { fieldValues } from './word-field'

const holds = (...args) => fc.assert(fc.property(...args), { seed: 15, numRuns: 80 })
const sentences = layeredSentences()

const EDITS = [
  (one, at) => splitToken(one, at, ['wo', 'rd']),
  (one, at) => splitToken(one, at, [one.tokens[at].form, '!']),
  (one, at) => mergeTokens(one, at, at + 2),
  (one, at) => insertWord(one, at, 'before', 'new'),
  (one, at) => insertWord(one, at, 'after', 'new'),
  (one, at) => deleteWord(one, at),
  (one, at) => splitSentence(one, at, 'second'),
  (one) => mergeSentences(one, one),
]

test('every layer fits its words after any splits, joins, insertions and deletions', () => {
  holds(sentences, fc.array(fc.tuple(fc.constantFrom(...EDITS), fc.nat()), { maxLength: 6 }), (first, steps) => {
    let sentence = first
    for (const [edit, word] of steps) {
      const result = edit(sentence, word % sentence.tokens.length)
      if (isRefusal(result)) continue
      for (sentence of [result].flat()) {
        expect(invariantsBrokenBy(sentence)).toEqual([])
        expect(layersIn(sentence).filter((id) => !kindOf(id).isSound(sentence, id))).toEqual([])
      }
    }
    expect(JSON.parse(JSON.stringify(unpackSentences(packSentences([sentence]))))).toEqual([sentence])
  })
})

describe.each(EVERY_LAYER)('$id', ({ id }) => {
  const kind = kindOf(id)
  const print = (sentence) => kind.fingerprint(sentence, id)

  test('blanking leaves nothing of it and all of the others, and copying brings it back', () => {
    holds(sentences, (sentence) => {
      const blank = kind.blank({ ...sentence, approved: undefined }, id)
      expect(layersIn(blank).toSorted()).toEqual(
        layersIn(sentence)
          .filter((other) => other !== id)
          .toSorted(),
      )
      expect(print(blank)).not.toBe(print(sentence))
      expect(kind.copy(sentence, id, blank)).toEqual({ ...sentence, approved: undefined })
      expect(hasLayer(withoutLayers(sentence, [id]), id)).toBe(false)
    })
  })

  test('another value changes the fingerprint, and another origin does not', () => {
    holds(sentences, (sentence) => {
      for (const label of kind.labelsIn(sentence, id)) {
        const renamed = kind.relabel(sentence, id, label, 'Z')
        expect(print(renamed)).not.toBe(print(sentence))
        expect(kind.relabel(renamed, id, 'Z', label)).toEqual(sentence)
      }
      expect(print(kind.pin(sentence, id, 'person'))).toBe(print(sentence))
    })
  })

  test('what was approved stays pinned when an edit withdraws the approval, unless nobody read it', () => {
    holds(sentences, fc.constantFrom('read', 'unseen'), (sentence, how) => {
      const open = withdrawKeepingValues({ ...sentence, approved: { [approvedWith(id)]: how } }, [approvedWith(id)])
      expect(isApproved(open, id)).toBe(false)
      if (how === 'read') expect(print(kind.withoutSuggestions(open, id))).toBe(print(sentence))
      else expect(kind.originsIn(open, id)).toEqual(kind.originsIn(sentence, id))
    })
  })

  test('joining two sentences and splitting them again keeps the values', () => {
    holds(sentences, sentences, (first, second) => {
      const joined = accepted(mergeSentences(first, second))
      const parts = accepted(splitSentence(joined, first.tokens.length, 'second'))
      if (kindNameOf(id) === 'sentence') {
        for (const one of [first, second]) expect(sentenceFieldOf(parts[0], id)).toContain(sentenceFieldOf(one, id))
      } else if (kindNameOf(id) === 'dependency') {
        const heads = ({ tokens }) => tokens.map(({ columns }) => columns.head)
        expect(parts.map(heads)).toEqual([first, second].map(heads))
      } else expect(parts.map(print)).toEqual([first, second].map(print))
    })
  })

  if (kindNameOf(id) !== 'word') return

  test('a split word loses its value and the approval, and the other words keep theirs', () => {
    holds(sentences, fc.nat(1), (sentence, at) => {
      const split = accepted(splitToken(sentence, at, ['de', 'el']))
      expect(fieldValues(split, id)).toEqual(fieldValues(sentence, id).toSpliced(at, 1, '', ''))
      expect(isApproved(split, id)).toBe(false)
    })
  })
})

test('nested spans stay nested through any edits, and the span that was set is there', () => {
  const layer = EVERY_LAYER.find(({ nested }) => nested)
  holds(sentences, fc.array(fc.tuple(fc.nat(), fc.nat(), fc.boolean())), (first, steps) => {
    let sentence = first
    for (const [from, length, isRemoval] of steps) {
      const start = from % sentence.tokens.length
      const span = { start, end: start + 1 + (length % (sentence.tokens.length - start)) }
      const result = isRemoval ? removeSpan(sentence, layer, from % 3) : setSpan(sentence, layer, span, 'Z')
      if (!isRefusal(result)) sentence = result
      if (!isRemoval) expect(spansOf(sentence, layer.id)).toContainEqual({ ...span, label: 'Z', origin: 'person' })
      expect(kindOf(layer.id).isSound(sentence, layer.id)).toBe(true)
    }
  })
})

test('inserting and deleting a word keep the spacing natural and the spans whole', () => {
  const sentence = sentenceOf('[NP the/DT cat/NN] sat/VBD')
  const inserted = accepted(insertWord(sentence, 1, 'before', 'grey'))
  expect(lineOf(inserted)).toBe('[NP the/DT grey cat/NN] sat/VBD')
  const withComma = accepted(insertWord(sentence, 1, 'after', ','))
  expect([withComma, accepted(deleteWord(withComma, 2)), accepted(deleteWord(withComma, 1))].map(textOf)).toEqual([
    'the cat, sat',
    'the cat sat',
    'the, sat',
  ])
  expect(deleteWord(inserted, 1)).toEqual(sentence)
})
