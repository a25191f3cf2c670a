import type { Setup } from '../../core/corpus/project'
import { loadModel } from '../../core/learning/model'
import { calibrate, type Calibration } from '../../core/review/calibration'
import type { ModelFile } from '../models/starter-file'
import type { JobContext } from '../worker/job'

export default function calibrateJob(
  { setup, starter }: { setup: Setup; starter?: ModelFile },
  { sentences, progress }: JobContext,
): Calibration {
  return calibrate(setup, starter && loadModel(starter.bytes, starter.name), sentences, progress)
}
