// The chunk grammars that come with Glosa, on gold tags.
import { InputError } from '../../core/base/errors'
import { deriveChunks } from '../../core/corpus/derive-chunks'
import { type Sentence, tagsOf, wordsOf } from '../../core/corpus/sentence'
import type { Tagset } from '../../core/corpus/tagset'
import { EAGLES_SHORT, PENN, shortFormOf } from '../../core/corpus/tagsets'
import { scoreSpans } from '../../core/metrics/spans'
import { Cascade } from '../../core/tasks/spans/grammar/cascade'
import { alphabetOf } from '../../core/tasks/spans/grammar/chunker'
import { compileGrammar } from '../../core/tasks/spans/grammar/compile'
import { ENGLISH_GRAMMAR, SPANISH_GRAMMAR } from '../../core/tasks/spans/grammar/examples'
import { type Check, corpus, type Figure } from './check'

function figures(text: string, tagset: Tagset, gold: readonly Sentence[], label: string, least: number[]): Figure[] {
  const cascade = new Cascade(compileGrammar(text, alphabetOf(tagset)))
  if (cascade.grammar.faults.length > 0) throw new InputError(cascade.grammar.faults)
  const { f1, byLabel } = scoreSpans(
    gold.map((sentence) => sentence.chunks ?? deriveChunks(sentence)),
    gold.map((sentence) =>
      cascade.chunks(
        wordsOf(sentence),
        tagsOf(sentence).map((tag) => shortFormOf(tagset, tag)),
      ),
    ),
  )
  return [
    { name: `${label} F`, value: byLabel.find((row) => row.label === label)?.f1 ?? 0, atLeast: least[0] },
    { name: 'chunk F', value: f1, atLeast: least[1] },
  ]
}

export const CHECKS: readonly Check[] = [
  { name: 'conll2000', measure: () => figures(ENGLISH_GRAMMAR, PENN, corpus('conll2000/test.conll'), 'NP', [85, 85]) },
  { name: 'ancora', measure: () => figures(SPANISH_GRAMMAR, EAGLES_SHORT, corpus('ancora/test.tbf'), 'SN', [85, 85]) },
]
