import fc from 'fast-check'
import { expect, test } from 'vitest'
import { isRefusal, type Refusal } from '../base/errors'
import { applyChanges, type Edit, invert } from './edit'
import type { Sentence } from './sentence'
import { accepted, invariantsBrokenBy, sentenceOf, treeLineOf, treeSentenceOf } from './testing'
import {
  coindexedWith,
  coindexNodes,
  deleteNodes,
  groupNodes,
  insertEmpty,
  pinNodes,
  relabelNode,
  releaseNodes,
  removeIndex,
  replaceForest,
  toggleRole,
  ungroupNodes,
} from './tree-edits'
import { type Gap, gapAbove, gapAt, gapBeside, moveNodes } from './tree-moves'
import { contains, matchNodes, nameOf, type NodeRange, outlineOf } from './tree-outline'
import { bracketKey, bracketsOf } from './tree-rewrite'

const SEEN = treeSentenceOf('(S (NP owls) (VP see (NP (NP mice) (PP in (NP barns)))))')

/** The id of a word, or of the nth node with a label. */
function idOf(sentence: Sentence, name: string, nth = 0): number {
  const named = outlineOf(sentence).filter((place) =>
    place.node.kind === 'word' ? sentence.tokens[place.start].form === name : nameOf(place) === name,
  )
  return named[nth].id
}
const only = (sentence: Sentence, name: string, nth = 0): NodeRange => [
  idOf(sentence, name, nth),
  idOf(sentence, name, nth),
]
const reason = (result: unknown) => (isRefusal(result) ? result.refused.en : 'accepted')
const rejectedBy = (result: Sentence | Refusal) => accepted(result).tree?.rejected?.map(bracketKey) ?? []
const move = (sentence: Sentence, range: NodeRange, gap: Gap | Refusal) =>
  isRefusal(gap) ? gap : moveNodes(sentence, range, gap)

test('a tree starts from the chunks, as guesses, and the chunks stay as they were', () => {
  const chunked = sentenceOf('[NP! owls/NNS] see/VBP [NP mice/NNS]')
  const grouped = groupNodes(chunked, [idOf(chunked, 'see'), idOf(chunked, 'NP', 1)], 'VP')
  expect(treeLineOf(grouped)).toBe('(NP owls) (VP! see (NP mice))')
  expect(accepted(grouped).chunks).toBe(chunked.chunks)
})

test('a new bracket dissolves the suggested ones that it crosses, and is refused by a pinned one', () => {
  const range: NodeRange = [idOf(SEEN, 'mice'), idOf(SEEN, 'see')]
  expect(treeLineOf(groupNodes(SEEN, range, 'X'))).toBe('(S (NP owls) (VP (X! see (NP mice)) (PP in (NP barns))))')
  const firm = accepted(pinNodes(SEEN, only(SEEN, 'NP', 1)))
  expect(reason(groupNodes(firm, range, 'X'))).toContain('only part of NP “mice in barns”')
  expect(reason(groupNodes({ ...SEEN, approved: { tree: 'read' } }, range, 'X'))).toContain('cannot cross')
  expect(reason(groupNodes(SEEN, range, 'two words'))).toContain('label')
})

test('a deleted bracket is rejected until it is made again or released', () => {
  const flat = accepted(ungroupNodes(SEEN, only(SEEN, 'PP')))
  expect(treeLineOf(flat)).toBe('(S (NP owls) (VP see (NP (NP mice) in (NP barns))))')
  expect(rejectedBy(flat)).toEqual(['3 5 PP'])
  expect(rejectedBy(groupNodes(flat, [idOf(flat, 'in'), idOf(flat, 'barns')], 'PP-LOC'))).toEqual([])
  expect(rejectedBy(releaseNodes(flat, only(flat, 'NP')))).toEqual(['3 5 PP'])
  expect(rejectedBy(releaseNodes(flat, only(flat, 'VP')))).toEqual([])
  expect(treeLineOf(deleteNodes(SEEN, only(SEEN, 'VP')))).toBe('(S (NP owls) see mice in barns)')
  expect(reason(ungroupNodes(SEEN, only(SEEN, 'see')))).toContain('Words cannot be removed')
})

test('raising a phrase pins the new attachment and rejects the old one', () => {
  const raised = move(SEEN, only(SEEN, 'PP'), gapAbove(SEEN, only(SEEN, 'PP')))
  expect(treeLineOf(raised)).toBe('(S (NP owls) (VP! see (NP! mice) (PP! in (NP barns))))')
  expect(rejectedBy(raised)).toEqual(['2 5 NP'])
})

test('a refused move says why', () => {
  expect(reason(gapAt(SEEN, only(SEEN, 'PP'), idOf(SEEN, 'NP')))).toContain('“see mice” is in the way')
  expect(reason(gapAt(SEEN, only(SEEN, 'VP'), idOf(SEEN, 'PP')))).toContain('inside itself')
  expect(reason(gapAt(SEEN, only(SEEN, 'PP'), idOf(SEEN, 'mice')))).toContain('under a word')
  expect(reason(gapAt(SEEN, only(SEEN, 'VP'), idOf(SEEN, 'S')))).toContain('already there')
})

test('roles and indices survive a change of category, and a trace travels past words', () => {
  let sentence = accepted(toggleRole(SEEN, idOf(SEEN, 'NP'), 'SBJ'))
  sentence = accepted(insertEmpty(sentence, idOf(sentence, 'see'), 'before', '*T*'))
  sentence = accepted(coindexNodes(sentence, [idOf(sentence, 'NP-SBJ'), idOf(sentence, '*T*')]))
  sentence = accepted(relabelNode(sentence, idOf(sentence, 'NP-SBJ-1'), 'WHNP'))
  sentence = accepted(move(sentence, only(sentence, '*T*-1'), gapBeside(sentence, only(sentence, '*T*-1'), 1)))
  expect(treeLineOf(sentence)).toContain('(S (WHNP-SBJ-1! owls) (VP! see *T*-1 (NP')
  expect(rejectedBy(sentence)).toEqual(['0 1 NP'])
  expect(coindexedWith(sentence, idOf(sentence, '*T*-1')).map(nameOf)).toEqual(['WHNP-SBJ-1'])
  expect(treeLineOf(removeIndex(sentence, idOf(sentence, '*T*-1')))).toContain('(WHNP-SBJ! owls) (VP! see *T* (NP')
  expect(reason(toggleRole(SEEN, 1, '12'))).toContain('number')
})

test('a rewritten forest pins only the brackets that changed', () => {
  const { tree } = treeSentenceOf('(S! (NP! owls) (VP! see (NP! mice) (PP! in (NP! barns))))')
  const replaced = replaceForest(accepted(relabelNode(SEEN, 1, 'SQ')), tree?.forest ?? [])
  expect(treeLineOf(replaced)).toBe('(S! (NP owls) (VP see (NP mice) (PP in (NP barns))))')
  expect(rejectedBy(replaced)).toEqual(['0 5 SQ', '2 5 NP'])
  expect(reason(replaceForest(SEEN, [{ kind: 'word', index: 0 }]))).toContain('not those of the sentence')
})

test('nodes are recognised across an edit', () => {
  const after = accepted(relabelNode(accepted(ungroupNodes(SEEN, only(SEEN, 'S'))), 1, 'X'))
  const matches = matchNodes(outlineOf(SEEN), outlineOf(after))
  expect([...matches].every(([now, old]) => old.id === now.id + 1)).toBe(true)
  expect(matches.size).toBe(outlineOf(after).length - 1)
})

const EDITS: ((sentence: Sentence, range: NodeRange, other: number, label: string) => Sentence | Refusal)[] = [
  (sentence, range, _, label) => groupNodes(sentence, range, label),
  (sentence, [id], _, label) => groupNodes(sentence, [id, id], label),
  (sentence, [id]) => ungroupNodes(sentence, [id, id]),
  (sentence, [id]) => deleteNodes(sentence, [id, id]),
  (sentence, [id], _, label) => relabelNode(sentence, id, label),
  (sentence, [id]) => toggleRole(sentence, id, 'SBJ'),
  (sentence, range) => coindexNodes(sentence, range),
  (sentence, [id]) => removeIndex(sentence, id),
  (sentence, [id], other) => insertEmpty(sentence, id, other % 2 ? 'before' : 'after', '*T*'),
  (sentence, range) => pinNodes(sentence, range),
  (sentence, range) => releaseNodes(sentence, range),
  (sentence, range, other) => move(sentence, range, gapAt(sentence, range, other)),
  (sentence, [id], other) => move(sentence, [id, id], gapAt(sentence, [id, id], other)),
  (sentence, range, other) => move(sentence, range, gapBeside(sentence, range, other % 2 ? 1 : -1)),
  (sentence, range, other, label) => moveNodes(sentence, range, { parent: other, rank: label.length - 1 }),
  (sentence, [id]) => move(sentence, [id, id], gapAbove(sentence, [id, id])),
]

const starts = fc.constantFrom(SEEN, sentenceOf('[NP a/D b/N] c/V [NP! d/D e/N] f/P [NP g/N]'), sentenceOf('a'))
const steps = fc.array(
  fc.tuple(fc.nat(EDITS.length - 1), fc.nat(99), fc.nat(99), fc.nat(99), fc.constantFrom('S', 'NP', 'NP-X', 'ADJ')),
  { maxLength: 40, size: 'max' },
)

function runOf(start: Sentence, run: (readonly [number, number, number, number, string])[]): Sentence[] {
  const history = [start]
  for (const [edit, a, b, other, label] of run) {
    const sentence = history[history.length - 1]
    const size = outlineOf(sentence).length
    const result = EDITS[edit](sentence, [a % (size + 1), b % size], other % size, label)
    if (!isRefusal(result)) history.push(result)
  }
  return history
}

test('any run of edits leaves a valid tree over the same words, and undo restores each step exactly', () => {
  let made = 0
  fc.assert(
    fc.property(starts, steps, (start, run) => {
      const original = JSON.stringify(start)
      const history = runOf(start, run)
      const saved = history.map((sentence) => JSON.stringify(sentence))
      made += history.length - 1
      for (const sentence of history) {
        expect(invariantsBrokenBy(sentence)).toEqual([])
        expect(sentence.tokens).toBe(start.tokens)
        const standing = bracketsOf(outlineOf(sentence)).map(bracketKey)
        expect(rejectedBy(sentence).filter((key) => standing.includes(key))).toEqual([])
      }
      let corpus = history.slice(-1)
      for (let step = history.length - 1; step > 0; step--) {
        const edit: Edit = {
          label: { en: '', es: '' },
          sentences: [{ before: history[step - 1], after: history[step] }],
        }
        corpus = applyChanges(corpus, invert(edit).sentences)
        expect(JSON.stringify(corpus[0])).toBe(saved[step - 1])
      }
      expect(JSON.stringify(corpus[0])).toBe(original)
    }),
    { seed: 3, numRuns: 200 },
  )
  expect(made).toBeGreaterThan(1000)
})

test('a phrase takes a drop exactly when some place among its children keeps the words in order', () => {
  fc.assert(
    fc.property(starts, steps, (start, run) => {
      const sentence = runOf(start, run).at(-1) ?? start
      const outline = outlineOf(sentence)
      for (const moved of outline.slice(1).filter(({ start, end }) => start < end)) {
        for (const target of outline.filter(({ node }) => node.kind === 'phrase')) {
          const keepsOrder = (rank: number) => {
            const words = (place: typeof moved): number[] => {
              if (place.node.kind === 'word') return [place.node.index]
              const parts = place.children.map((child) => (child === moved ? [] : words(child)))
              return (place === target ? parts.toSpliced(rank, 0, words(moved)) : parts).flat()
            }
            return words(outline[0]).every((word, index) => word === index)
          }
          const isLegal =
            target !== moved.parent &&
            !contains(moved, target) &&
            [...target.children, 0].some((_, rank) => keepsOrder(rank))
          if (isRefusal(gapAt(sentence, [moved.id, moved.id], target.id)) === isLegal) return false
        }
      }
    }),
    { seed: 3, numRuns: 60 },
  )
})
