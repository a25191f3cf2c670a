import type { MethodChoice } from '../../../core/corpus/project'
import { type Conditions, trainModel } from '../../../core/experiments/predict'
import { exposureTo, saveExposure } from '../../../core/metrics/exposure'
import { saveModel } from '../../../core/pipeline/model'
import type { JobContext } from '../../lib/workers/job'
import { type Counted, separate } from './material'
import type { TrainedModel } from './trained-model'

export default function trainJob(
  input: Conditions & Counted & { choice: MethodChoice },
  context: JobContext,
): TrainedModel {
  const { task, choice } = input
  const { sentences, text } = separate(context.sentences, input)
  const model = trainModel({ ...input, text }, choice, sentences, context.progress)
  const parts = [{ task, method: choice.method, options: { ...model.parts[task]?.options } }]
  return { bytes: saveModel(model), exposure: saveExposure(exposureTo(sentences)), parts }
}
