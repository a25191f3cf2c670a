import { describe, expect, test } from 'vitest'
import { Random } from '../../base/random'
import { invariantsBrokenBy, sentenceOf, treeLineOf, treeSentenceOf } from '../../corpus/testing'
import { trainComponent } from '../../pipeline/components'
import { Learner } from '../../pipeline/learner'
import { loadModel, saveModel } from '../../pipeline/model'
import { EMPTY_SETUP } from '../../pipeline/testing'
import { bracketsOf, keyOf, outermostFirst } from './brackets'
import { analyseTrees, completeTree } from './complete'
import { PARSERS } from './methods'
import { NO_PINS } from './parser'
import { TREES } from './testing'

const AMBIGUOUS = 'the/DT fox/NN sees/VBZ a/DT vole/NN with/IN the/DT owl/NN'

describe.each(PARSERS.map(({ name }) => name))('%s', (method) => {
  const setup = { ...EMPTY_SETUP, methods: { parse: { method } } }
  const part = trainComponent('parse', setup, TREES)
  const parser = part.trained
  const completed = (line, rejected = []) => {
    const sentence = treeSentenceOf(line)
    return treeLineOf(completeTree(parser, { ...sentence, tree: { ...sentence.tree, rejected } }))
  }

  test('parses new words', () => {
    expect(completed('a/DT hare/NN fears/VBZ the/DT stoat/NN')).toBe('(S (NP a hare) (VP fears (NP the stoat)))')
  })

  test('shows the chunks until it has a tree to learn from, and then parses', () => {
    const learner = new Learner(setup, undefined, [], ['tree'])
    const sentence = sentenceOf('[NP a/DT hare/NN] [VP sleeps/VBZ]')
    const best = () => treeLineOf({ ...sentence, tree: learner.analyseTree(sentence, 1)[0].tree })
    expect(best()).toBe('(NP a hare) (VP sleeps)')
    for (const tree of TREES.slice(0, 2)) learner.learn(tree)
    expect(best()).toBe('(S (NP a hare) (VP sleeps))')
  })

  test('a pinned bracket decides an attachment either way', () => {
    expect(completed('the/DT fox/NN sees/VBZ (NP! a/DT vole/NN with/IN the/DT owl/NN)')).toBe(
      '(S (NP the fox) (VP sees (NP! (NP a vole) (PP with (NP the owl)))))',
    )
    expect(completed(AMBIGUOUS, [{ label: 'NP-OBJ', start: 3, end: 8 }])).toBe(
      '(S (NP the fox) (VP sees (NP a vole) (PP with (NP the owl))))',
    )
  })

  test('a deleted bracket does not come back under another label', () => {
    const lessons = ['NP', 'NP', 'ADJP'].map((label) => treeSentenceOf(`(S (${label} a/DT hare/NN) (VP sleeps/VBZ))`))
    const { trained } = trainComponent('parse', setup, lessons)
    const sentence = treeSentenceOf('(S a/DT hare/NN (VP sleeps/VBZ))')
    const rejected = [{ label: 'NP', start: 0, end: 2 }]
    const { tree } = completeTree(trained, { ...sentence, tree: { ...sentence.tree, rejected } })
    expect(bracketsOf(tree.forest).filter(({ start, end }) => start === 0 && end === 2)).toEqual([])
  })

  test('a label that it has never seen takes the place of a phrase', () => {
    expect(completed('(DP! a/DT hare/NN) sleeps/VBZ')).toBe('(S (DP! a hare) (VP sleeps))')
  })

  test('keeps function tags, indices, empty elements and a wrapping root', () => {
    expect(completed('(ROOT? (NP-SBJ-1? a/DT hare/NN) (VP sleeps/VBZ (NP! *T*-1)) *U*)')).toBe(
      '(ROOT? (S (NP-SBJ-1? a hare) (VP sleeps (NP! *T*-1))) *U*)',
    )
  })

  test('leaves an approved tree alone', () => {
    const sentence = treeSentenceOf('(X a/DT hare/NN) sleeps/VBZ', { approved: { tree: 'read' } })
    expect(completeTree(parser, sentence)).toBe(sentence)
  })

  test('ranks different analyses, whose probabilities add up to those of their brackets', () => {
    const analyses = analyseTrees(parser, sentenceOf(AMBIGUOUS), 200)
    const keys = analyses.map(({ tree }) => bracketsOf(tree.forest).map(keyOf))
    const chances = analyses.map(({ probability }) => probability)
    expect(new Set(keys.map(String)).size).toBe(analyses.length)
    expect(analyses.length).toBeGreaterThan(1)
    expect(chances).toEqual(chances.toSorted((a, b) => b - a))
    const unlisted = 1 - chances.reduce((sum, chance) => sum + chance)
    expect(unlisted).toBeLessThan(0.05)
    for (const bracket of analyses[0].probabilities) {
      const listed = chances.reduce((sum, chance, rank) => sum + (keys[rank].includes(keyOf(bracket)) ? chance : 0), 0)
      expect(Math.abs(bracket.probability - listed)).toBeLessThan(unlisted + 1e-6)
    }
  })

  test('gives a valid forest that obeys any pins, over any tags', () => {
    const random = new Random(2)
    const pick = (items) => items[random.below(items.length)]
    for (let round = 0; round < 100; round++) {
      const length = 1 + random.below(9)
      const tags = Array.from({ length }, () => pick(['DT', 'NN', 'VBZ', 'IN', 'constructor', '']))
      const randomBracket = () => {
        const start = random.below(length)
        return {
          label: pick(['NP', 'VP', 'S', 'PP', '__proto__']),
          start,
          end: start + 1 + random.below(length - start),
        }
      }
      const crosses = (a, b) => a.start < b.start && b.start < a.end && a.end < b.end
      const brackets = []
      for (const bracket of Array.from({ length: random.below(4) }, randomBracket))
        if (!brackets.some((other) => crosses(other, bracket) || crosses(bracket, other))) brackets.push(bracket)
      const pinned = brackets.sort(outermostFirst).map(keyOf)
      const rejected = parser.parse(tags, tags).filter((bracket) => random.below(2) && !pinned.includes(keyOf(bracket)))
      const parses = parser.analyse(tags, tags, { brackets, rejected }, 3)
      expect(parses.length).toBeGreaterThan(0)
      for (const parse of parses) {
        const keys = parse.brackets.map(keyOf)
        expect(keys).toEqual(expect.arrayContaining(pinned))
        expect(rejected.filter((bracket) => keys.includes(keyOf(bracket)))).toEqual([])
        expect(parse.brackets.some((a) => parse.brackets.some((b) => crosses(a, b)))).toBe(false)
        expect(parse.brackets.every(({ probability }) => probability >= 0 && probability <= 1)).toBe(true)
      }
    }
  })

  test('finds the phrases of a sentence of 600 words, inside a pin', () => {
    const sentence = completeTree(parser, treeSentenceOf(`(TEXT! ${'a/DT hare/NN sleeps/VBZ ;/: '.repeat(150)})`))
    const brackets = bracketsOf(sentence.tree.forest)
    expect(invariantsBrokenBy(sentence)).toEqual([])
    expect(brackets[0]).toEqual({ label: 'TEXT', start: 0, end: 600 })
    expect(brackets.filter(({ label, start, end }) => label === 'NP' && end - start === 2).length).toBeGreaterThan(120)
  })

  test('a saved parser parses and goes on learning just as the original does', () => {
    const own = trainComponent('parse', setup, TREES.slice(0, 4))
    const copy = loadModel(saveModel({ ...setup, parts: { parse: own } }), 'saved').parts.parse
    const [first, second] = [own, copy].map(({ trained }) => {
      trained.learn(TREES[4], TREES.slice(0, 4))
      return trained.analyse(['a', 'hare', 'sleeps'], ['DT', 'NN', 'VBZ'], NO_PINS, 3)
    })
    expect(second).toEqual(first)
  })

  test('wraps its trees as its treebank does', () => {
    const { trained } = trainComponent('parse', setup, [
      treeSentenceOf('(TOP (S (NP-SBJ owls/NNS) (VP hunt/VBP *T*)))'),
    ])
    expect(treeLineOf(completeTree(trained, sentenceOf('voles/NNS hide/VBP')))).toBe('(TOP (S (NP voles) (VP hide)))')
  })

  test('reads full EAGLES tags as their short forms', () => {
    const { trained } = trainComponent('parse', setup, [
      treeSentenceOf('(S (sn el/da0ms0 búho/ncms000) (gv caza/vmip3s0))'),
    ])
    expect(treeLineOf(completeTree(trained, sentenceOf('las/DA aves/NC vuelan/VMI')))).toBe(
      '(S (sn las aves) (gv vuelan))',
    )
  })
})
