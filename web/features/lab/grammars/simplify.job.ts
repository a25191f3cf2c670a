import {
  type Simplification,
  SIMPLIFICATIONS,
  simplify,
} from '../../../../core/tasks/constituency/grammars/normal-form'
import { grammarOf, writeGrammar } from '../../../../core/tasks/constituency/grammars/notation'
import { groupByLeft } from '../../../../core/tasks/constituency/grammars/trace'
import { losesProbability, renormalise } from '../../../../core/tasks/constituency/grammars/useless'
import type { JobContext } from '../../../lib/workers/job'

export interface SimplificationStage {
  readonly step: Simplification
  readonly symbols: number
  readonly rules: number
  readonly text: string
}

/** The grammar after each step. `kept` is the probability mass before renormalising, if that was needed. */
export default function simplifyJob(
  text: string,
  { progress }: JobContext,
): { stages: SimplificationStage[]; kept?: number } {
  const given = grammarOf(text)
  const { grammar, kept } = losesProbability(given) ? renormalise(given) : { grammar: given, kept: undefined }
  const stages = SIMPLIFICATIONS.map((step, index) => {
    progress(index / SIMPLIFICATIONS.length)
    const simple = simplify(grammar, step)
    return { step, symbols: groupByLeft(simple.rules).size, rules: simple.rules.length, text: writeGrammar(simple) }
  })
  return { stages, kept }
}
