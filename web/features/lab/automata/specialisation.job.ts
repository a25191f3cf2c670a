import {
  specialisationCurves,
  type SpecialisationCurves,
  type SpecialisationRequest,
} from '../../../../core/experiments/specialisation-curve'
import type { JobContext } from '../../../lib/workers/job'
import { type GoldCount, splitGoldAndText } from '../setup/job-sentences'

export default function specialisationJob(
  request: Omit<SpecialisationRequest, 'sentences'> & GoldCount,
  { sentences, progress }: JobContext,
): SpecialisationCurves {
  return specialisationCurves({ ...request, ...splitGoldAndText(sentences, request) }, progress)
}
