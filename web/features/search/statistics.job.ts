import type { LayerId } from '../../../core/corpus/layers/layer'
import { type Statistics, statisticsOf } from '../../../core/search/statistics'
import type { JobContext } from '../../lib/workers/job'

export default function statisticsJob(
  { layers, chosen }: { layers: readonly LayerId[]; chosen?: LayerId },
  { sentences }: JobContext,
): Statistics {
  return statisticsOf(sentences, layers, chosen)
}
