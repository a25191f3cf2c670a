import {
  specialisationCurves,
  type SpecialisationCurves,
  type SpecialisationRequest,
} from '../../../../core/experiments/specialisation-curve'
import type { JobContext } from '../../../lib/workers/job'
import { type Counted, separate } from '../material'

export default function specialisationJob(
  request: Omit<SpecialisationRequest, 'sentences'> & Counted,
  { sentences, progress }: JobContext,
): SpecialisationCurves {
  return specialisationCurves({ ...request, ...separate(sentences, request) }, progress)
}
