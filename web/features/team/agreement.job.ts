import type { LayerDefinition } from '../../../core/corpus/layers/layer'
import type { ScoringOptions } from '../../../core/metrics/evaluate'
import { GOLD, ownerOf } from '../../../core/team/annotators'
import { findPassages } from '../../../core/team/passages'
import { teamAgreement, type TeamAgreement } from '../../../core/team/survey'
import { readVersions } from '../../storage/stored-versions'

export interface AgreementReport {
  /** The versions that could be compared, and those that were. */
  readonly offered: readonly string[]
  readonly annotators: readonly string[]
  readonly agreement: TeamAgreement
}

/** By default, compares all annotators, or a sole annotator with the gold version. */
export default async function agreementJob({
  project,
  annotators,
  ...options
}: ScoringOptions & {
  project: string
  layers: readonly LayerDefinition[]
  annotators?: readonly string[]
}): Promise<AgreementReport> {
  const versions = await readVersions(project)
  const people = [...versions.keys()].filter((name) => name !== GOLD && name === ownerOf(name))
  const offered = versions.has(GOLD) ? [...people, GOLD] : people
  const chosen = annotators ?? (people.length > 1 ? people : offered)
  const { passages } = findPassages(versions.get(GOLD) ?? versions.get(people[0]) ?? [], versions)
  return { offered, annotators: chosen, agreement: teamAgreement(passages, chosen, options) }
}
