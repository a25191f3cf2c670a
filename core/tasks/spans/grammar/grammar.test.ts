import fc from 'fast-check'
import { expect, test } from 'vitest'
import { withChunks } from '../../../corpus/layers/spans'
import { tagsOf, wordsOf } from '../../../corpus/sentence'
import { EAGLES_SHORT, PAROLE, PENN, UPOS } from '../../../corpus/tagsets'
import { lineOf, sentenceOf, treeLineOf } from '../../../corpus/testing'
import { chunkPinsOf } from '../../../ml/pins'
import { Cascade } from './cascade'
import { alphabetOf, checkGrammar, shippedGrammar } from './chunker'
import { compileGrammar } from './compile'
import { ENGLISH_GRAMMAR, SPANISH_GRAMMAR, THESIS_GRAMMAR } from './examples'

function run(text, line, tagset = PENN) {
  const cascade = new Cascade(compileGrammar(text, alphabetOf(tagset)))
  expect(cascade.grammar.faults).toEqual([])
  const sentence = sentenceOf(line)
  const input = [wordsOf(sentence), tagsOf(sentence), chunkPinsOf(sentence)] as const
  return {
    chunks: lineOf(withChunks(sentence, cascade.chunks(...input), 'model')).replace(/\/[^ \]]+/g, ''),
    forest: treeLineOf({ ...sentence, tree: { forest: cascade.forest(...input) } }).replaceAll('?', ''),
  }
}

test('table 6.7 brackets PAROLE tags level by level', () => {
  const line = 'el/TD viejo/AQ búho/NC ha/VAI cazado/VMP ratones/NC en/SP el/TD granero/NC ./Fp'
  expect(run(THESIS_GRAMMAR, line, PAROLE)).toEqual({
    forest: '(SN el viejo (NSN búho)) (SV (NSV ha cazado) (SN (NSN ratones)) (SPR en (SN el (NSN granero)))) .',
    chunks: '[SN el viejo búho] [SV ha cazado] [SN ratones] [SPR en] [SN el granero] .',
  })
})

test.each([
  ['the longest match wins', 'A -> DT\nB -> DT NN', '[B the owl] hunts voles'],
  ['among equals, the first rule wins', 'A -> DT NN\nB -> DT NN', '[A the owl] hunts voles'],
  ['a whole tag is not a prefix', 'A -> NN', 'the [A owl] hunts voles'],
  ['any other symbol is a prefix', 'A -> N', 'the [A owl] hunts [A voles]'],
  ['words ignore case', 'A -> "The" | "hunts"/NNS', '[A the] owl hunts voles'],
  ['context is not bracketed', 'A -> NN { _ } N <<<', 'the owl [A hunts] voles'],
  ['! takes the complement', 'Noun = N\nA -> !(Noun | DT)', 'the owl [A hunts] voles'],
  ['a level does not see its own output', 'Level 1\nA -> N\nLevel 2\nB -> VBZ A\nChunks: B', 'the owl [B hunts voles]'],
  ['an empty match brackets nothing', 'A -> JJ*', 'the owl hunts voles'],
])('%s', (_, text, chunks) => expect(run(text, 'the/DT owl/NN hunts/VBZ voles/NNS').chunks).toBe(chunks))

test('a person’s chunks and words pinned outside are kept', () => {
  expect(run('NP -> DT? NN+', 'the/DT [VP! barn/NN] owl/NN ~box/NN').chunks).toBe('the [VP barn] [NP owl] box')
})

test('a person’s chunk that the grammar agrees with keeps the phrases around it', () => {
  const { forest } = run('Level 1\nNP -> N\nLevel 2\nVP -> V NP', '[VP! hunts/VBZ] [NP! voles/NNS]')
  expect(forest).toBe('(VP hunts (NP voles))')
})

test.each([
  ['Level 1\nNP -> DT NOUN', 2, 'unknown symbol NOUN'],
  ['NP -> DT\nNP -> NP NN', 2, 'recursion: NP'],
  ['Level 1\nNP -> PP\nLevel 2\nPP -> IN', 2, 'recursion: NP'],
  ['One = Two\nTwo = DT One', 1, 'recursion: Two → One → Two'],
  ['\nNP -> (DT NN', 2, 'this ( is never closed'],
  ['NP -> DT |', 1, 'something must follow'],
  ['NP DT', 1, 'a line is'],
])('%j is faulted with its line and cause', (text, line, cause) => {
  const [fault] = checkGrammar(text, { tagset: PENN })
  expect([fault.line, fault.cause.en]).toEqual([line, expect.stringContaining(cause)])
})

test('each shipped grammar fits its tagset', () => {
  const grammars = [PENN, EAGLES_SHORT, PAROLE, UPOS].map(shippedGrammar)
  expect(grammars).toEqual([ENGLISH_GRAMMAR, SPANISH_GRAMMAR, THESIS_GRAMMAR, undefined])
})

const LETTERS = { tags: ['a', 'b', 'c'], chunks: [] }

test('matches are the leftmost longest ones of a regular expression', () => {
  const { pattern } = fc.letrec<{ pattern: string }>((tie) => ({
    pattern: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(...LETTERS.tags),
      fc.tuple(tie('pattern'), fc.constantFrom(' ', '|'), tie('pattern')).map((parts) => `(${parts.join('')})`),
      fc.tuple(tie('pattern'), fc.constantFrom('?', '*', '+')).map(([inner, mark]) => `(${inner})${mark}`),
    ),
  }))
  const holds = (text, tags) => {
    const whole = new RegExp(`^${text.replaceAll(' ', '')}$`)
    const expected = []
    for (let start = 0; start < tags.length; start++) {
      let end = tags.length
      while (end > start && !whole.test(tags.slice(start, end).join(''))) end--
      if (end > start) expected.push({ label: 'X', start, end })
      start = Math.max(start, end - 1)
    }
    expect(new Cascade(compileGrammar(`X -> ${text}`, LETTERS)).chunks(tags, tags)).toEqual(expected)
  }
  const tags = fc.array(fc.constantFrom(...LETTERS.tags), { maxLength: 8 })
  fc.assert(fc.property(pattern, tags, holds), { seed: 1, numRuns: 300 })
})

test('a pattern that would backtrack for ever gives its answer', () => {
  const tags = Array(300).fill('a')
  const cascade = new Cascade(compileGrammar('X -> ((a | a a)+)+ b', LETTERS))
  expect(cascade.chunks(tags, tags)).toEqual([])
  expect(cascade.chunks([...tags, 'b'], [...tags, 'b'])).toEqual([{ label: 'X', start: 0, end: 301 }])
})

test('abbreviations that double at each step are refused', () => {
  const lines = Array.from({ length: 16 }, (_, step) => `D${step + 1} = D${step} D${step}`)
  expect(compileGrammar(['D0 = a', ...lines].join('\n'), LETTERS).faults[0].cause.en).toContain('too large')
})
