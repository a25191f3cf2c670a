import type { Setup } from '../../../../core/corpus/project'
import { calibrate, type Calibration } from '../../../../core/review/calibration'
import type { JobContext } from '../../../lib/workers/job'
import type { ModelFile } from '../../../models/model-file'
import { openModelFile } from '../../../models/open-model-file'

export default function calibrateJob(
  { setup, starter }: { setup: Setup; starter?: ModelFile },
  { sentences, progress }: JobContext,
): Calibration {
  return calibrate(setup, starter && openModelFile(starter), sentences, progress)
}
