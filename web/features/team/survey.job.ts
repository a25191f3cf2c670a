import type { LayerDefinition } from '../../../core/corpus/layers/layer'
import { GOLD } from '../../../core/team/annotators'
import type { Difference } from '../../../core/team/differences'
import { findPassages } from '../../../core/team/passages'
import { type AdjudicationStatus, adjudicationStatusOf } from '../../../core/team/survey'
import type { JobContext } from '../../lib/workers/job'
import { readVersions } from '../../storage/stored-versions'

/** A passage, by the ids of its sentences, so that the page unpacks only the one that it shows. */
export interface AdjudicationCase extends Pick<AdjudicationStatus, 'status'> {
  readonly gold: readonly string[]
  readonly versions: readonly (readonly [annotator: string, ids: readonly string[]])[]
  /** The gold sentence's `adjudicated` when the queue was computed. If that changes, the case has been adjudicated. */
  readonly adjudicated?: number
  readonly kinds: readonly Difference['kind'][]
}

export default async function surveyJob(
  { project, layers }: { project: string; layers: readonly LayerDefinition[] },
  { progress }: JobContext,
): Promise<{ cases: AdjudicationCase[]; strays: number }> {
  const stored = await readVersions(project)
  const { passages, strays } = findPassages(stored.get(GOLD) ?? [], stored)
  const cases = passages.map((passage, at): AdjudicationCase => {
    progress(at / passages.length)
    const { status, differences } = adjudicationStatusOf(passage, layers)
    return {
      status,
      gold: passage.gold.map(({ id }) => id),
      versions: [...passage.versions].map(([name, sentences]) => [name, sentences.map(({ id }) => id)]),
      adjudicated: passage.gold[0].adjudicated,
      kinds: differences.map(({ kind }) => kind),
    }
  })
  return { cases, strays }
}
