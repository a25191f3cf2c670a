import type { MethodChoice, Setup } from '../../../../core/corpus/project'
import { checkOptions } from '../../../../core/ml/options'
import { ruleChunker } from '../../../../core/tasks/spans/rules/chunker'
import { type LearnedRules, learnRules } from '../../../../core/tasks/spans/rules/learn'
import type { JobContext } from '../../../lib/workers/job'

export default function rulesJob(
  { setup, choice }: { setup: Setup; choice: MethodChoice },
  context: JobContext,
): LearnedRules {
  return learnRules({ ...context, setup, options: checkOptions(ruleChunker, choice.options) })
}
