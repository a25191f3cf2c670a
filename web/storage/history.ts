import type { HistoryEntry } from '../../core/io/archive/archive'
import { atomically, database, type HistoryRecord, touchProject } from './database'
import { throwExplained } from './failures'

const toEntry = ({ project, sole, ...entry }: HistoryRecord): HistoryEntry => entry
const byTime = (a: HistoryEntry, b: HistoryEntry): number => a.at - b.at

export const toEntries = (records: readonly HistoryRecord[]): HistoryEntry[] => records.map(toEntry).sort(byTime)

export async function addHistory(project: string, entries: readonly HistoryEntry[]): Promise<void> {
  await database.history.bulkAdd(
    entries.map((entry) => ({ ...entry, project, sole: entry.sentences.length === 1 ? entry.sentences[0] : '' })),
  )
}

/** The edits that changed a sentence, in anyone's version, oldest first. */
export async function readSentenceHistory(project: string, sentence: string): Promise<HistoryEntry[]> {
  const under = (sole: string): Promise<HistoryRecord[]> =>
    database.history.where('[project+sole]').equals([project, sole]).toArray()
  const [own, shared] = await Promise.all([under(sentence), under('')])
  return toEntries([...own, ...shared.filter(({ sentences }) => sentences.includes(sentence))])
}

export async function readHistory(project: string): Promise<HistoryEntry[]> {
  return toEntries(await database.history.where('project').equals(project).toArray())
}

/** Adds the entries that the project lacks, so that merging a copy twice does no harm. */
export function mergeHistory(project: string, entries: readonly HistoryEntry[]): Promise<void> {
  const keyOf = ({ at, annotator, label, undone, sentences }: HistoryEntry): string =>
    JSON.stringify([at, annotator, label.en, undone, sentences])
  return atomically(async () => {
    const known = new Set((await readHistory(project)).map(keyOf))
    const fresh = entries.filter((entry) => !known.has(keyOf(entry)))
    await addHistory(project, fresh)
    if (fresh.length > 0) await touchProject(project)
  }).catch(throwExplained)
}
