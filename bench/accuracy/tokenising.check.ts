// Word F from raw text: a word is right when it starts and ends where a gold word does.
import { type Sentence, textOf, wordsOf } from '../../core/corpus/sentence'
import type { LabelledSpan } from '../../core/corpus/values'
import { segment } from '../../core/io/tokenising/segment'
import { scoreSpans } from '../../core/metrics/spans'
import { type Check, corpus, type Figure } from './check'

/** Each word's place in the text, counted without white space or the `_` that stands for it. */
function wordSpans(sentences: readonly Sentence[]): LabelledSpan[] {
  let end = 0
  return sentences.flatMap(wordsOf).map((word) => {
    const start = end
    end += word.replace(/[\s_\u200b]/g, '').length
    return { label: 'word', start, end }
  })
}

function wordF(gold: readonly Sentence[], text: string, language: string): number {
  return scoreSpans([wordSpans(gold)], [wordSpans(segment(text, language))]).f1
}

/** The text as it was written, with its paragraphs and no other sign of where sentences end. */
function rawText(sentences: readonly Sentence[]): string {
  const opensParagraph = ({ comments = [] }: Sentence): boolean =>
    comments.some((line) => /^# new(?:par|doc)/.test(line))
  return sentences.map((sentence) => (opensParagraph(sentence) ? '\n\n' : ' ') + textOf(sentence)).join('')
}

/** AnCora has no raw text, so its words are spaced as print would have them. */
function detokenise(sentence: Sentence): string {
  return wordsOf(sentence)
    .join(' ')
    .replaceAll('_', ' ')
    .replace(/" (.*?) "/g, '"$1"')
    .replace(/ ([,.;:?!)])/g, '$1')
    .replace(/([(¿¡]) /g, '$1')
}

export const CHECKS: readonly Check[] = [
  {
    name: 'ewt',
    measure(): Figure[] {
      const gold = corpus('ewt/test.conllu')
      return [{ name: 'word F', value: wordF(gold, rawText(gold), 'en'), atLeast: 98.5 }]
    },
  },
  {
    name: 'ancora',
    measure(): Figure[] {
      const gold = corpus('ancora/test.conll')
      return [{ name: 'word F', value: wordF(gold, gold.map(detokenise).join(' '), 'es'), atLeast: 97.5 }]
    },
  },
]
