import { expect, test } from 'vitest'
import { sumOf } from '../../base/maps'
import { EAGLES_SHORT, PAROLE, PENN, UPOS } from '../../corpus/tagsets'
import { sentenceOf } from '../../corpus/testing'
import { checkOptions } from '../../ml/options'
import { crfTagger } from './crf/tagger'

const train = (tagset, lines: string[] = []) =>
  crfTagger.train({
    sentences: lines.map((line) => sentenceOf(line)),
    options: checkOptions(crfTagger, {}),
    setup: { language: 'und', tagset },
    progress() {},
  })

test.each([
  [UPOS, '« 3,5 € % ٤٢ , … ?', 'PUNCT NUM SYM SYM NUM PUNCT PUNCT PUNCT'],
  [PENN, '“ ( 42 € + ) ; ” !', "`` -LRB- CD $ SYM -RRB- : '' ."],
  [EAGLES_SHORT, '¿ 42 , ( ) ? .', 'FIA Z FC FPA FPT FIT FP'],
  [PAROLE, '¿ 42 ; … / ? .', 'Fai Z Fpc Fps Fs Fci Fp'],
])('signs are tagged before anything is learned (%#)', (tagset, text, expected) => {
  const tagger = train(tagset)
  for (const one of [tagger, crfTagger.load(tagger.save())]) {
    const { tags, candidates } = one.analyse(text.split(' '))
    expect([tags.join(' '), one.tag(text.split(' ')).join(' ')]).toEqual([expected, expected])
    expect(candidates.map(([{ tag }]) => tag)).toEqual(tags)
    for (const list of candidates) expect(sumOf(list.map(({ probability }) => probability))).toBeCloseTo(1, 2)
  }
})

test('pins, rules and approved tags come before a sign’s own tag', () => {
  expect(train(UPOS).tag(['7', '7', '7', 'B52'], ['X', ['ADJ'], ['ADJ', 'NUM']])).toEqual(['X', 'ADJ', 'NUM', 'NOUN'])
  expect(train(UPOS, ['owls/NOUN +/CCONJ bats/NOUN']).tag(['7', '+', 'bats', '!'])).toEqual([
    'NUM',
    'CCONJ',
    'NOUN',
    'PUNCT',
  ])
})

test('a tagger that has read a corpus goes by that corpus alone', () => {
  const tagger = train(UPOS, Array(500).fill('owls/NOUN hunt/VERB'))
  expect(tagger.tag(['owls', '7'])).not.toContain('NUM')
  expect(tagger.save().json).toEqual({ labels: ['NOUN', 'VERB'] })
})
