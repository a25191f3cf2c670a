import { withoutLayers } from '../../core/corpus/approval'
import { spansOf } from '../../core/corpus/layers/spans'
import { scoreSpans } from '../../core/metrics/spans'
import { predictorFor } from '../../core/pipeline/predictor'
import { checkTrainingConfig, setupFor, trainingExamplesFor, trainModel } from '../../core/pipeline/train-model'
import { type Check, corpus, type Figure } from './check'

const FOLDS = 10
/** The file marks no documents, so runs of sentences stand in for them. Each fold gets some of every genre. */
const RUN = 50
const NAMES = 'spans:NER'

function crossValidate(): Figure[] {
  const config = checkTrainingConfig('spans', undefined, {})
  const all = trainingExamplesFor(config, corpus('uner/dev.conll'))
  const foldOf = (index: number): number => Math.floor(index / RUN) % FOLDS
  const predictors = Array.from({ length: FOLDS }, (_, fold) => {
    const examples = all.filter((_, index) => foldOf(index) !== fold)
    return predictorFor(trainModel('spans', setupFor(config, examples), examples), {})
  })
  const predicted = all.map((sentence, index) => predictors[foldOf(index)](withoutLayers(sentence, [NAMES])))
  const [wanted, given] = [all, predicted].map((sentences) => sentences.map((one) => spansOf(one, NAMES) ?? []))
  return [{ name: 'F from words alone, in ten folds', value: scoreSpans(wanted, given).f1, atLeast: 59 }]
}

export const CHECKS: Check[] = [{ name: 'names: Universal NER', measure: crossValidate }]
