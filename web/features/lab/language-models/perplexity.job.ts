import {
  compareLanguageModels,
  type ComparisonOptions,
  type PerplexityTable,
} from '../../../../core/tasks/language-models/comparison'
import { divideTexts } from '../../../../core/tasks/language-models/texts'
import type { JobContext } from '../../../lib/workers/job'

/** `testFrom` is the index of the first test sentence. */
export default function perplexityJob(
  { testFrom, ...options }: ComparisonOptions & { readonly testFrom?: number },
  { sentences, progress }: JobContext,
): PerplexityTable {
  const test = testFrom === undefined ? undefined : sentences.slice(testFrom)
  return compareLanguageModels(divideTexts(sentences.slice(0, testFrom), { test }), options, progress)
}
