import fc from 'fast-check'
import { expect, test } from 'vitest'
import { readCql } from '../../search/cql-syntax'
import { readConstraints } from '../../tasks/disambiguation/constraint-syntax'
import { applyConstraints } from '../../tasks/disambiguation/constraints'
import { matchWithinLimit } from './backtracking'
import { compilePattern } from './pattern'
import { parsePattern } from './syntax'

const PIECES =
  String.raw`a b A ñ . \w \W \s \d \b \B ^ $ [ab] [^a] [] [^] [[:a:]] \- \. \x61 \u00f1 \p{Lu} \1 \2 \k<n> \c { } ] 😀 | * + ? *? {2} {1,2} {0,}`.split(
    ' ',
  )
const { source } = fc.letrec((tie) => ({
  source: fc.array(tie('piece'), { maxLength: 4 }).map((pieces) => pieces.join('')),
  piece: fc.oneof(
    { maxDepth: 3 },
    { weight: 3, arbitrary: fc.constantFrom(...PIECES) },
    {
      weight: 1,
      arbitrary: fc
        .tuple(
          fc.constantFrom('(', '(', '(?:', '(?<n>', '(?=', '(?!', '(?<=', '(?<!'),
          tie('source'),
          fc.constantFrom(')', ')', ')*', ')+'),
        )
        .map((parts) => parts.join('')),
    },
  ),
}))
const texts = fc.array(fc.string({ unit: fc.constantFrom(...'aaabbAñÑ1-.\u00a0😀'), maxLength: 4 }), { minLength: 8 })

test('patterns match what they match in JavaScript', () => {
  fc.assert(
    fc.property(
      source,
      texts,
      fc.boolean(),
      fc.boolean(),
      fc.boolean(),
      (written, all, ignoresCase, unicode, whole) => {
        const flags = (ignoresCase ? 'i' : '') + (unicode ? 'u' : '')
        const compile = () => compilePattern(written, { ignoresCase, unicode, whole })
        try {
          RegExp(written, flags)
        } catch {
          return void expect(compile).toThrow(SyntaxError)
        }
        const native = new RegExp(whole ? `^(?:${written})$` : written, flags)
        // V8 starts a search between the halves of a character, against the standard.
        const tried = all.filter((text) => whole || !unicode || !text.includes('😀'))
        expect(tried.map(compile())).toEqual(tried.map((text) => native.test(text)))
        const plain = all.filter((text) => !text.includes('😀'))
        const tree = parsePattern(native.source, flags)
        expect(plain.map((text) => matchWithinLimit(tree, text))).toEqual(plain.map((text) => native.test(text)))
      },
    ),
    { seed: 1, numRuns: 1500 },
  )
})

test.each([
  [String.raw`(.+)-\1`, 'so-so', 'so-no'],
  [String.raw`(?<half>.+)\k<half>`, 'murmur', 'murmurs'],
  ['(?!un).*able', 'readable', 'unable'],
  ['.*(?<!s)s', 'owls', 'moss'],
  ['a{1,2000}', 'aaa', 'b'],
])('%s, which RE2 lacks, still works', (written, yes, no) => {
  expect([yes, no].map(compilePattern(written, { whole: true }))).toEqual([true, false])
})

function tagsLeft(pattern, form) {
  const readings = ['NN', 'VB'].map((tag) => ({ lemma: form, tag }))
  const cohort = { form, readings, firings: [] }
  applyConstraints(
    readConstraints(`SECTION\nREMOVE (NN) IF (0 ("<${pattern}>"r)) ;`),
    [cohort],
    (tag) => new Set([tag]),
  )
  return cohort.readings.map(({ tag }) => tag)
}

test('nested repetitions end on a long word', () => {
  const long = 'a'.repeat(50_000)
  expect(tagsLeft('([a-z]+)*s', long)).toEqual(['NN', 'VB'])
  expect(tagsLeft('([a-z]+)*s', `${long}s`)).toEqual(['VB'])
  expect(readCql('"([a-z]+)*s"').pattern.items[0].items[0].condition.accepts(long)).toBe(false)
})

test.each([60, 50_000])('with lookahead they are refused on %i letters, by their line', (length) => {
  expect(() => tagsLeft('(?!x)([a-z]+)*s', 'a'.repeat(length))).toThrow(/2.*takes too long on “aaa/)
})
