import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { isRefusal } from '../base/errors'
import { approve, withdraw } from './approval'
import { CHUNKS } from './layers/layer'
import { textOf, wordsOf } from './sentence'
import { mergeSentences, splitSentence } from './sentence-edits'
import { moveSpanEdge, removeSpan, setSpan } from './span-edits'
import { setTag } from './tag-edits'
import { accepted, invariantsBrokenBy, lineOf, sentenceOf, treeLineOf, treeSentenceOf } from './testing'
import { editWord, mergeTokens, splitToken } from './token-edits'

/** Gives each word `head:deprel`, with the same edge in DEPS unless others follow a space. */
function withHeads(sentence, ...edges) {
  const tokens = sentence.tokens.map((token, index) => {
    const [basic, deps = basic] = edges[index].split(' ')
    const [head, deprel] = basic.split(':')
    return { ...token, columns: { head, deprel, deps } }
  })
  return { ...sentence, tokens }
}
const headsOf = (result) => accepted(result).tokens.map(({ columns }) => `${columns.head}:${columns.deprel}`)
const depsOf = (result) => accepted(result).tokens.map(({ columns }) => columns.deps)
const joined = (form, surface) => ({ id: 's', tokens: [{ form, surface, after: ' ' }] })
const ALL = { tags: 'read', chunks: 'read' }

describe('editing a word', () => {
  test('keeps its tag, its approval and the original spelling', () => {
    const before = sentenceOf('[NP teh/DT! cat/NN]', { approved: ALL })
    const after = accepted(editWord(before, 0, ' the '))
    expect(lineOf(after)).toBe('[NP the/DT! cat/NN]')
    expect([textOf(after), after.approved]).toEqual(['teh cat', ALL])
    expect(editWord(after, 0, 'teh')).toStrictEqual(before)
  })

  test('refuses an empty word', () => expect(isRefusal(editWord(sentenceOf('a'), 0, ' '))).toBe(true))
})

describe('splitting a word', () => {
  test('keeps the chunk, and pins the approved tags that remain', () => {
    const after = accepted(splitToken(sentenceOf('[NP the/DT icecream/NN]', { approved: ALL }), 1, ['ice', 'cream']))
    expect(lineOf(after)).toBe('[NP the/DT! ice cream]')
    expect([after.approved, after.multiwords]).toEqual([{ chunks: 'read' }, undefined])
  })

  test('off its punctuation leaves it its tag and its dependents', () => {
    const after = splitToken(withHeads(sentenceOf('owls "hunt/VB!'), '2:nsubj', '0:root'), 1, ['"', 'hunt'])
    expect(lineOf(after)).toBe('owls " hunt/VB!')
    expect(headsOf(after)).toEqual(['3:nsubj', '3:dep', '0:root'])
  })

  test('into pieces that do not spell it makes a multiword, which merging undoes', () => {
    const before = sentenceOf('del río')
    const after = accepted(splitToken(before, 0, ['de', 'el']))
    expect(after.multiwords).toEqual([{ start: 0, end: 2, form: 'del' }])
    expect(mergeTokens(after, 0, 2)).toStrictEqual(before)
    expect(isRefusal(mergeTokens(after, 1, 3))).toBe(true)
    expect(isRefusal(splitSentence(after, 1, 'new'))).toBe(true)
  })

  test('that was joined restores its spacing', () => {
    expect(accepted(splitToken(joined('a_pesar_de', 'a  pesar\nde'), 0, ['a_pesar', 'de'])).tokens).toEqual([
      { form: 'a_pesar', surface: 'a  pesar', after: '\n' },
      { form: 'de', after: ' ' },
    ])
  })

  test('makes a multiword of no more than the contraction', () => {
    const after = accepted(splitToken(joined('Mar_del_Norte', 'Mar del Norte'), 0, ['Mar', 'de', 'el', 'Norte']))
    expect(after.multiwords).toEqual([{ start: 1, end: 3, form: 'del' }])
  })

  test('invents no heads', () => {
    expect(accepted(splitToken(sentenceOf('ab'), 0, ['a', 'b'])).tokens.some((token) => token.columns)).toBe(false)
  })
})

describe('merging words', () => {
  test('keeps the chunk around them, and the approvals when their tags agree', () => {
    const after = accepted(mergeTokens(sentenceOf('[NP the/DT ice/NN cream/NN]', { approved: ALL }), 1, 3))
    expect(lineOf(after)).toBe('[NP the/DT ice_cream/NN]')
    expect([after.tokens[1].surface, after.approved]).toEqual(['ice cream', ALL])
  })

  test('across chunks and tags withdraws the approvals and pins the rest', () => {
    const after = accepted(mergeTokens(sentenceOf('[SP sin/SP] [SN embargo/NC] ,/FC', { approved: ALL }), 0, 2))
    expect(lineOf(after)).toBe('[SN! sin_embargo/NC] ~,/FC!')
    expect(after.approved).toBeUndefined()
  })

  test('takes the place of the one nearest the root, so that no cycle arises', () => {
    const after = mergeTokens(withHeads(sentenceOf('a b c'), '3:obj', '0:root', '2:xcomp'), 0, 2)
    expect(headsOf(after)).toEqual(['0:root', '1:xcomp'])
  })

  test('drops the phrases that it empties and keeps traces', () => {
    const before = treeSentenceOf('(S (NP *T*) (PP in (NP fact)) (VP rains))')
    expect(treeLineOf(mergeTokens(before, 0, 2))).toBe('(S (NP *T*) (PP (NP in_fact)) (VP rains))')
    expect(treeLineOf(mergeTokens(before, 1, 3))).toBe('(S (NP *T*) (PP in) (VP fact_rains))')
  })

  test('takes one word out of a contraction that its words spell', () => {
    const before = sentenceOf("I do n't", { multiwords: [{ start: 1, end: 3, form: "don't" }] })
    const after = accepted(mergeTokens(before, 0, 2))
    expect([wordsOf(after), textOf(after)]).toEqual([['I_do', "n't"], "I don't"])
  })
})

describe('splitting a sentence', () => {
  test('between chunks keeps the approvals, and the comments stay with the first half', () => {
    const before = sentenceOf('[NP a/X] [NP b/X]', { approved: ALL, comments: ['# newdoc'] })
    const [first, second] = accepted(splitSentence(before, 1, 'new'))
    expect([first.id, first.comments, first.approved]).toEqual(['s1', ['# newdoc'], ALL])
    expect([second.id, second.comments, second.approved]).toEqual(['new', undefined, ALL])
    expect(mergeSentences(first, second)).toStrictEqual(before)
  })

  test('leaves what it cuts to the model', () => {
    const before = treeSentenceOf('(S (NP a) (VP b (NP c)))', { approved: { tree: 'read' } })
    expect(accepted(splitSentence(before, 2, 'new')).map(treeLineOf)).toEqual([
      '(S (NP! a) (VP b))',
      '(S (VP (NP! c)))',
    ])
  })

  test('gives each half one root', () => {
    const before = withHeads(sentenceOf('a b c d'), '0:root', '3:nsubj', '1:conj', '1:punct')
    const [, second] = accepted(splitSentence(before, 1, 'new'))
    expect(headsOf(second)).toEqual(['2:nsubj', '0:root', '2:punct'])
    expect(depsOf(second)).toEqual(['2:nsubj', '0:root', '2:punct'])
  })

  test.each([0, 2, -1, 0.5])('is refused before word %d of two', (at) => {
    expect(isRefusal(splitSentence(sentenceOf('a b'), at, 'new'))).toBe(true)
  })
})

describe('merging sentences', () => {
  test('approved with unapproved loses the approval and keeps its values pinned', () => {
    const after = accepted(mergeSentences(sentenceOf('[NP a/X] b/Y', { approved: ALL }), sentenceOf('[VP c/Z]')))
    expect([lineOf(after), after.approved]).toEqual(['[NP! a/X!] ~b/Y! [VP c/Z]', undefined])
  })

  test('hangs the second root from the first and renumbers empty nodes', () => {
    const second = withHeads(sentenceOf('b c'), '0:root', '1:orphan 1.1:obj')
    const emptyNodes = [{ afterWords: 1, columns: { deps: '1:conj', misc: 'CopyOf=1' } }]
    const after = accepted(mergeSentences(withHeads(sentenceOf('a'), '0:root'), { ...second, emptyNodes }))
    expect(headsOf(after)).toEqual(['0:root', '1:parataxis', '2:orphan'])
    expect(depsOf(after)).toEqual(['0:root', '1:parataxis', '2.1:obj'])
    expect(after.emptyNodes).toEqual([{ afterWords: 2, columns: { deps: '2:conj', misc: 'CopyOf=2' } }])
  })

  test('makes a forest without wrapping roots, and keeps the comments that still apply', () => {
    const second = treeSentenceOf('(ROOT (S b))', { comments: ['# newpar', '# sent_id = 2', '# speaker = B'] })
    const after = accepted(mergeSentences(treeSentenceOf('(ROOT (S a))', { comments: ['# sent_id = 1'] }), second))
    expect([treeLineOf(after), after.comments]).toEqual(['(S a) (S b)', ['# sent_id = 1', '# speaker = B']])
  })

  test('is refused across documents, or when only one has dependencies', () => {
    expect(isRefusal(mergeSentences(sentenceOf('a', { document: 'x' }), sentenceOf('b')))).toBe(true)
    expect(isRefusal(mergeSentences(withHeads(sentenceOf('a'), '0:root'), sentenceOf('b')))).toBe(true)
  })
})

describe('any run of edits', () => {
  const bare = treeSentenceOf(
    '(ROOT (S (NP *PRO*) (VP ven/V (PP de/P (NP el/D río/N))) ,/F (S do/V not/R (VP go/V *T*))))',
  )
  const edges = [
    '0:root',
    '4:case',
    '4:det',
    '1:obl 1:obl|5.1:obl',
    '8:punct',
    '8:aux',
    '8:advmod',
    '1:conj 1:conj|5.2:dep',
  ]
  const start = {
    ...withHeads(bare, ...edges),
    tree: {
      ...bare.tree,
      rejected: [
        { label: 'NP', start: 1, end: 3 },
        { label: 'VP', start: 5, end: 8 },
      ],
    },
    chunks: [
      { label: 'NP', start: 2, end: 4, origin: 'person' },
      { label: 'VP', start: 5, end: 8, origin: 'model' },
    ],
    multiwords: [
      { start: 1, end: 3, form: 'del' },
      { start: 5, end: 7, form: 'donot' },
    ],
    emptyNodes: [0, 5, 5, 8].map((afterWords) => ({ afterWords, columns: { deps: '1:conj' } })),
    approved: { ...ALL, tree: 'imported' },
  }
  const formAt = (sentence, at) => sentence.tokens[at].form
  const edits = [
    (s, at) => editWord(s, at, 'x y'),
    (s, at) => splitToken(s, at, formAt(s, at).split('_')),
    (s, at, n) => splitToken(s, at, [formAt(s, at).slice(0, n), formAt(s, at).slice(n)]),
    (s, at) => splitToken(s, at, ['(', 'p', ')']),
    (s, at, n) => mergeTokens(s, at, at + n + 1),
    (s, at) => splitSentence(s, at, 'new'),
    (s, at) => setTag(s, at, 'T'),
    (s, at, n) => setSpan(s, CHUNKS, { start: at, end: at + n }, 'NP'),
    (s, _, n) => removeSpan(s, CHUNKS, n - 1),
    (s, at, n) => moveSpanEdge(s, CHUNKS, n - 1, at % 2 ? 'start' : 'end', at),
    (s, _, n) => approve(s, [['tags', 'chunks', 'tree'][n - 1]]),
    (s) => withdraw(s, ['tags']),
  ]
  const wholeText = (sentences) => sentences.map((s) => textOf(s) + s.tokens.at(-1).after).join('')
  const count = (sentences, pattern) => JSON.stringify(sentences).split(pattern).length - 1

  test('leaves valid sentences with the same text, traces and empty nodes, and changes nothing in place', () => {
    const step = fc.tuple(fc.nat(edits.length + 1), fc.nat(20), fc.nat(20), fc.integer({ min: 1, max: 3 }))
    const holds = fc.property(fc.array(step, { maxLength: 25, size: 'max' }), (steps) => {
      let sentences = [start]
      for (const [kind, which, word, n] of steps) {
        const at = which % sentences.length
        const [sentence, next] = sentences.slice(at)
        const merges = kind >= edits.length
        if (merges && !next) continue
        const snapshot = JSON.stringify(sentences)
        const result = merges ? mergeSentences(sentence, next) : edits[kind](sentence, word % sentence.tokens.length, n)
        expect(JSON.stringify(sentences)).toBe(snapshot)
        if (isRefusal(result)) continue
        sentences = sentences.toSpliced(at, merges ? 2 : 1, ...[result].flat())
        expect(sentences.flatMap(invariantsBrokenBy)).toEqual([])
        expect(wholeText(sentences)).toBe(wholeText([start]))
        expect([count(sentences, '-NONE-'), count(sentences, 'afterWords')]).toEqual([2, 4])
      }
    })
    fc.assert(holds, { seed: 1, numRuns: 300 })
  })

  test('would be caught leaving an invalid sentence', () => {
    expect(invariantsBrokenBy(start)).toEqual([])
    expect(invariantsBrokenBy({ ...start, tokens: start.tokens.slice(0, 5) })).toHaveLength(7)
  })
})
