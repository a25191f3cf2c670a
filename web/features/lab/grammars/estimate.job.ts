import { textOf } from '../../../../core/corpus/sentence'
import { type Estimator, reestimatePcfg } from '../../../../core/tasks/constituency/grammars/estimation'
import { grammarOf, writeGrammar, writeProduction } from '../../../../core/tasks/constituency/grammars/notation'
import { fixedBrackets, terminalMapperFor } from '../../../../core/tasks/constituency/grammars/samples'
import type { JobContext } from '../../../lib/workers/job'

interface Request {
  readonly text: string
  readonly method: Estimator
  readonly rounds: number
  readonly underBrackets: boolean
}

export interface EstimationResult {
  /** The text of the grammar before and after. */
  readonly from: string
  readonly text: string
  readonly method: Estimator
  readonly logLikelihoods: readonly number[]
  readonly changes: readonly { rule: string; before: number; after: number }[]
  /** How many sentences the grammar derives, and the sentences that it does not. */
  readonly used: number
  readonly outside: readonly { id: string; text: string }[]
}

export default function estimateJob(request: Request, { sentences, progress }: JobContext): EstimationResult {
  const { text, method, rounds, underBrackets } = request
  const first = grammarOf(text)
  const spell = terminalMapperFor(first, sentences)
  const samples = sentences.map((one) => ({ terminals: spell(one), brackets: underBrackets ? fixedBrackets(one) : [] }))
  const { grammar, logLikelihoods, outside } = reestimatePcfg(first, samples, { method, rounds, progress })
  const changes = first.rules
    .map((rule, index) => ({
      rule: writeProduction(rule),
      before: rule.probability,
      after: grammar.rules[index].probability,
    }))
    .sort((a, b) => Math.abs(b.after - b.before) - Math.abs(a.after - a.before))
  return {
    from: text,
    text: writeGrammar(grammar),
    method,
    logLikelihoods,
    changes,
    used: samples.length - outside.length,
    outside: outside.map((index) => ({ id: sentences[index].id, text: textOf(sentences[index]) })),
  }
}
