import type { Setup } from '../../../../core/corpus/project'
import { Disambiguator } from '../../../../core/tasks/disambiguation/disambiguator'
import { RuleReport } from '../../../../core/tasks/disambiguation/report'
import type { Reading } from '../../../../core/tasks/morphology/analyser'
import type { JobContext } from '../../../lib/workers/job'

export type RuleResults = Pick<RuleReport, 'totals' | 'rules' | 'ambiguities'>

interface Input {
  readonly setup: Setup
  readonly includeUnseen: boolean
  /** Each sentence's readings, as JSON, which is far quicker to send than objects. */
  readonly readings: readonly string[]
}

export default function reportOnRules(
  { setup, includeUnseen, readings }: Input,
  { sentences, progress }: JobContext,
): RuleResults {
  const report = new RuleReport(new Disambiguator(setup), includeUnseen)
  sentences.forEach((sentence, at) => {
    report.add(sentence, JSON.parse(readings[at]) as Reading[][])
    progress(at / sentences.length)
  })
  return { totals: report.totals, rules: report.rules, ambiguities: report.ambiguities }
}
