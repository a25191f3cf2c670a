// A trainable segmenter of sentences, tokens and multiword tokens, which learns where the language's rules are wrong.
import * as v from 'valibot'
import { Random } from '../../base/random'
import type { Setup } from '../../corpus/project'
import type { SegmentationChoices, SplitText } from '../../corpus/segmentation'
import type { Sentence } from '../../corpus/sentence'
import { WHITESPACE } from '../../io/tokenising/rules'
import { segment } from '../../io/tokenising/segment'
import { isAlreadySpaced } from '../../io/tokenising/unspaced'
import { HashedWeights } from '../../ml/hashed-weights'
import type { ModelData, Progress, Trained } from '../../ml/method'
import { fit } from './classifier'
import { decode } from './decoding'
import { Lexicon, SavedLexicon } from './lexicon'
import { Affixes, SavedAffixes } from './multiwords'
import { paragraphsIn } from './paragraph'
import { passagesOf } from './passages'
import { collectExamples, type Parameters } from './training'

export const EPOCHS = 4

const Rules = v.object({ language: v.string(), spanish: v.optional(v.picklist(['ancora', 'ud'])) })
type Rules = v.InferOutput<typeof Rules>
const Saved = v.object({
  rules: Rules,
  lexicon: SavedLexicon,
  affixes: SavedAffixes,
  joins: v.array(v.number()),
  spacedForms: v.number(),
})

export class Segmenter implements Trained {
  /** `rules` are those that the parameters correct. */
  constructor(
    readonly rules: Rules,
    readonly parameters: Parameters,
  ) {}

  /** The function for `ReadOptions.segmenter`. The user's choices override what was learned. */
  splitter(given: SegmentationChoices = {}): SplitText {
    const choices = { ...given, spanish: given.spanish ?? this.rules.spanish }
    const isBare = (given.language ?? this.rules.language) === WHITESPACE
    return (text) => {
      if (isBare) return segment(text, WHITESPACE)
      const constraints = { ...choices, isSpaced: isAlreadySpaced(text) }
      const sentences: Sentence[] = []
      for (const paragraph of paragraphsIn(segment(text, this.rules.language, choices)))
        for (const sentence of decode(paragraph, this.parameters, constraints))
          sentences.push({ id: String(sentences.length + 1), ...sentence })
      return sentences
    }
  }

  save(): ModelData {
    const { weights, lexicon, affixes, joins, spacedForms } = this.parameters
    const json = { rules: this.rules, lexicon: lexicon.save(), affixes: affixes.save(), joins: [...joins], spacedForms }
    return { json, arrays: weights.save() }
  }

  static load(data: ModelData): Segmenter {
    const { rules, lexicon, affixes, joins, spacedForms } = v.parse(Saved, data.json)
    const tables = { lexicon: new Lexicon(lexicon), affixes: new Affixes(affixes), joins: new Set(joins) }
    return new Segmenter(rules, { ...tables, weights: HashedWeights.load(data), spacedForms })
  }
}

export interface SegmenterTraining {
  /** A segmenter to continue from, which is left as it is. */
  readonly starter?: Segmenter
  /** Whether every sentence is rightly split, approved or not. */
  readonly learnsAll?: boolean
  readonly progress?: Progress
  readonly epochs?: number
  readonly seed?: number
}

function untrained(): Parameters {
  const weights = new HashedWeights()
  return { weights, lexicon: new Lexicon(), affixes: new Affixes(), joins: new Set(), spacedForms: 0 }
}

/**
 * Give all of a project's sentences, in the order of the text. Those for which `teachesSegmentation` holds are learned,
 * and the others are their context. With none to learn and no starter, the segmenter splits as the rules do.
 */
export function trainSegmenter(
  sentences: readonly Sentence[],
  { language, segmentation = {} }: Pick<Setup, 'language' | 'segmentation'>,
  { starter, learnsAll, progress = () => {}, epochs = EPOCHS, seed = 1 }: SegmenterTraining = {},
): Segmenter {
  const rules = { language: segmentation.language ?? language, spanish: segmentation.spanish ?? starter?.rules.spanish }
  const choices = { ...segmentation, ...rules }
  const parameters = starter ? Segmenter.load(starter.save()).parameters : untrained()
  const split: SplitText = (text) => segment(text, rules.language, choices)
  const examples = collectExamples(passagesOf(sentences, learnsAll), split, parameters, choices, (done) =>
    progress(done / 2),
  )
  fit(parameters.weights, examples, epochs, new Random(seed), (done) => progress((1 + done) / 2))
  // Saving rounds the weights, and a model must split alike before and after it is saved.
  return Segmenter.load(new Segmenter(rules, parameters).save())
}
