import type { SplitText } from '../../corpus/segmentation'
import { WHITESPACE } from '../tokenising/rules'
import { segment } from '../tokenising/segment'
import { segmentationOf } from '../tokenising/settings'
import type { ReadContext } from './format'
import { guessLanguage } from './guess-language'

/** Chooses how a file's running text is split, and describes the choice. */
export function splitterFor(context: ReadContext): SplitText {
  const { segmentation, tagset } = context
  const given = segmentation?.language ?? context.language
  const language = given ?? guessLanguage(context.sample.join('\n'))
  const segmenter = language === WHITESPACE ? undefined : context.segmenter
  const choices = segmentationOf({ language, segmentation, tagset })
  context.describe({ splitting: { language, choices, isGuessed: !given && !segmenter, isLearned: !!segmenter } })
  return segmenter ?? ((text) => segment(text, language, choices))
}
