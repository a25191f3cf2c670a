import { describe, expect, test } from 'vitest'
import { Random } from '../../../base/random'
import { sentenceOf, treeLineOf, treeSentenceOf } from '../../../corpus/testing'
import { trainComponent } from '../../../pipeline/components'
import { loadModel, saveModel } from '../../../pipeline/model'
import { EMPTY_SETUP } from '../../../pipeline/testing'
import { completeTree } from '../complete'
import { NO_PINS } from '../parser'
import { TREES } from '../testing'
import { inferGrammar } from './crespi-reghizzi'
import { grammarOf, PCFG, writeGrammar } from './notation'
import { findRules, readOffGrammar, ROOT } from './read-off'
import { fixedBrackets, readSamples, terminalMapperFor } from './samples'
import { allDerivations, slowProbability } from './testing'

describe('reading off', () => {
  const trees = [
    '(S (NP-SBJ owls/NNS) (VP hunt/VBP (NP small/JJ voles/NNS)))',
    '(TOP (S (NP voles/NNS) (VP hide/VBP *T*)))',
  ].map((line) => treeSentenceOf(line))

  test('rules have their relative frequencies, without function tags, traces or wrappers', () => {
    const expected =
      "ROOT -> S\nS -> NP VP\nNP -> 'NNS' [0.6666666667] | 'JJ' 'NNS' [0.3333333333]\nVP -> 'VBP' NP | 'VBP'"
    expect(writeGrammar(readOffGrammar(trees, 'tags'))).toBe(writeGrammar(grammarOf(expected)))
    expect(writeGrammar(readOffGrammar(trees, 'words'))).toContain("NNS -> 'voles' [0.6666666667]")
  })

  test('a written rule is found over tags or words, once for each use', () => {
    const uses = findRules(grammarOf("S -> NP VP\nNP -> 'NNS' | NP NP\nVP -> VBP\nVBP -> 'hide'"), trees)
    expect(uses.map(({ count }) => count)).toEqual([2, 2, 0, 1, 1])
    expect(uses[3].examples).toEqual([{ sentence: 1, start: 1, end: 2 }])
  })
})

describe('samples', () => {
  test('only brackets that no model suggested are fixed, until the tree is approved', () => {
    const line = '(S (NP! a/DT hare/NN) (VP sleeps/VBZ))'
    expect(fixedBrackets(treeSentenceOf(line))).toEqual([{ start: 0, end: 2 }])
    expect(fixedBrackets(treeSentenceOf(line, { approved: { tree: 'read' } }))).toHaveLength(3)
  })

  test('a word is spelled as itself if the grammar has it, and otherwise as its tag', () => {
    const sentence = sentenceOf('The/DT 3/CD CD/NN fell/VBD')
    expect(terminalMapperFor(grammarOf("S -> 'the' 'DT' 'CD' 'NN'"), [sentence])(sentence)).toEqual([
      'the',
      'CD',
      'NN',
      'fell',
    ])
  })

  test('unbalanced brackets are located', () => {
    expect(() => readSamples('(a b)\n\n(a (b c)\na)\n()', true, 'f')).toThrow(
      'f:3:1: this bracket is never closed\nf:4:2: this bracket was never opened\nf:5:2: these brackets hold nothing',
    )
  })
})

describe('Crespi-Reghizzi', () => {
  test('brackets with one profile become one symbol, which makes the grammar recursive', () => {
    const { grammar, profiles } = inferGrammar(readSamples('(((a) + (a)) + (a))', true))
    expect([...profiles.values()]).toEqual(["{'+' 'a'} … {'+' 'a'}", "{'a'} … {'a'}"])
    expect(writeGrammar(grammar)).toBe(
      "ROOT -> X1 [1]\n\nX2 -> 'a' [1]\n\nX1 -> X2 '+' X2 [0.5]\nX1 -> X1 '+' X2 [0.5]\n",
    )
    expect(slowProbability(grammar, [...'a+a+a+a'])).toBe(0.125)
  })

  test('the grammar derives every sample with its own bracketing', () => {
    const random = new Random(3)
    const bracketed = (length: number): string => {
      if (length === 1) return ['a', 'b', '(a)', '((b))'][random.below(4)]
      const first = 1 + random.below(length - 1)
      const inner = `${bracketed(first)} ${bracketed(length - first)}`
      return random.below(3) ? `(${inner})` : inner
    }
    const samples = readSamples(
      Array.from({ length: 12 }, () => `(${bracketed(1 + random.below(5))})`).join('\n'),
      true,
    )
    const grammar = grammarOf(writeGrammar(inferGrammar(samples).grammar))
    const keysOf = (spans) => spans.map(({ start, end }) => `${start}-${end}`)
    for (const { terminals, brackets } of samples) {
      const bracketings = allDerivations(grammar, terminals).map(({ steps }) =>
        keysOf(steps.filter(({ rule }) => grammar.rules[rule].left !== ROOT)),
      )
      expect(bracketings).toContainEqual([...new Set(keysOf(brackets))])
    }
  })
})

describe('as the parser', () => {
  const GRAMMAR = `ROOT -> S
    S -> NP VP
    NP -> Det NN [0.9] | NP PP [0.1]
    VP -> 'VBZ' NP PP [0.5] | 'VBZ' NP [0.3] | V [0.2]
    V -> 'VBZ'
    PP -> 'with' NP
    Det -> 'DT' |
    NN -> 'owl' | 'vole'`
  const setupWith = (text: string) => ({
    ...EMPTY_SETUP,
    tagset: { ...EMPTY_SETUP.tagset, tags: ['DT', 'NN', 'VBZ', 'IN'].map((name) => ({ name })) },
    methods: { parse: { method: 'grammar' } },
    resources: { [PCFG]: { text } },
  })
  const part = trainComponent('parse', setupWith(GRAMMAR), TREES)
  const completed = (line: string, parser = part.trained) => treeLineOf(completeTree(parser, treeSentenceOf(line)))

  test('trees have the grammar’s long rules and unit rules, and unlisted words go by their tags', () => {
    expect(completed('Owl/NN takes/VBZ a/DT hare/NN with/IN vole/NN')).toBe(
      '(S (NP Owl) (VP takes (NP (Det a) hare) (PP with (NP vole))))',
    )
    expect(completed('owl/NN hunts/VBZ')).toBe('(S (NP owl) (VP (V hunts)))')
  })

  test('a pin overrules the likelier attachment', () => {
    expect(completed('owl/NN takes/VBZ (NP! hare/NN with/IN vole/NN)')).toBe(
      '(S (NP owl) (VP takes (NP! (NP hare) (PP with (NP vole)))))',
    )
  })

  test('a sentence outside the grammar is marked so, and gets the phrases that can be found', () => {
    const isOutside = (words: string[]) =>
      part.trained.analyse(words, ['NN', 'VBZ', 'NN', 'IN', 'NN'], NO_PINS, 1)[0].isOutside
    expect(['with', 'near'].map((word) => isOutside(['owl', 'takes', 'vole', word, 'vole']))).toEqual([false, true])
    expect(completed('owl/NN hunts/VBZ well/RB')).toBe('(S (NP owl) (VP (V hunts))) well')
  })

  test('a saved model holds its grammar, and takes up a newer one', () => {
    const { trained } = loadModel(saveModel({ ...EMPTY_SETUP, parts: { parse: part } }), 'saved').parts.parse
    expect(completed('owl/NN hunts/VBZ', trained)).toBe('(S (NP owl) (VP (V hunts)))')
    trained.setResources(setupWith("Clause -> 'NN' 'VBZ'"))
    expect(completed('owl/NN hunts/VBZ', trained)).toBe('(Clause owl hunts)')
  })
})
