import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { readCorpus } from './read'
import { writeCorpus } from './write'

const read = (text, options = {}) => readCorpus(text, { file: 'input', ...options })
const item = ({ form, tag, lemma }) => [form, tag?.value, lemma?.value].filter(Boolean).join('·')
const shown = (text, options = {}) => {
  const { sentences, faults } = read(text, options)
  expect(faults).toEqual([])
  return sentences.map(({ tokens }) => tokens.map(item).join(' ')).join(' | ')
}
const tabs = (text) => text.replaceAll(' ', '\t')
const GULLS = 'Gulls·NNS circled·VBD .·. | Boats·NNS left·VBD .·.'
const LEMMAS = 'Gulls·NNS·gull circled·VBD·circle'

describe('columns', () => {
  test.each([
    ['numbered from 0', '0 Gulls NNS\n1 circled VBD\n2 . .\n\n0 Boats NNS\n1 left VBD\n2 . .\n', GULLS],
    ['from 0, with no blank line', '0 Gulls NNS\n1 circled VBD\n2 . .\n0 Boats NNS\n1 left VBD\n2 . .\n', GULLS],
    ['ids and offsets', '1-1 0-5 Gulls NNS\n1-2 6-13 circled VBD\n1-3 13-14 . .\n', 'Gulls·NNS circled·VBD .·.'],
    ['offsets after the word', 'Gulls 0 5 NNS\ncircled 6 13 VBD\n. 13 14 .\n', 'Gulls·NNS circled·VBD .·.'],
    ['CoNLL-2012', 'a/b 0 0 Gulls NNS\na/b 0 1 circled VBD\na/b 0 2 . .\n', 'Gulls·NNS circled·VBD .·.'],
    ['CoNLL-X', '1 Gulls _ N NNS _ 2 SBJ _ _\n2 circled _ V VBD _ 0 ROOT _ _\n', 'Gulls·N circled·V'],
    [
      'CoNLL-2009',
      '1 Gulls gull gull NNS NN _ _ 2 2 SBJ SBJ _ _\n2 circled circle circle VBD VBD _ _ 0 0 ROOT ROOT _ _\n',
      LEMMAS,
    ],
    [
      'CoNLL-2009, predicted',
      '1 Gulls _ gull _ NNS _ _ _ 2 _ SBJ _ _\n2 circled _ circle _ VBD _ _ _ 0 _ ROOT _ _\n',
      LEMMAS,
    ],
    [
      'FreeLing',
      'Es ser VSIP3S0 1\nla el DA0FS0 0.9\nhora hora NCFS000 1\n. . Fp 1\n',
      'Es·VSIP3S0·ser la·DA0FS0·el hora·NCFS000·hora .·Fp·.',
    ],
    ['tags in lower case', 'owls owl noun\nhunt hunt verb\n. . punct\n', 'owls·noun·owl hunt·verb·hunt .·punct·.'],
    ['eight columns', '1 Gulls gull NNS x _ 2 SBJ\n2 circled circle VBD y _ 0 ROOT\n', LEMMAS],
    ['a tag like a heading', "Nora NNP\n's POS\nboat NN\n", "Nora·NNP 's·POS boat·NN"],
    ['a row like a header', 'palabra N\nrara ADJ\n. .\n', 'palabra·N rara·ADJ .·.'],
  ])('%s', (_, text, expected) => {
    for (const file of ['input', 'a.conll', 'a.txt']) expect(shown(tabs(text), { file })).toBe(expected)
    if (!text.includes('ROOT')) expect(shown(text)).toBe(expected)
  })

  test('quoted cells are read, and a title above numbered words is a fault', () => {
    expect(shown(tabs('"0" "Gulls" "NNS"\n"1" "circled" "VBD"\n'))).toBe('Gulls·NNS circled·VBD')
    const { faults } = read(`My corpus\n\n${tabs('0 Gulls NNS\n1 circled VBD\n2 . .\n')}`)
    expect(faults).toMatchObject([{ line: 1, cause: { en: '“My” is not a word number' } }])
  })

  test('numbered words need no tags', () => {
    expect(shown(tabs('1 Gulls\n2 circled\n3 .\n'))).toBe('Gulls circled .')
  })

  test('CoNLL-U with only XPOS has tags, and comes back as it was', () => {
    const text = `# sent_id = 1\n# text = Gulls\n${tabs('1 Gulls _ _ NNS _ _ _ _ _')}\n\n`
    expect(shown(text)).toBe('Gulls·NNS')
    expect(writeCorpus(read(text).sentences, 'conllu')).toBe(text)
  })
})

describe('tagged text', () => {
  test.each([
    ['a word to a line', 'Gulls_NNS\ncircled_VBD\n._.\nBoats_NNS\nleft_VBD\n._.\n', GULLS],
    [
      'with blank lines',
      'Gulls/NNS\ncircled/VBD\n\nBoats/NNS\nleft/VBD\n',
      'Gulls·NNS circled·VBD | Boats·NNS left·VBD',
    ],
    ['wrapped lines', 'Gulls/NNS circled/VBD ./. Boats/NNS\nleft/VBD ./.\n', GULLS],
    ['a paragraph to a line', 'Gulls/NNS circled/VBD ./. Boats/NNS left/VBD ./.\n', GULLS],
    ['Penn .pos', '==========\n\n[ Gulls/NNS ]\n\ncircled/VBD ./. \n[ Boats/NNS ]\nleft/VBD ./.\n', GULLS],
    ['word/TAG/lemma', 'Gulls/NNS/gull circled/VBD/circle 3/4/CD/3/4', `${LEMMAS} 3/4·CD·3/4`],
    ['word_lemma_TAG', 'Gulls_gull_NNS circled_circle_VBD', LEMMAS],
    ['word/TAG/entity', 'Nora/NNP/B-PER left/VBD/O', 'Nora·NNP left·VBD'],
    ['irregular lemmas first', 'Es/ser/VS la/el/DA hora/hora/NC', 'Es·VS·ser la·DA·el hora·NC·hora'],
    ['bars', 'Gulls|NNS|gull circled|VBD|circle', LEMMAS],
    ['lower case', 'o_art\nforno_n\n._.\no_art\npão_n\n._.\n', 'o·art forno·n .·. | o·art pão·n .·.'],
    ['an escaped slash', 'Add/VB 3\\/4/CD', 'Add·VB 3/4·CD'],
  ])('%s', (_, text, expected) => expect(shown(text)).toBe(expected))
})

describe('trees', () => {
  const PSD = [
    '( (CODE <P_3>))',
    '( (IP-MAT (NP-SBJ *pro*) (VBD saw) (CODE {COM:sic}) (NP (NUM 0) (CP-REL (WNP-1 0) (C 0) (IP-SUB (NP *T*-1) (VB *))))) (ID TALE,3.1))',
    '( (METADATA (AUTHOR unknown)) (ID TALE,3.2))',
    '',
  ].join('\n')

  test('a historical file has only the words of its text, and comes back whole', () => {
    expect(shown(PSD)).toBe('saw·VBD 0·NUM')
    expect(writeCorpus(read(PSD).sentences, 'brackets')).toBe(PSD)
    expect(
      writeCorpus(read(writeCorpus(read(PSD).sentences, 'conllu'), { column: 'xpos' }).sentences, 'brackets'),
    ).toBe(PSD)
  })

  test.each([
    ['(S (CD 0) (SYM *) (CD 3\\/4))', '0·CD *·SYM 3/4·CD'],
    ['(S (NP The tide) (VP turned))', 'The tide turned'],
    ['(S (NP The old grey boat) (VP left (PP at (NP dawn))) .)', 'The old grey boat left at dawn .'],
    ['(S (NP The theatre) (VP closed))', 'The theatre closed'],
    ['(O (SN el perro) (SV ladra))', 'el perro ladra'],
    ['(S (sn (NP Ana ana)) (V es ser))', 'Ana·NP·ana es·V·ser'],
  ])('%s', (text, expected) => expect(shown(text)).toBe(expected))

  test('any inner bracket may start a line', () => {
    const tree = '( (S (S (NP (D a) (N b)) (VP (V c))) (C d) (S (VP (V e)))))'
    const gaps = fc.infiniteStream(fc.constantFrom(' ', '\n', '\n  ', '\n\n'))
    const property = fc.property(gaps, (gap) => {
      const text = `${tree}\n${tree}\n`.replace(/ (?=\()/g, () => gap.next().value)
      expect(writeCorpus(read(text, { format: 'brackets' }).sentences, 'brackets')).toBe(`${tree}\n${tree}\n`)
    })
    fc.assert(property, { seed: 1 })
  })

  test('a missing bracket is reported at its own tree, even if a later tree has one too many', () => {
    const tree = '(S\n  (NP (N a))\n  (VP (V b)))'
    const { sentences, faults } = read([tree, tree.slice(0, -1), tree, tree, `${tree})`].join('\n'))
    expect(faults.map(({ line }) => line)).toEqual([4, 15])
    expect(sentences).toHaveLength(3)
  })
})

describe('what is no corpus', () => {
  test.each([
    'Ana:\tYes.\nBen:\tNo.\n',
    'ANA\tWhere are you going?\nBEN\tTo the market.\n',
    'A\tso we left\nB\toh really\nA\tyes at dawn\nB\tgood\n',
    '0.5\t1.9\tAna\tso we left\n2.0\t2.4\tBen\toh really\n2.6\t3.1\tAna\tyes at dawn\n',
    'We left <laughs> at dawn <pause> and <i>never</i> came back to that house by the river.',
    'Ana\thello there\nBen\thi\nCarl\tgood to see you\n',
    'Then I went\nSo I slept\nAnd I woke\n',
  ])('is text: %j', (text) => {
    for (const file of ['input', 'a.txt']) expect(read(text, { file })).toMatchObject({ format: 'text', faults: [] })
  })

  test.each([
    ['NEGRA', '#BOS 1 0 0 1\nEulen\tNN\t--\tSB\t500\njagen\tVVFIN\t--\tHD\t500\n#500\tS\t--\t--\t0\n#EOS 1\n'],
    ['brat', 'T1\tPerson 0 4\tNora\nT2\tPlace 13 17\tLugo\nR1\tIn Arg1:T1 Arg2:T2\n'],
    ['TextGrid', 'File type = "ooTextFile"\nObject class = "TextGrid"\n\nxmin = 0\n'],
    ['ELAN', '<?xml version="1.0"?>\n<ANNOTATION_DOCUMENT FORMAT="3.0">\n<HEADER/>\n</ANNOTATION_DOCUMENT>\n'],
    ['HTML', '<!DOCTYPE html>\n<html>\n<p>\nOwls\n</p>\n</html>\n'],
    ['HTML', '<div><p>Owls hunt at night.</p>\n<p>Mice hide.</p></div>\n'],
    ['HTML', '<h1>Owls</h1>\nOwls hunt at night and <b>mice</b> hide.\n'],
    ['subtitle', '1\n00:00:01,000 --> 00:00:02,000\nOwls hunt.\n'],
    ['subtitle', 'WEBVTT\n\n00:01.000 --> 00:02.000\nOwls hunt.\n'],
    ['CHAT', '@UTF8\n@Begin\n*CHI:\tmore figs .\n@End\n'],
  ])('is refused as %s, unless a format is named', (name, text) => {
    expect(read(text)).toMatchObject({
      sentences: [],
      faults: [{ line: 1, cause: { en: expect.stringContaining(name) } }],
    })
    expect(read(text, { format: 'text' }).faults).toEqual([])
  })

  test.each([
    ['PDF', '%PDF-1.7\n'],
    ['RTF', '{\\rtf1 Owls}'],
  ])('%s is refused by name', (name, text) => {
    expect(read(Buffer.from(text)).faults[0].cause.en).toContain(name)
  })
})
