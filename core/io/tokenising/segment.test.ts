import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { textOf, wordsOf } from '../../corpus/sentence'
import { invariantsBrokenBy } from '../../corpus/testing'
import { LONGEST_SENTENCE } from './boundaries'
import { segment } from './segment'

const cut = (text, language) =>
  segment(text, language)
    .map((sentence) => wordsOf(sentence).join(' '))
    .join(' | ')

describe('English', () => {
  test.each([
    ["I don't think it’s the owls' fault.", "I do n't think it ’s the owls ' fault ."],
    ["We cannot stay, and shouldn't've come.", "We can not stay , and should n't 've come ."],
    ["They said 'no owls' twice.", "They said ' no owls ' twice ."],
    ['A well-known non-profit sent an e-mail.', 'A well - known non-profit sent an e-mail .'],
    ['It cost $1,200.50 (5%) at 10:30am on 3/4/2020.', 'It cost $ 1,200.50 ( 5 % ) at 10:30 am on 3/4/2020 .'],
    [
      'See https://example.org/a_(b)?q=1, or owl@example.org.',
      'See https://example.org/a_(b)?q=1 , or owl@example.org .',
    ],
    ['Lovely!!! :) See you 👩‍🔬', 'Lovely !!! :) | See you 👩‍🔬'],
    ['We flew to St. Ives, e.g. in Jan. and May.', 'We flew to St. Ives , e.g. in Jan. and May .'],
    ['They live in the U.S. It is far.', 'They live in the U.S . | It is far .'],
    ['"Why?" she asked. "Go." He went.', '" Why ? " she asked . | " Go . " | He went .'],
    ['Wait... then go... Now.', 'Wait ... then go ... | Now .'],
    ['1. See No. 5 first.', '1 . See No . 5 first .'],
    ['constructor __proto__', 'constructor __ proto __'],
  ])('%s', (text, words) => expect(cut(text, 'en-GB')).toBe(words))

  test('makes a multiword of a contraction', () => {
    expect(segment("I can't", 'en')[0].multiwords).toEqual([{ start: 1, end: 3, form: "can't" }])
  })
})

describe('Spanish', () => {
  test.each([
    ['Vino del mar al decírselo.', 'Vino del mar al decírselo .'],
    ['Sin embargo, pasó a través del valle.', 'Sin_embargo , pasó a_través_del valle .'],
    ['Llegó el 3 de mayo de 1999, no en el siglo XIX.', 'Llegó el 3_de_mayo_de_1999 , no en el siglo_XIX .'],
    ['Subió un 2,5 por ciento, un 3% o un 4 %.', 'Subió un 2,5_por_ciento , un 3% o un 4_% .'],
    ['En Buenos Aires vi el Museo del Prado.', 'En Buenos_Aires vi el Museo_del_Prado .'],
    ['Vecinos de Soria y Teruel protestan.', 'Vecinos de Soria y Teruel protestan .'],
    ['EL GRAN VIAJE', 'EL GRAN VIAJE'],
    ['—¿Vienes? —preguntó. —¡Sí! Voy.', '— ¿ Vienes ? — preguntó . | — ¡ Sí ! | Voy .'],
    ['Lea la pág. 4 del informe teórico-práctico.', 'Lea la pág. 4 del informe teórico-práctico .'],
    ['Viven en EE. UU. desde ayer.', 'Viven en EE._UU. desde ayer .'],
  ])('%s', (text, words) => expect(cut(text, 'es-419')).toBe(words))

  test('keeps what was written for a joined token', () => {
    expect(segment('sin\nembargo ', 'es')[0].tokens).toEqual([
      { form: 'sin_embargo', surface: 'sin\nembargo', after: ' ' },
    ])
  })
})

describe('other languages', () => {
  test.each([
    ['fr', '« Il pleut. » Où vas-tu ?', '« Il pleut . » | Où vas -tu ?'],
    ['ru', 'Сова спит. Ночь тиха...', 'Сова спит . | Ночь тиха ...'],
    ['hi', 'उल्लू सोता है। रात है।', 'उल्लू सोता है । | रात है ।'],
    ['zh', '我们喜欢音乐。今天下雨！', '我们 喜欢 音乐 。 | 今天 下雨 ！'],
    ['not a code', 'One. Two.', 'One . | Two .'],
  ])('%s', (language, text, words) => expect(cut(text, language)).toBe(words))
})

describe.each(['en', 'es', 'fr', 'de', 'quc', 'und'])('in %s', (language) => {
  test('a blank line ends a sentence, and a wrapped line does not', () => {
    expect(cut('a title\r\n \r\none\r\ntwo\n• three', language)).toBe('a title | one two | • three')
  })

  test('white space alone has no sentences', () => expect(segment(' \n\ufeff', language)).toEqual([]))

  test('a runaway sentence is cut at its best pause', () => {
    const lengths = segment(`${'la '.repeat(120)}; ${'la '.repeat(300)}`, language).map(({ tokens }) => tokens.length)
    expect(lengths).toEqual([121, LONGEST_SENTENCE, 100])
  })

  test('the text is rebuilt exactly from valid sentences', () => {
    const pieces =
      `can't owls' ' " . ... ? ¿ ) :) - sin embargo de mayo 3 % Río Gran U.S. etc. www.a.org 猫 。 _ l' -il ab-\ncd \u200f [ ] 1. del ‘ ’`.split(
        ' ',
      )
    const piece = fc.oneof(
      fc.constantFrom(...pieces),
      fc.constantFrom(' ', ' ', ' ', '\n', '\r\n\r\n', '\t', '\u00a0', '\u200b', '\ud83d'),
      fc.string({ unit: 'binary', maxLength: 2 }),
    )
    const rebuilds = fc.property(fc.array(piece, { maxLength: 60, size: 'max' }), (parts) => {
      const text = `${parts.join('')}x`
      const sentences = segment(text, language)
      expect(sentences.map((s) => (s.before ?? '') + textOf(s) + s.tokens.at(-1).after).join('')).toBe(text)
      expect(sentences.flatMap(invariantsBrokenBy)).toEqual([])
      expect(sentences.flatMap(wordsOf).join('')).not.toMatch(/\s/)
    })
    fc.assert(rebuilds, { seed: 1, numRuns: 400 })
  })
})
