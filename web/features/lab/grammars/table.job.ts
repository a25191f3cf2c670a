import { CykTable, type StringAnalysis, type TableCell } from '../../../../core/tasks/constituency/grammars/cyk'
import { grammarOf } from '../../../../core/tasks/constituency/grammars/notation'
import { prepare } from '../../../../core/tasks/constituency/grammars/prepared'
import type { JobContext } from '../../../lib/workers/job'

/** A longer string gets its probabilities and its tree, but its table would be too large to draw. */
const LONGEST_DRAWN = 50

export interface CykResult extends StringAnalysis {
  readonly terminals: readonly string[]
  readonly cells?: readonly TableCell[]
}

export default function tableJob(
  { text, terminals, inNormalForm }: { text: string; terminals: readonly string[]; inNormalForm: boolean },
  { progress }: JobContext,
): CykResult {
  const prepared = prepare(grammarOf(text), inNormalForm ? 'chomsky' : 'useless')
  const table = new CykTable(prepared, terminals, (fraction) => progress(0.6 * fraction))
  return { ...table.analysis(), terminals, cells: terminals.length <= LONGEST_DRAWN ? table.describe() : undefined }
}
