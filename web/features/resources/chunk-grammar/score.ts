import { hasLayer } from '../../../../core/corpus/layers/kinds'
import { isApproved, type Sentence, tagsOf, wordsOf } from '../../../../core/corpus/sentence'
import { isGold } from '../../../../core/corpus/unseen'
import type { LabelledSpan } from '../../../../core/corpus/values'
import { scoreSpans, type SpanScore } from '../../../../core/metrics/spans'
import type { TaskControls } from '../../../lib/workers/job'
import type { ChunkGrammar } from '../../../models/rules.worker'
import { runRules } from '../../../models/run-rules'
import { inBatches } from '../../../ui/editor/use-live-result'

export interface GrammarScore extends SpanScore {
  readonly sentenceCount: number
  /** The indices of the sentences where the grammar and the approved chunks differ. */
  readonly differing: readonly number[]
}

/** Chunks that were accepted unseen may be the grammar's own, so they do not count as gold unless asked for. */
export function goldOf(sentence: Sentence, includeUnseen: boolean): readonly LabelledSpan[] | undefined {
  return (includeUnseen ? isApproved : isGold)(sentence, 'chunks') && hasLayer(sentence, 'tags')
    ? sentence.chunks
    : undefined
}

export async function scoreGrammar(
  grammar: ChunkGrammar,
  sentences: readonly Sentence[],
  includeUnseen: boolean,
  controls: TaskControls,
): Promise<GrammarScore> {
  const indices = [...sentences.keys()].filter((index) => goldOf(sentences[index], includeUnseen))
  const approved = indices.map((index) => sentences[index])
  const found: LabelledSpan[][] = []
  await inBatches(approved, controls, async (batch) => {
    found.push(
      ...(await runRules((api) =>
        api.chunksByGrammar(
          grammar,
          batch.map((one) => [wordsOf(one), tagsOf(one)]),
        ),
      )),
    )
  })
  const score = scoreSpans(
    approved.map(({ chunks = [] }) => chunks),
    found,
  )
  const differing = new Set([...score.missed, ...score.wrong].map(({ sentence }) => indices[sentence]))
  return { ...score, sentenceCount: indices.length, differing: [...differing].sort((a, b) => a - b) }
}
