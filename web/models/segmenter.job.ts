import type { Setup } from '../../core/corpus/project'
import type { Sentence } from '../../core/corpus/sentence'
import { primaryCode } from '../../core/io/tokenising/rules'
import type { ModelData } from '../../core/ml/method'
import { loadModel } from '../../core/pipeline/model'
import { teachesSegmentation } from '../../core/tasks/segmentation/passages'
import { trainSegmenter } from '../../core/tasks/segmentation/segmenter'
import type { JobContext } from '../lib/workers/job'
import type { ModelFile } from './model-file'

interface Request extends Pick<Setup, 'language' | 'segmentation'> {
  readonly starter?: ModelFile
}

/** The user waits for this job, and more sentences would add little. */
const MOST_SENTENCES = 5000

/** Every corrected sentence and the latest of the others that teach, with their neighbours. */
function sampleOf(sentences: readonly Sentence[]): Sentence[] {
  const teaching = sentences.flatMap((sentence, index) => (teachesSegmentation(sentence) ? index : []))
  const taken = new Set(
    teaching.filter((index, at) => at >= teaching.length - MOST_SENTENCES || sentences[index].resegmented),
  )
  return sentences.filter((_, index) => taken.has(index - 1) || taken.has(index) || taken.has(index + 1))
}

/** Gives nothing if there is nothing to add to the rules. */
export default function segmenterJob({ starter: file, ...setup }: Request, context: JobContext): ModelData | undefined {
  const given = file && loadModel(file.bytes, file.name).parts.segment?.trained
  const language = setup.segmentation?.language ?? setup.language
  // A segmenter corrects one language's rules, and is of no use with another's.
  const starter = given && primaryCode(given.rules.language) === primaryCode(language) ? given : undefined
  const sentences = sampleOf(context.sentences)
  if (!starter && sentences.length === 0) return undefined
  return trainSegmenter(sentences, setup, { starter, progress: context.progress }).save()
}
