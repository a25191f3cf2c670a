import type { MethodChoice } from '../../../../core/corpus/project'
import { type ExperimentConditions, trainForExperiment } from '../../../../core/experiments/predict'
import { viewFor } from '../../../../core/experiments/scores'
import { saveTrainingSummary, summariseTraining } from '../../../../core/metrics/training-summary'
import { saveModel } from '../../../../core/pipeline/model'
import type { JobContext } from '../../../lib/workers/job'
import { type GoldCount, splitGoldAndText } from '../setup/job-sentences'
import type { TrainedModel } from './trained-model'

export default function trainJob(
  input: ExperimentConditions & GoldCount & { choice: MethodChoice },
  context: JobContext,
): TrainedModel {
  const { task, choice } = input
  const { sentences, text } = splitGoldAndText(context.sentences, input)
  const model = trainForExperiment({ ...input, text }, choice, sentences, context.progress)
  const parts = [{ task, method: choice.method, options: { ...model.parts[task]?.options } }]
  const exposure = saveTrainingSummary(summariseTraining(sentences.map((sentence) => viewFor(task, sentence))))
  return { bytes: saveModel(model), exposure, parts }
}
