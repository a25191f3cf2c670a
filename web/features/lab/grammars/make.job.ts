import { inferGrammar } from '../../../../core/tasks/constituency/grammars/crespi-reghizzi'
import { randomGrammar } from '../../../../core/tasks/constituency/grammars/estimation'
import { writeGrammar } from '../../../../core/tasks/constituency/grammars/notation'
import { readOffGrammar } from '../../../../core/tasks/constituency/grammars/read-off'
import {
  fixedBrackets,
  readSamples,
  type TerminalKind,
  terminalsOf,
} from '../../../../core/tasks/constituency/grammars/samples'
import type { JobContext } from '../../../lib/workers/job'

export type GrammarSource = 'trees' | 'brackets' | 'typed' | 'random'

/** The text of a new grammar. */
export default function makeJob(
  { source, kind, typed, symbols }: { source: GrammarSource; kind: TerminalKind; typed: string; symbols: number },
  { sentences, progress }: JobContext,
): string {
  if (source === 'trees') return writeGrammar(readOffGrammar(sentences, kind, progress))
  if (source === 'random')
    return writeGrammar(
      randomGrammar(
        sentences.flatMap((one) => terminalsOf(one, kind)),
        symbols,
      ),
    )
  const samples =
    source === 'typed'
      ? readSamples(typed, true)
      : sentences.map((sentence) => ({ terminals: terminalsOf(sentence, kind), brackets: fixedBrackets(sentence) }))
  const { grammar, profiles } = inferGrammar(samples, progress)
  return writeGrammar(grammar, profiles)
}
