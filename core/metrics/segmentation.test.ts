import { expect, test } from 'vitest'
import { scoreSegmentation } from './segmentation'

/** Tokens are separated by spaces and sentences by bars. `abc=a+b` is a multiword token. */
function corpusOf(text) {
  return text.split(' | ').map((line) => {
    const sentence = { id: '', tokens: [], multiwords: [] }
    for (const [form, words] of line.split(' ').map((token) => token.split('='))) {
      const start = sentence.tokens.length
      sentence.tokens.push(...(words ?? form).split('+').map((word) => ({ form: word, after: ' ' })))
      if (words) sentence.multiwords.push({ start, end: sentence.tokens.length, form })
    }
    return sentence
  })
}

const score = (gold, predicted) => scoreSegmentation(corpusOf(gold), corpusOf(predicted))

test.each([
  ['abcd', 'abcd=a+b+c+d', 0],
  ['abc=a+b+c d', 'a b c d', 4],
  ['a bc d', 'a b c d', 2],
  ['a bc=b+c d', 'a b cd', 2],
  ['abc=a+BX+c def=d+EX+f', 'ab=a+b cd=c+d ef=e+f', 4],
  ['ab=a+b cd=bc+d', 'a bc d', 2],
  ['a bc=b+c d', 'ab=AX+BX cd=CX+a', 1],
  ['Du=De+le pain', 'Du=de+le pain', 3],
])('the words of %s and %s align', (gold, predicted, correct) => {
  expect(score(gold, predicted).words.correct).toBe(correct)
})

test('tokens and sentences match by their spans', () => {
  expect(score('a b . | c du=de+le | e', 'a b. c du | e')).toMatchObject({
    tokens: { gold: 6, predicted: 5, correct: 4 },
    sentences: { gold: 3, predicted: 2, correct: 1, f1: 40 },
  })
})

test('different texts have no score', () => {
  expect(score('a b', 'a c')).toBeUndefined()
})
