import fc from 'fast-check'
import { expect, test } from 'vitest'
import { EAGLES_SHORT } from '../../corpus/tagsets'
import { symbolsIn } from './cohort'
import { readConstraints } from './constraint-syntax'
import { applyConstraints } from './constraints'
import { readMps } from './mps-syntax'

/** `N|V D` is two words, w1 with two readings and w2 with one. */
function run(text, line, symbolsOf = (tag): ReadonlySet<string> => new Set(tag.split('/'))) {
  const grammar = readConstraints(text)
  expect(grammar.faults).toEqual([])
  const cohorts = line.split(' ').map((tags, word) => ({
    form: `w${word + 1}`,
    readings: tags.split('|').map((tag) => ({ lemma: tag.toLowerCase(), tag })),
    firings: [],
  }))
  applyConstraints(grammar, cohorts, symbolsOf)
  return cohorts.map(({ readings }) => readings.map(({ tag }) => tag).join('|')).join(' ')
}

// CG-3 1.3.9 gives each of these results.
test.each([
  ['REMOVE (V) IF (-1 (D)) ;', 'D|P N|V N|V', 'D|P N N|V'],
  ['REMOVE (V) IF (-1C (D)) ;', 'D|P N|V D N|V', 'D|P N|V D N'],
  ['SELECT (V) IF (NOT -1 (D)) ;', 'N|V D N|V', 'V D N|V'],
  ['SELECT (N) IF (-1 (>>>)) ; SELECT (V) IF (0 (<<<)) ;', 'N|V N|V N|V', 'N N|V V'],
  ['REMOVE (N) OR (V) ; SELECT (D) ;', 'N|V N|V|A', 'N|V A'],
  ['SELECT (V) IF (*-1 (M) BARRIER (D)) ;', 'M A N|V D N|V', 'M A V D N|V'],
  ['SELECT (V) IF (*-1 (M) CBARRIER (D)) ;', 'M D|P N|V D N|V', 'M D|P V D N|V'],
  ['SELECT (D) IF (*1C (N)) ;', 'D|P N|V D|P N', 'D|P N|V D N'],
  ['SELECT (D) IF (*1 (N) LINK 1 (V)) ;', 'D|P N A N V', 'D|P N A N V'],
  ['SELECT (D) IF (**1 (N) LINK 1 (V)) ;', 'D|P N A N V', 'D N A N V'],
  ['REMOVE (D) IF (NOT *1 (N)) ;', 'D|P A N D|P A', 'D|P A N P A'],
  ['REMOVE (D) IF (NEGATE *1 (N) BARRIER (V)) ;', 'D|P V D|P N', 'P V D|P N'],
  ['LIST L = (N pl) V ; SET S = L - (sg) ; SELECT S ;', 'N/pl|N/sg|V/sg|V/pl', 'N/pl|V/pl'],
  ['"<w2>" SELECT ("n") IF (-1 ("<W1>"i)) ;', 'N|V N|V', 'N|V N'],
  ['SECTION REMOVE (V) IF (1C (N)) ;', 'N|V N|V N', 'N N N'],
  ['SECTION SELECT (N) IF (1C (V)) ; SECTION SELECT (V) IF (0 (<<<)) ;', 'N|V N|V', 'N V'],
  ['DELIMITERS = "<w2>" ; REMOVE (V) IF (-1 (D)) ;', 'A D N|V', 'A D N|V'],
])('%s on %s', (text, line, result) => expect(run(text, line)).toBe(result))

test('NOT inverts the plain result of a test with a barrier, and is flagged since CG-3 differs', () => {
  const text = '\nREMOVE (D) IF (NOT *1 (N) BARRIER (V)) (NOT 1 (A)) ;'
  expect(run(text, 'D|P V D|P N')).toBe('P V D|P N')
  expect(readConstraints(text).unportable).toMatchObject([{ line: 2, text: '*1' }])
})

test('a full tag answers to its short form, its universal tag and its values', () => {
  const text = 'SELECT (NC femenino) IF (-1 (DET feminine)) ;'
  expect(run(text, 'da0fs0 ncms000|ncfs000|vmip3s0', symbolsIn(EAGLES_SHORT))).toBe('da0fs0 ncfs000')
})

test.each([
  ['SECTION\nMAP (@SUBJ) TARGET (N) ;', 2, 'MAP: this part of CG-3 is not supported'],
  ['REMOVE UNSAFE (N) ;', 1, 'UNSAFE: this part'],
  ['LIST G = m f ;\nSELECT $$G ;', 2, '$$G: this part'],
  ['SELECT (N)\n  IF (p (V)) ;', 2, 'the position p: this part'],
  ['SELECT (N) IF ((1 (V)) OR (2 (V))) ;', 1, 'nested contexts'],
  ['\nSELECT NOUN ;', 2, 'no set NOUN is defined above'],
  ['SELECT (N)', 1, '“;” is missing at the end'],
])('%j is faulted with its line and cause', (text, line, cause) => {
  const faults = readConstraints(text).faults.map((fault) => [fault.line, fault.cause.en])
  expect(faults).toEqual([[line, expect.stringContaining(cause)]])
})

test('any jumble of keywords gives rules or faults with a line', () => {
  const pieces = `LIST SET SELECT IF NOT LINK BARRIER OR ( ) ; = *1 0C A "a" " \n S1 [ ] , 'a' --> + .`.split(' ')
  const holds = (words) => {
    const faults = [readConstraints, readMps].flatMap((read) => read(words.join(' ')).faults)
    return faults.every(({ line }) => line >= 1)
  }
  fc.assert(fc.property(fc.array(fc.constantFrom(...pieces), { maxLength: 14 }), holds), { seed: 1, numRuns: 400 })
})
