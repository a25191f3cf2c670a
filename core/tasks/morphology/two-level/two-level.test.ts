import fc from 'fast-check'
import { expect, test } from 'vitest'
import { ENGLISH_SPELLING } from '../examples/english-spelling'
import { sideOf } from './transducer'
import { compileTwoLevel } from './two-level'

const english = compileTwoLevel(ENGLISH_SPELLING)
const spell = (lexical: string, { transducer } = english): string[] =>
  [...new Set(transducer.generate(lexical).map((found) => sideOf(found, 'surface')))].sort()

test.each(
  `beg+ing begging, stop+ed stopped, quit+ing quitting, pre'fer+ed preferred, visit+ing visiting, rain+ed rained,
  beg+s begs, make+ing making, merge+ed merged, agree+ing agreeing, agree+ed agreed, watch+s watches, fox+s foxes,
  wish+s wishes, cat+s cats, try+s tries, try+ed tried, try+ing trying, play+ed played, panic+ed panicked,
  panic+s panics, café+s cafés`
    .split(/,\s+/)
    .map((pair) => pair.split(' ')),
)('%s is spelled %s', (lexical, surface) => {
  expect(spell(lexical)).toEqual([surface])
})

test('every generated form is analysed back, and misspellings are not', () => {
  const { morphology, faults } = english
  expect(faults).toEqual([])
  const forms = morphology.lemmas.flatMap((lemma) => morphology.generate(lemma))
  expect(forms.length).toBeGreaterThan(70)
  for (const form of forms) expect(morphology.analyse(form.form)).toContainEqual(form)
  expect(morphology.analyse('caught').map(({ lemma, tag }) => `${lemma} ${tag}`)).toEqual(['catch VBD', 'catch VBN'])
  for (const wrong of ['foxs', 'beging', 'makeing', 'trys', 'paniced', 'cates', 'mouses']) {
    expect(morphology.analyse(wrong)).toEqual([])
  }
})

test('each operator allows exactly what its definition does', () => {
  const letter = fc.constantFrom('a', 'c', 'd')
  const side = fc.array(letter, { maxLength: 2 })
  const contexts = fc.array(fc.tuple(side, side), { minLength: 1, maxLength: 2 })
  const operator = fc.constantFrom('=>', '<=', '<=>', '/<=')
  const property = fc.property(operator, contexts, fc.array(letter, { maxLength: 7 }), (op, sides, word) => {
    const written = sides.map((both) => both.map((letters) => letters.map((one) => `${one}:`).join(' ')).join(' _ '))
    const compiled = compileTwoLevel(`Rules a:b ${op} ${written.join(' ; ')} ;`)
    const allowed = word.map((one, at) => {
      const fits = sides.some(
        ([left, right]) =>
          word.slice(0, at).join('').endsWith(left.join('')) &&
          word
            .slice(at + 1)
            .join('')
            .startsWith(right.join('')),
      )
      if (one !== 'a') return [one]
      const mayStay = !(fits && op.startsWith('<='))
      const mayChange = fits ? op !== '/<=' : !op.endsWith('=>')
      return [...(mayStay ? 'a' : ''), ...(mayChange ? 'b' : '')]
    })
    const expected = allowed.reduce((starts, next) => starts.flatMap((start) => next.map((one) => start + one)), [''])
    fc.pre(expected.length <= 50)
    expect(spell(word.join(''), compiled)).toEqual(expected.sort())
  })
  fc.assert(property, { seed: 1, numRuns: 200 })
})

test('an insertion is obligatory in its context, with the lectures’ own arrows', () => {
  const rules = compileTwoLevel('Rules\n0:e ⇔ x + ____ s # ;')
  expect(['fox+s', 'cat+s', 'fox+st'].map((lexical) => spell(lexical, rules))).toEqual([['foxes'], ['cats'], ['foxst']])
})

test.each([
  ['a:b => _ ;', 1, 'headings'],
  ['Rules\na:b => Vowel _ ;', 2, '“Vowel” is neither'],
  ['Rules\n\na:b => [c _ ;', 3, '“]” was expected'],
  ['Rules\na:b c _ ;', 2, 'one of =>'],
  ['Rules\na:b => c ;', 2, '“_” was expected'],
  ['Rules\na:b => c _', 2, 'semicolon'],
  ['Sets\nVowel = a ;\nRules\nVowel:0 => _ ;', 4, 'one pair'],
  ['Lexicon\n\nfox @noun .', 3, 'no model @noun'],
  [`Rules\na:b /<= a ${'? '.repeat(12)}_ ;`, 2, 'states'],
])('the mistake in %j is reported with its line', (text, line, cause) => {
  expect(compileTwoLevel(text).faults).toMatchObject([{ line, cause: { en: expect.stringContaining(cause) } }])
})

test('no text makes the compiler throw, and rules that restrain nothing still end', () => {
  const piece = fc.constantFrom(
    ...'Rules Sets Alphabet Lexicon a:b 0:e : ? => <= _ ; [ ] ( ) | * # " % where X in = \n'.split(' '),
  )
  const property = fc.property(fc.array(piece, { maxLength: 14 }), (pieces) => {
    expect(compileTwoLevel(`Rules ${pieces.join(' ')} ;`).transducer.generate('ab').length).toBeLessThanOrEqual(54)
  })
  fc.assert(property, { seed: 1, numRuns: 300 })
  expect(spell('a'.repeat(40), compileTwoLevel('Alphabet 0:e a:0 a:b ;')).length).toBeGreaterThan(1)
})
