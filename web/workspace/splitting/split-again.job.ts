import type { SegmentationChoices } from '../../../core/corpus/segmentation'
import { type Replacement, splitAgain } from '../../../core/corpus/split-again'
import { isUntouched } from '../../../core/corpus/untouched'
import { segment } from '../../../core/io/tokenising/segment'
import type { ModelData } from '../../../core/ml/method'
import { Segmenter } from '../../../core/tasks/segmentation/segmenter'
import type { JobContext } from '../../lib/workers/job'
import { listAnnotators, readVersion } from '../../storage/versions'

interface Request {
  readonly project: string
  readonly language: string
  readonly choices: SegmentationChoices
  readonly segmenter?: ModelData
}

export interface Proposal {
  readonly replacements: readonly Replacement[]
  /** How many untouched sentences are left alone because an annotator has them. */
  readonly withAnnotators: number
}

export default async function splitAgainJob(
  { project, language, choices, segmenter }: Request,
  { sentences, progress }: JobContext,
): Promise<Proposal> {
  const given = new Set<string>()
  for (const annotator of await listAnnotators(project)) {
    if (annotator) for (const { id } of await readVersion(project, annotator)) given.add(id)
  }
  const split = segmenter
    ? Segmenter.load(segmenter).splitter(choices)
    : (text: string) => segment(text, language, choices)
  return {
    replacements: splitAgain(sentences, split, given, progress),
    withAnnotators: sentences.filter((sentence) => given.has(sentence.id) && isUntouched(sentence)).length,
  }
}
