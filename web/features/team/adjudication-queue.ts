// What is left to adjudicate. The queue is computed once; after that the gold sentences tell which cases have been
// adjudicated, so an undo brings a case back.
import type { SentenceChange } from '../../../core/corpus/edit'
import { extendLabels, layersOf } from '../../../core/corpus/layers/project-layers'
import { unpackSentences } from '../../../core/corpus/packing'
import type { Sentence } from '../../../core/corpus/sentence'
import { GOLD } from '../../../core/team/annotators'
import { findPassages, type Passage } from '../../../core/team/passages'
import type { TaskControls } from '../../lib/workers/job'
import { runJob } from '../../lib/workers/run-job'
import { currentProject, perform, useCorpus } from '../../project/corpus'
import { requireSaved } from '../../project/use-saved-work'
import { readVersions } from '../../storage/stored-versions'
import { t } from './messages'
import type { AdjudicationCase } from './survey.job'

export interface AdjudicationQueue {
  /** By the id of their first gold sentence. */
  readonly cases: ReadonlyMap<string, AdjudicationCase>
  readonly unmatchedCount: number
  /** Each annotator's sentences by id. */
  readonly versions: ReadonlyMap<string, ReadonlyMap<string, Sentence>>
}

/** A case that is still open, and the index of its first gold sentence. */
export interface OpenCase extends AdjudicationCase {
  readonly start: number
}

const byId = (sentences: readonly Sentence[]): Map<string, Sentence> => new Map(sentences.map((one) => [one.id, one]))

export async function loadAdjudicationQueue(project: string, controls: TaskControls): Promise<AdjudicationQueue> {
  const [survey, versions] = await Promise.all([
    runJob('team/survey', { project, layers: layersOf(currentProject()) }, controls),
    readVersions(project, GOLD),
  ])
  return {
    unmatchedCount: survey.strays,
    cases: new Map(survey.cases.map((one) => [one.gold[0], one])),
    versions: new Map([...versions].map(([name, sentences]) => [name, byId(sentences)])),
  }
}

export function openCases({ cases }: AdjudicationQueue, gold: readonly Sentence[]): OpenCase[] {
  return gold.flatMap(({ id, adjudicated }, start) => {
    const one = cases.get(id)
    return one && one.status !== 'settled' && one.adjudicated === adjudicated ? { ...one, start } : []
  })
}

export function passageOf(
  { start, gold: ids, versions }: OpenCase,
  queue: AdjudicationQueue,
  gold: readonly Sentence[],
): Passage | undefined {
  const own = versions.map(
    ([name, list]) => [name, list.flatMap((id) => queue.versions.get(name)?.get(id) ?? [])] as const,
  )
  const [passage] = findPassages(gold.slice(start, start + ids.length), new Map(own)).passages
  return passage && { ...passage, start: start + passage.start }
}

/** Changes the gold version in one undo step, which also adds any new label to its layer. */
export function applyToGold(sentences: readonly SentenceChange[], label = t.both('adjudicated')): void {
  const before = currentProject()
  const after = extendLabels(
    before,
    sentences.flatMap(({ after }) => after ?? []),
  )
  perform({
    label,
    sentences,
    project: after === before ? undefined : { before, after },
  })
}

export async function takeAgreed(cases: readonly AdjudicationCase[], controls: TaskControls): Promise<void> {
  await requireSaved()
  const read = byId(useCorpus.getState().sentences)
  const input = {
    project: currentProject().id,
    layers: layersOf(currentProject()),
    passages: cases.map(({ gold }) => gold[0]),
  }
  const { blocks, removed } = await runJob('team/take-agreed', input, controls)
  const changes: SentenceChange[] = [
    ...removed.map((id) => ({ before: read.get(id) })),
    ...blocks.flatMap(unpackSentences).map((after) => ({ before: read.get(after.id), after })),
  ]
  const now = byId(useCorpus.getState().sentences)
  if (changes.some(({ before }) => before && now.get(before.id) !== before)) throw new Error(t('changedMeanwhile'))
  applyToGold(changes, t.both('tookAgreed'))
}
