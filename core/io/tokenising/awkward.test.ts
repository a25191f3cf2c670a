import { describe, expect, test } from 'vitest'
import { textOf, wordsOf } from '../../corpus/sentence'
import { guessLanguage } from '../formats/guess-language'
import { readCorpus } from '../formats/read'
import { writeCorpus } from '../formats/write'
import { segment } from './segment'

const show = (sentences) => sentences.map((sentence) => wordsOf(sentence).join(' ')).join(' | ')

test.each([
  ['es', 'Capítulo Primero\nMarta abrió el Museo del\nPrado.', 'Capítulo_Primero Marta abrió el Museo_del_Prado .'],
  [
    'es',
    'Habla Pedro con su madre. Canta Lucía. Teje Ana Ruiz.',
    'Habla Pedro con su madre . | Canta Lucía . | Teje Ana_Ruiz .',
  ],
  ['es', 'Ana María ríe. Fernando Gil no.', 'Ana_María ríe . | Fernando_Gil no .'],
  [
    'es',
    'Es del 200 a. C. y sigue. Véase el cap. II del libro.',
    'Es del 200 a. C. y sigue . | Véase el cap. II del libro .',
  ],
  ['es', 'Vive en el n.º 4, en el 1.er piso.', 'Vive en el n.º 4 , en el 1.er piso .'],
  [
    'en',
    'It opened.[3] It closed.[4][5] Why.² Nobody knows.7 Go.',
    'It opened . [ 3 ] | It closed . [ 4 ] [ 5 ] | Why . ² | Nobody knows . 7 | Go .',
  ],
  ['en', 'I loved it.😄 The rest! 👍🏽 Bye.', 'I loved it . 😄 | The rest ! 👍🏽 | Bye .'],
  ['ar', '\u200fوصل القطار\u200f.\u200f ذهب د. علي.\u200f', 'وصل القطار . | ذهب د. علي .'],
  [
    'en',
    'Marlow et al. (2011) counted. See Eq. (3) and Sec. IV now.',
    'Marlow et al. ( 2011 ) counted . | See Eq. ( 3 ) and Sec . IV now .',
  ],
  ['en', '"Where?" Nora asked. "Here!" The door shut.', '" Where ? " Nora asked . | " Here ! " | The door shut .'],
  ['en', 'We met (at last!) Nora there.', 'We met ( at last ! ) Nora there .'],
  ['zh', '《你好！春天》。“好？”他问。', '《 你好 ！ 春天 》 。 | “ 好 ？ ” 他 问 。'],
  ['zh', '他 是 北京大学 的 研究生院长 。', '他 是 北京大学 的 研究生院长 。'],
  ['en', 'The commit-\ntee met by the har\u00ad\nbour.', 'The committee met by the harbour .'],
  ['en', 'A well-\nknown pre-\nand post-war tale.', 'A well - known pre - and post-war tale .'],
  ['en', 'we ran out. it was cold. he ate. she slept.', 'we ran out . | it was cold . | he ate . | she slept .'],
  ['en', 'I don´t know. Itʼs late.', 'I do n´t know . | It ʼs late .'],
  ['und', 'Dr. Quill y la Sra. Paz. Ni-na-ku-pend-a.', 'Dr. Quill y la Sra. Paz . | Ni-na-ku-pend-a .'],
  ['pt', 'O Sr. Lima chegou. A Dra. Reis saiu.', 'O Sr. Lima chegou . | A Dra. Reis saiu .'],
  ['de', 'Am 3. Mai kam z. B. Udo. Er wurde 40. Das freut.', 'Am 3. Mai kam z. B. Udo . | Er wurde 40 . | Das freut .'],
  ['ru', 'Писал А. С. Белов и И.П.Котов. Он жил в г. Туле.', 'Писал А. С. Белов и И. П. Котов . | Он жил в г. Туле .'],
  ['el', 'Πού είσαι; Είμαι εδώ.', 'Πού είσαι ; | Είμαι εδώ .'],
  ['fr', "L'enfant qu’elle garde n'est pas là aujourd'hui.", "L' enfant qu’ elle garde n' est pas là aujourd'hui ."],
  ['fr', 'M. Roy a-t-il peut-être un rendez-vous ?', 'M. Roy a -t-il peut-être un rendez-vous ?'],
  ['it', "Un po' dell'acqua 'fresca' c'è.", "Un po' dell' acqua ' fresca ' c' è ."],
  ['ca', "L'home vol donar-li'n a la col·lega.", "L' home vol donar -li 'n a la col·lega ."],
  ['quc', "Xutij ri ja' ri ak'al.", "Xutij ri ja' ri ak'al ."],
  ['en', 'Bring these:\n1. A coat\n2. Two candles.', 'Bring these : | 1 . A coat | 2 . Two candles .'],
  ['en', 'They were\n12. Then more came.', 'They were 12 . | Then more came .'],
  ['es', 'Murió en el 14 d. C. Tiberio reinó.', 'Murió en el 14 d. C. | Tiberio reinó .'],
  ['ja', '『 春 ！ 秋 』 を 読む 。', '『 春 ！ 秋 』 を 読む 。'],
  ['fr', 'Son porte-\nmonnaie, dit-\nelle.', 'Son porte-monnaie , dit -elle .'],
  ['en', 'Her ill-\nness passed.', 'Her illness passed .'],
  ['whitespace', "Don't go. Stay,  here\nab-\ncd", "Don't go. Stay, here | ab- | cd"],
])('%s: %j', (language, text, words) => {
  const sentences = segment(text, language)
  expect(show(sentences)).toBe(words)
  const rebuild = (all) => all.map((s) => (s.before ?? '') + textOf(s) + s.tokens.at(-1).after).join('')
  expect(rebuild(sentences)).toBe(text)
  const again = readCorpus(writeCorpus(sentences, 'conllu'), { file: 'a.conllu' })
  expect(again.faults).toEqual([])
  expect(show(again.sentences)).toBe(words)
})

describe("the user's choices", () => {
  test.each([
    [{ spacesOnly: true }, "It's well-known. So, go.", "It's well-known. | So, go."],
    [{ sentencePerLine: true }, 'One. Two\nthree', 'One . Two | three'],
    [{ letters: "'=:" }, "ka:n=ti it's 'a, b", "ka:n=ti it's 'a , b"],
    [
      { abbreviations: ['Bp', 'acc.'] },
      'See (Bp. Ross) in acc. Plural. Go.',
      'See ( Bp. Ross ) in acc. Plural . | Go .',
    ],
    [
      { language: 'es', spanish: 'ud' },
      'Vino del Mar Rojo el 3 de mayo al 5%.',
      'Vino de el Mar Rojo el 3 de mayo a el 5 % .',
    ],
    [
      { language: 'es', spanish: 'ud' },
      'Dámelo sin decírselo, oírla o yéndose.',
      'Da me lo sin decir se lo , oír la o yendo se .',
    ],
    [
      { language: 'es', spanish: 'ud' },
      'La parte fuerte de los gobiernos y Carlos.',
      'La parte fuerte de los gobiernos y Carlos .',
    ],
  ])('%j: %j', (choices, text, words) => expect(show(segment(text, 'en', choices))).toBe(words))
})

test.each([
  ["Dr. Quill didn't come.", 'en'],
  ["L'homme qu'elle aime n'est pas là.", 'fr'],
  ['El gato del vecino duerme con los perros.', 'es'],
  ['Il gatto della nonna non è qui.', 'it'],
  ['Πού είσαι;', 'el'],
  ["Xutij ri ja' ri ak'al.", 'und'],
])('guesses the language of %j', (text, language) => expect(guessLanguage(text)).toBe(language))
