// The rules against the trained segmenter, on the raw text of each treebank's test set.
import { segment } from '../../core/io/tokenising/segment'
import { trainSegmenter } from '../../core/tasks/segmentation/segmenter'
import { rawText, scoresOf } from '../segmentation'
import { type Check, corpus, type Figure } from './check'

const LANGUAGES = 'cy da de en es fi fr he id it ja nl pt ro ru sk tr zh'.split(' ')
const LEAST_WORD_F: Partial<Record<string, number>> = { pt: 99, fr: 99, es: 99, it: 99, cy: 99, en: 99.13 }
/** These must beat the rules by five points. */
const POORLY_RULED = ['zh', 'ja', 'he']
/** Training costs Hebrew 1.3 points of sentence F, and no other language any. */
const MOST_SENTENCE_LOSS = 1.5

function figuresFor(language: string): Figure[] {
  const folder = language === 'en' ? 'ewt' : `ud/${language}`
  const gold = corpus(`${folder}/test.conllu`)
  const text = rawText(gold, language)
  const segmentation = { spanish: 'ud' } as const
  const rules = scoresOf(gold, segment(text, language, segmentation))
  const segmenter = trainSegmenter(corpus(`${folder}/train.conllu`), { language, segmentation })
  const { words, sentences } = scoresOf(gold, segmenter.splitter()(text))
  const atLeast = LEAST_WORD_F[language] ?? rules.words.f1 + (POORLY_RULED.includes(language) ? 5 : -0.2)
  const leastSentenceF = language === 'pt' ? 90 : rules.sentences.f1 - MOST_SENTENCE_LOSS
  return [
    { name: `${language} word F (rules: ${rules.words.f1.toFixed(2)})`, value: words.f1, atLeast },
    {
      name: `${language} sentence F (rules: ${rules.sentences.f1.toFixed(2)})`,
      value: sentences.f1,
      atLeast: leastSentenceF,
    },
  ]
}

export const CHECKS: readonly Check[] = [{ name: 'treebanks', measure: () => LANGUAGES.flatMap(figuresFor) }]
