import type { LayerDefinition } from '../../../core/corpus/layers/layer'
import { type PackedSentences, packInBlocks } from '../../../core/corpus/packing'
import { adjudicate, changesFor } from '../../../core/team/adjudicate'
import { GOLD } from '../../../core/team/annotators'
import { findPassages } from '../../../core/team/passages'
import type { JobContext } from '../../lib/workers/job'
import { readVersions } from '../../storage/stored-versions'

interface Input {
  readonly project: string
  readonly layers: readonly LayerDefinition[]
  /** The id of each passage's first gold sentence. */
  readonly passages: readonly string[]
}

/** The gold sentences of passages that have no differences, and the ids of those that they displace. */
export default async function takeAgreedJob(
  { project, layers, passages }: Input,
  { progress }: JobContext,
): Promise<{ blocks: PackedSentences[]; removed: string[] }> {
  const versions = await readVersions(project)
  const gold = versions.get(GOLD) ?? []
  const wanted = new Set(passages)
  const changes = findPassages(gold, versions)
    .passages.filter((passage) => wanted.has(passage.gold[0].id))
    .flatMap((passage, at) => {
      progress(at / wanted.size)
      const verdict = adjudicate(passage, undefined, layers)
      return verdict.differences.length > 0
        ? []
        : changesFor(passage, verdict, gold[passage.start + passage.gold.length])
    })
  return {
    blocks: [...packInBlocks(changes.flatMap(({ after }) => after ?? []))],
    removed: changes.flatMap(({ before, after }) => (before && !after ? before.id : [])),
  }
}
