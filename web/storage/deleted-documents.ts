// Undo lasts only while a project is open, so a deleted document is also kept here until it is deleted for good.
import { unpackSentences } from '../../core/corpus/packing'
import type { Project } from '../../core/corpus/project'
import type { Sentence } from '../../core/corpus/sentence'
import type { Tagset } from '../../core/corpus/tagset'
import { withCurrentLabels } from '../../core/pipeline/relabelling/sentences'
import { database, type DeletedDocumentRecord } from './database'
import { throwExplained } from './failures'
import { labelledBy, packBlocks, type WithRelabellings } from './versions'

export async function keepDeletedDocument(
  { id: project, annotator, tagset }: Project,
  sentences: readonly Sentence[],
): Promise<void> {
  const [{ id, document: name = '' }] = sentences
  const blocks = await packBlocks(sentences)
  await database.deletedDocuments
    .put({
      project,
      annotator,
      id,
      name,
      deletedAt: Date.now(),
      sentences: sentences.length,
      blocks,
      ...labelledBy(tagset),
    })
    .catch(throwExplained)
}

/** The document's sentences, under the labels that the tagset has now. */
export function readDeletedDocument(record: DeletedDocumentRecord & WithRelabellings, tagset: Tagset): Sentence[] {
  return withCurrentLabels(record.blocks.flatMap(unpackSentences), record.relabellings, tagset)
}

/** The latest first. Includes documents that an undo has since restored. */
export async function listDeletedDocuments(project: string, annotator: string): Promise<DeletedDocumentRecord[]> {
  const records = await database.deletedDocuments.where('[project+annotator]').equals([project, annotator]).toArray()
  return records.sort((a, b) => b.deletedAt - a.deletedAt)
}

export function eraseDeletedDocument({ project, annotator, id }: DeletedDocumentRecord): Promise<void> {
  return database.deletedDocuments.delete([project, annotator, id]).catch(throwExplained)
}
