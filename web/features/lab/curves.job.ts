import { type CurveRequest, type Curves, learningCurves } from '../../../core/experiments/learning-curve'
import type { JobContext } from '../../lib/workers/job'
import { type Counted, separate } from './material'

export default function curvesJob(
  request: Omit<CurveRequest, 'sentences'> & Counted,
  { sentences, progress }: JobContext,
): Curves {
  return learningCurves({ ...request, ...separate(sentences, request) }, progress)
}
