import fc from 'fast-check'
import { expect, test } from 'vitest'
import { textOf, wordsOf } from '../../corpus/sentence'
import { mergeSentences, splitSentence } from '../../corpus/sentence-edits'
import { mergeTokens, splitToken } from '../../corpus/token-edits'
import { segment } from '../../io/tokenising/segment'
import { Segmenter, trainSegmenter } from './segmenter'

const SETUP = { language: 'und' }
const show = (sentences) => sentences.map((sentence) => wordsOf(sentence).join(' ')).join(' | ')
const corrected = (sentence) => ({ ...sentence, resegmented: true })
const approved = (text) => segment(text, 'und').map((sentence) => ({ ...sentence, approved: { tags: 'read' } }))
const splitAfter = (sentences, text, choices?) => show(trainSegmenter(sentences, SETUP).splitter(choices)(text))

/** A sentence in which a person has split the named tokens. */
function withSplits(text, splits) {
  let [sentence] = segment(text, 'und')
  for (const [form, words] of Object.entries(splits))
    sentence = splitToken(sentence, wordsOf(sentence).indexOf(form), words.split(' '))
  return corrected(sentence)
}

const withMerge = (text, start, end) => corrected(mergeTokens(segment(text, 'und')[0], start, end))

const CORRECTIONS = [
  withSplits("Il parle du chat et de l'eau.", { du: 'de le', "l'eau": "l' eau" }),
  withSplits('Quiere comprarlo diciéndole algo.', { comprarlo: 'comprar lo', diciéndole: 'diciendo le' }),
  withMerge('Vino sin embargo tarde.', 1, 3),
  withMerge('Son 10 000 casas.', 1, 3),
  withMerge('Rojo / verde.', 0, 3),
  ...splitSentence(segment('Uno ; dos tres.', 'und')[0], 2, 'b').map(corrected),
]

const PIECES = [
  ...`du Du l' eau sin embargo comprarlo 10 000 Dr. don't del Juan de Madrid . . ; , - / ' « » ? … 中 文 の İ é e\u0301 😀 👩‍🔬 𠀀 a@b.org`.split(
    ' ',
  ),
  ...[
    ' ',
    ' ',
    ' ',
    ' ',
    '  ',
    '\n',
    '\n\n',
    '\r\n',
    '\u00a0',
    '\u200b',
    '\ufeff',
    '\u00ad',
    '\u200f',
    '-\n',
    '\ud800',
  ],
]
const texts = fc.array(fc.constantFrom(...PIECES), { maxLength: 30, size: 'max' }).map((pieces) => pieces.join(''))
const choices = fc.record(
  {
    spacesOnly: fc.boolean(),
    sentencePerLine: fc.boolean(),
    letters: fc.constant("'"),
    abbreviations: fc.constant(['du.']),
  },
  { requiredKeys: [] },
)
const spelled = (sentences) =>
  sentences.map((one) => (one.before ?? '') + textOf(one) + one.tokens.at(-1).after).join('')

test.each(['und', 'en', 'es', 'fr', 'zh'])('an untrained segmenter splits as the rules of %s do', (language) => {
  const segmenter = trainSegmenter([], { language })
  fc.assert(
    fc.property(texts, choices, (text, chosen) => {
      expect(segmenter.splitter(chosen)(text)).toEqual(segment(text, language, chosen))
    }),
    { seed: 1, numRuns: 300 },
  )
})

test.each(['und', 'en', 'es'])('a segmenter trained over the rules of %s keeps the text exactly', (language) => {
  const segmenter = trainSegmenter(CORRECTIONS, { language })
  fc.assert(
    fc.property(texts, choices, (text, chosen) => {
      const sentences = segmenter.splitter(chosen)(`${text}x`)
      expect(spelled(sentences)).toBe(`${text}x`)
      expect(sentences.flatMap(wordsOf)).not.toContain('')
    }),
    { seed: 2, numRuns: 300 },
  )
})

test('one split teaches a multiword token, with its capital', () => {
  const [sentence] = trainSegmenter([CORRECTIONS[0]], SETUP).splitter()('Du pain dur.')
  expect(wordsOf(sentence)).toEqual(['De', 'le', 'pain', 'dur', '.'])
  expect(sentence.multiwords).toEqual([{ start: 0, end: 2, form: 'Du' }])
})

test('one split teaches an elision before other words', () => {
  expect(splitAfter([CORRECTIONS[0]], "Voici l'arbre, enfin.")).toBe("Voici l' arbre , enfin .")
})

test('one merge teaches the same merge, and leaves other words apart', () => {
  expect(splitAfter([CORRECTIONS[2]], 'Es, sin embargo, sin sal.')).toBe('Es , sin_embargo , sin sal .')
})

test('one merge of sentences teaches an abbreviation, and other full stops still end sentences', () => {
  const [first, second] = segment('Vive en la Urbaniz. Las Rosas.', 'und')
  const text = 'Vino a la Urbaniz. Los Pinos. Luego durmió. Fin.'
  expect(splitAfter([corrected(mergeSentences(first, second))], text)).toBe(
    'Vino a la Urbaniz . Los Pinos . | Luego durmió . | Fin .',
  )
})

test('clitics and prefixes are split from words that were never seen', () => {
  const spanish = [
    withSplits('Quiere comprarlo en el pueblo.', { comprarlo: 'comprar lo' }),
    withSplits('Va a mirarlo el abuelo mirándolo.', { mirarlo: 'mirar lo', mirándolo: 'mirando lo' }),
    withSplits('Un caballo sigue llevándolo.', { llevándolo: 'llevando lo' }),
  ]
  expect(splitAfter(spanish, 'El gallo quiere pintarlo cantándolo.')).toBe('El gallo quiere pintar lo cantando lo .')
  const hebrew = [withSplits('הילד ראה את הכלב.', { הילד: 'ה ילד', הכלב: 'ה כלב' })]
  expect(splitAfter(hebrew, 'ראה את הספר.')).toBe('ראה את ה ספר .')
})

test('context chooses between the analyses of a token', () => {
  const sentences = [withSplits('Le chant des oiseaux.', { des: 'de les' }), ...approved('Il mange des pommes.')]
  expect(splitAfter(sentences, 'Elle mange des noix. Un chant des rues.')).toBe(
    'Elle mange des noix . | Un chant de les rues .',
  )
})

test('a correction outweighs an approved sentence, and unapproved text teaches nothing', () => {
  const text = 'Il parle du chat.'
  const correction = withSplits(text, { du: 'de le' })
  expect(splitAfter([...approved(text), ...approved(text), correction], text)).toBe('Il parle de le chat .')
  expect(splitAfter([{ ...correction, resegmented: undefined }], text)).toBe('Il parle du chat .')
})

test('the user’s choices override what was learned', () => {
  const text = "Il parle du l'eau ; dos tres."
  expect(splitAfter(CORRECTIONS, text)).toBe("Il parle de le l' eau ; | dos tres .")
  expect(splitAfter(CORRECTIONS, text, { sentencePerLine: true })).toBe("Il parle de le l' eau ; dos tres .")
  expect(splitAfter(CORRECTIONS, "du l'eau", { spacesOnly: true })).toBe("du l'eau")
  expect(splitAfter(CORRECTIONS, "du l'eau", { letters: "'" })).toBe("de le l'eau")
})

test('training continues from a starter, which stays as it was', () => {
  const starter = trainSegmenter([CORRECTIONS[0]], SETUP)
  const before = structuredClone(starter.save())
  const next = trainSegmenter([CORRECTIONS[2]], SETUP, { starter })
  expect(show(next.splitter()('du sin embargo'))).toBe('de le sin_embargo')
  expect(starter.save()).toEqual(before)
})

test('training is repeatable, and damaged data is refused', () => {
  const data = trainSegmenter(CORRECTIONS, SETUP).save()
  expect(trainSegmenter(CORRECTIONS, SETUP).save()).toEqual(data)
  expect(() => Segmenter.load({ ...data, json: { ...data.json, lexicon: 3 } })).toThrow()
})

test('a word that is broken at a line end stays whole, and so does Chinese that is already spaced', () => {
  expect(
    splitAfter(
      [corrected({ id: '1', tokens: ['exem', '-', 'ple'].map((form) => ({ form, after: '' })) })],
      'Un exem-\nple.',
    ),
  ).toBe('Un exemple .')
  const characters = corrected({ id: '1', tokens: [...'我们喜欢学习中文'].map((form) => ({ form, after: '' })) })
  expect(splitAfter([characters], '我们喜欢中文')).toBe('我 们 喜 欢 中 文')
  expect(splitAfter([characters], '我们 喜欢 中文')).toBe('我们 喜欢 中文')
})
