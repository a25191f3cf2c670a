import { type CurveRequest, type Curves, learningCurves } from '../../../../core/experiments/learning-curve'
import type { JobContext } from '../../../lib/workers/job'
import { type GoldCount, splitGoldAndText } from '../setup/job-sentences'

export default function curvesJob(
  request: Omit<CurveRequest, 'sentences'> & GoldCount,
  { sentences, progress }: JobContext,
): Curves {
  return learningCurves({ ...request, ...splitGoldAndText(sentences, request) }, progress)
}
