// The project's segmenter is trained when text is about to be split, so it is never out of date and never stored.
import type { Project } from '../../core/corpus/project'
import type { Sentence } from '../../core/corpus/sentence'
import { segmentationOf } from '../../core/io/tokenising/settings'
import type { ModelData } from '../../core/ml/method'
import type { TaskControls } from '../lib/workers/job'
import { runJob } from '../lib/workers/run-job'
import { starterFile } from './starter-file'

/** Resolves to nothing if neither the starter nor the sentences have anything to add to the rules. */
export async function learnSegmenter(
  project: Project,
  sentences: readonly Sentence[],
  controls: Partial<TaskControls>,
): Promise<ModelData | undefined> {
  // The live model reports a starter that is missing, which must not keep text from being added.
  const starter = await starterFile(project).catch(() => undefined)
  const request = { language: project.language, segmentation: segmentationOf(project), starter }
  return runJob('models/segmenter', request, { ...controls, sentences })
}
