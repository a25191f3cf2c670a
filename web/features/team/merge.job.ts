import type { LayerDefinition } from '../../../core/corpus/layers/layer'
import { approvableLayers, findLayer } from '../../../core/corpus/layers/project-layers'
import { readArchive } from '../../../core/io/archive/read'
import { archiveWithCurrentLabels } from '../../../core/pipeline/relabelling/sentences'
import { GOLD } from '../../../core/team/annotators'
import {
  checkCompatible,
  layersOfArchive,
  newLabels,
  type NewLabels,
  widerLayers,
  withLabels,
} from '../../../core/team/compatibility'
import { asWorkOf, type MergeOutcome, mergeWork, type Work } from '../../../core/team/merge'
import type { JobContext } from '../../lib/workers/job'
import { archiveBytes } from '../../storage/archive-bytes'
import { projectToArchive } from '../../storage/archives'
import { noteMerge } from '../../storage/backups'
import { storeWork } from '../../storage/stored-versions'

interface Input {
  readonly project: string
  readonly files: readonly File[]
  /** For each file, the name under which to take its gold version, if any. Without `names`, nothing is stored. */
  readonly names?: readonly string[]
}

export interface MergeReport {
  readonly outcomes: readonly MergeOutcome[]
  readonly labels: NewLabels
  /** The layers that the project must add or widen to hold all of the work. */
  readonly layers: readonly LayerDefinition[]
  /** For each file, the project's layers that its annotator could not work on. */
  readonly absent: readonly (readonly LayerDefinition[])[]
  /** The indices of the files that have a gold version of their own. */
  readonly withGold: readonly number[]
}

export default async function mergeJob(
  { project, files, names }: Input,
  { progress }: JobContext,
): Promise<MergeReport> {
  const own = await projectToArchive(project)
  const works: Work[] = []
  const withGold: number[] = []
  const layers: LayerDefinition[] = []
  const absent: LayerDefinition[][] = []
  let { tagset } = own.project
  for (const [at, file] of files.entries()) {
    const read = readArchive(await archiveBytes(file), file.name, (done) => progress((at + done) / (files.length + 1)))
    const archive = archiveWithCurrentLabels(read, own.project.tagset)
    checkCompatible(own.project, archive.project, file.name)
    tagset = withLabels(tagset, archive.project.tagset)
    layers.push(...layersOfArchive(archive))
    absent.push(approvableLayers(own.project).filter(({ id }) => !findLayer(archive.project, id)))
    works.push(archive)
    if (!archive.versions.get(GOLD)?.length) continue
    withGold.push(at)
    if (names?.[at]) works.push(asWorkOf(archive, names[at]))
  }
  const { outcomes, ...merged } = mergeWork(own, ...works)
  const news = outcomes.filter(({ isNews }) => isNews).map(({ annotator }) => annotator)
  if (names && news.length > 0) {
    await storeWork(own, merged, news)
    // The merge is stored by now, so failing to note it must not report it as failed.
    await noteMerge(project).catch(() => undefined)
  }
  return {
    outcomes,
    withGold,
    absent,
    layers: widerLayers(own.project, layers),
    labels: newLabels(own.project.tagset, tagset),
  }
}
