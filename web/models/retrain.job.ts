import type { LayerId } from '../../core/corpus/layers/layer'
import { unpackedOneAtATime } from '../../core/corpus/packing'
import type { Setup } from '../../core/corpus/project'
import { saveModel } from '../../core/pipeline/model'
import { retrain } from '../../core/pipeline/retrain'
import type { JobContext } from '../lib/workers/job'
import type { ModelFile } from './model-file'
import { openModelFile } from './open-model-file'

/** Training the dependency parser on 200,000 words takes about 570 MB, and a tab cannot afford much more. */
const MOST_WORDS = 250_000

export default function retrainJob(
  { setup, starter, layers }: { setup: Setup; starter?: ModelFile; layers: readonly LayerId[] },
  { sentences, progress }: JobContext,
): Uint8Array {
  const model = starter && openModelFile(starter)
  return saveModel(
    retrain(setup, model, unpackedOneAtATime(sentences), progress, layers, {
      spendStarter: true,
      mostWordsForSlowTasks: MOST_WORDS,
    }),
  )
}
