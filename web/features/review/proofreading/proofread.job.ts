import type { LayerId } from '../../../../core/corpus/layers/layer'
import type { Setup } from '../../../../core/corpus/project'
import { findSuspects } from '../../../../core/review/proofread'
import type { Suspect } from '../../../../core/review/suspect'
import type { JobContext } from '../../../lib/workers/job'
import type { ModelFile } from '../../../models/model-file'
import { openModelFile } from '../../../models/open-model-file'

export default function proofreadJob(
  { setup, layers, files }: { setup: Setup; layers: readonly LayerId[]; files: readonly ModelFile[] },
  { sentences, progress }: JobContext,
): Suspect[] {
  const starters = files.map(openModelFile)
  return findSuspects(setup, sentences, { layers, starters, progress })
}
