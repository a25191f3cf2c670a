import { type Statistics, statisticsOf } from '../../../core/search/statistics'
import type { JobContext } from '../../lib/workers/job'

export default function statisticsJob(_: undefined, { sentences }: JobContext): Statistics {
  return statisticsOf(sentences)
}
