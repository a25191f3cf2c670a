// An annotator's version of the corpus is stored as packed blocks, with a small record for each sentence edited since.
// Records alone would be too slow to import and to open at a million words, and blocks alone too slow to edit.
import { Dexie } from 'dexie'
import { byPosition } from '../../core/corpus/edit'
import { type PackedSentences, packInBlocks, packSentences, unpackSentences } from '../../core/corpus/packing'
import type { Sentence } from '../../core/corpus/sentence'
import type { PastRelabelling, Tagset } from '../../core/corpus/tagset'
import { relabellingsOf } from '../../core/corpus/tagset-renames'
import { afterSteps, stepsSince } from '../../core/pipeline/relabelling/sentences'
import { yieldToEventLoop } from '../lib/event-loop'
import type { TaskControls } from '../lib/workers/job'
import { type AnnotationRecord, atomically, type BlockRecord, database } from './database'

/** An edit of more sentences than this is stored as blocks. */
const MAX_SINGLE_RECORDS = 100

/** The tagset's relabellings when the sentences were stored. Later relabellings are applied on reading. */
export interface WithRelabellings {
  readonly relabellings?: readonly PastRelabelling[]
}

export interface StoredVersion {
  readonly blocks: readonly (BlockRecord & WithRelabellings)[]
  readonly records: readonly (AnnotationRecord & WithRelabellings)[]
  /** The project's tagset, read in the same transaction. */
  readonly tagset?: Tagset
}

/**
 * Writes whose slow preparation is done, to be run within a transaction. Pass the tagset that
 * the sentences are labelled by, if it differs from the stored tagset.
 */
export type PreparedWrites = (tagset?: Tagset) => Promise<void>

export function labelledBy(tagset: Tagset | undefined): WithRelabellings {
  const relabellings = tagset ? relabellingsOf(tagset) : []
  return relabellings.length > 0 ? { relabellings } : {}
}

export const storedTagset = async (project: string): Promise<Tagset | undefined> =>
  (await database.projects.get(project))?.project.tagset

const blocksOf = (project: string, annotator: string) =>
  database.blocks.where('[project+annotator]').equals([project, annotator])

const recordsOf = (project: string, annotator: string) =>
  database.annotations
    .where('[project+annotator+id]')
    .between([project, annotator, Dexie.minKey], [project, annotator, Dexie.maxKey])

export async function packBlocks(
  sentences: readonly Sentence[],
  { progress, signal }: Partial<TaskControls> = {},
): Promise<PackedSentences[]> {
  const blocks: PackedSentences[] = []
  let packed = 0
  await yieldToEventLoop()
  for (const block of packInBlocks(sentences)) {
    blocks.push(block)
    progress?.((packed += block.present.length) / sentences.length)
    await yieldToEventLoop()
    signal?.throwIfAborted()
  }
  return blocks
}

async function addBlocks(
  project: string,
  annotator: string,
  blocks: readonly PackedSentences[],
  tagset: Tagset | undefined,
  removed: readonly string[] = [],
): Promise<void> {
  // Even an empty version has a block, which is how its annotator is known.
  const all = blocks.length > 0 ? blocks : [packSentences([])]
  const labelled = labelledBy(tagset ?? (await storedTagset(project)))
  await database.blocks.bulkAdd(
    all.map((block, at) => ({ ...block, ...labelled, project, annotator, removed: at ? [] : removed })),
  )
}

/** Prepares to replace all of an annotator's sentences. */
export async function prepareVersion(
  project: string,
  annotator: string,
  sentences: readonly Sentence[],
  controls?: Partial<TaskControls>,
): Promise<PreparedWrites> {
  const blocks = await packBlocks(sentences, controls)
  return async (tagset) => {
    await blocksOf(project, annotator).delete()
    await recordsOf(project, annotator).delete()
    await addBlocks(project, annotator, blocks, tagset)
  }
}

/** Prepares to store each sentence under its id. An id with no sentence is removed. */
export async function prepareSentences(
  project: string,
  annotator: string,
  sentencesById: ReadonlyMap<string, Sentence | undefined>,
): Promise<PreparedWrites> {
  if (sentencesById.size <= MAX_SINGLE_RECORDS) {
    const records = [...sentencesById].map(([id, one]) => ({
      project,
      annotator,
      id,
      json: one && JSON.stringify(one),
    }))
    return async (tagset) => {
      const labelled = labelledBy(tagset ?? (await storedTagset(project)))
      await database.annotations.bulkPut(records.map((record) => ({ ...record, ...labelled })))
    }
  }
  const blocks = await packBlocks([...sentencesById.values()].filter((sentence) => sentence !== undefined))
  const removed = [...sentencesById.keys()].filter((id) => !sentencesById.get(id))
  return async (tagset) => {
    const keys = await recordsOf(project, annotator).primaryKeys()
    await database.annotations.bulkDelete(keys.filter(([, , id]) => sentencesById.has(id)))
    await addBlocks(project, annotator, blocks, tagset, removed)
  }
}

export function readStoredVersion(project: string, annotator: string): Promise<StoredVersion> {
  return database.transaction('r', database.projects, database.blocks, database.annotations, async () => {
    const [blocks, records, tagset] = await Promise.all([
      blocksOf(project, annotator).toArray(),
      recordsOf(project, annotator).toArray(),
      storedTagset(project),
    ])
    return { blocks, records, tagset }
  })
}

/**
 * The sentences in order. `fragmentation` says how much repacking would help: it is the largest of the counts of
 * single-sentence records, overridden sentences and sentences stored under earlier labels.
 */
export function assembleVersion({ blocks, records, tagset }: StoredVersion): {
  sentences: Sentence[]
  fragmentation: number
} {
  const byId = new Map<string, Sentence>()
  const outdated = new Map<Sentence, PastRelabelling[]>()
  const add = (sentences: readonly Sentence[], { relabellings }: WithRelabellings): void => {
    const steps = tagset ? stepsSince(relabellings, tagset) : []
    for (const sentence of sentences) {
      byId.set(sentence.id, sentence)
      if (steps.length > 0) outdated.set(sentence, steps)
    }
  }
  let read = records.length
  for (const block of blocks) {
    for (const id of block.removed) byId.delete(id)
    add(unpackSentences(block), block)
    read += block.present.length
  }
  for (const record of records) {
    if (record.json) add([JSON.parse(record.json) as Sentence], record)
    else byId.delete(record.id)
  }
  const sentences = [...byId.values()].sort(byPosition).map((sentence) => {
    const steps = outdated.get(sentence)
    return tagset && steps ? afterSteps(sentence, steps, tagset) : sentence
  })
  return { sentences, fragmentation: Math.max(records.length, read - byId.size, outdated.size) }
}

/** An annotator's sentences, sorted by position. The project's own version has the empty name. */
export async function readVersion(project: string, annotator: string): Promise<Sentence[]> {
  return assembleVersion(await readStoredVersion(project, annotator)).sentences
}

/** Everyone who has a version, sorted, so the project's own empty name comes first. */
export async function listAnnotators(project: string): Promise<string[]> {
  const range = [[project], [project, Dexie.maxKey]] as const
  const [inBlocks, inRecords] = await Promise.all([
    database.blocks
      .where('[project+annotator]')
      .between(...range)
      .keys(),
    database.annotations.where('project').equals(project).primaryKeys(),
  ])
  return [...new Set([...inBlocks, ...inRecords].map((key) => (key as string[])[1]))].sort()
}

/** Folds the records and overridden blocks into new blocks. Edits may go on meanwhile. */
export async function repack(project: string, annotator: string): Promise<void> {
  const blockKeys = async (): Promise<string> => (await blocksOf(project, annotator).primaryKeys()).join()
  const before = await blockKeys()
  const stored = await readStoredVersion(project, annotator)
  const blocks = await packBlocks(assembleVersion(stored).sentences)
  await atomically(async () => {
    // Keys are never used again, so the same keys mean the same blocks.
    if (!before || (await blockKeys()) !== before) return
    const folded = new Map(stored.records.map(({ id, json }) => [id, json]))
    const records = await recordsOf(project, annotator).toArray()
    const unchanged = records.filter(({ id, json }) => folded.has(id) && folded.get(id) === json)
    await database.annotations.bulkDelete(unchanged.map(({ id }) => [project, annotator, id]))
    await blocksOf(project, annotator).delete()
    await addBlocks(project, annotator, blocks, stored.tagset)
  })
}
