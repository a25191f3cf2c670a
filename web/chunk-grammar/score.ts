import { hasLayer, isApproved, type LabelledSpan, type Sentence, tagsOf, wordsOf } from '../../core/corpus/sentence'
import { isGold } from '../../core/corpus/unseen'
import { scoreSpans, type SpanScore } from '../../core/scoring/spans'
import { inBatches } from '../editor/use-live-result'
import type { ChunkGrammar } from '../pipeline/rules.worker'
import { runRules } from '../pipeline/run-rules'
import type { TaskControls } from '../worker/use-task'

export interface GrammarScore extends SpanScore {
  readonly sentenceCount: number
  /** The places in the project of the sentences where the grammar and the approved chunks differ. */
  readonly differing: readonly number[]
}

/** Chunks that were accepted unseen may be the grammar's own, so they are no answer key unless asked for. */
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
