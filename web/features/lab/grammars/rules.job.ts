import { grammarOf } from '../../../../core/tasks/constituency/grammars/notation'
import { findRules, type RuleUse } from '../../../../core/tasks/constituency/grammars/read-off'
import type { JobContext } from '../../../lib/workers/job'

export default function rulesJob(text: string, { sentences, progress }: JobContext): RuleUse[] {
  return findRules(grammarOf(text), sentences, progress)
}
