import type { MethodChoice } from '../../../../core/corpus/project'
import { type ExperimentConditions, trainForExperiment } from '../../../../core/experiments/predict'
import { inspectableIn } from '../../../../core/pipeline/inspect'
import { saveModel } from '../../../../core/pipeline/model'
import type { NamedAutomaton } from '../../../../core/tasks/tagging/markov/inspection'
import type { JobContext } from '../../../lib/workers/job'

export interface BuiltAutomata {
  readonly bytes: Uint8Array
  readonly automata: readonly NamedAutomaton[]
}

export default function buildJob(
  { choice, ...conditions }: ExperimentConditions & { choice: MethodChoice },
  { sentences, progress }: JobContext,
): BuiltAutomata {
  const model = trainForExperiment(conditions, choice, sentences, progress)
  return { bytes: saveModel(model), automata: inspectableIn(model, conditions.task)?.automata() ?? [] }
}
