import { isRead } from '../../../core/team/annotators'
import { projectToArchive } from '../../storage/archives'
import { storeWork } from '../../storage/stored-versions'

/** Removes from a version the sentences that its annotator has not touched, and returns their number. */
export default async function takeBackJob({
  project,
  annotator,
}: {
  project: string
  annotator: string
}): Promise<number> {
  const archive = await projectToArchive(project)
  const touched = new Set(archive.history.flatMap((entry) => (entry.annotator === annotator ? entry.sentences : [])))
  const held = archive.versions.get(annotator) ?? []
  const kept = held.filter((sentence) => touched.has(sentence.id) || isRead(sentence))
  await storeWork(archive, { ...archive, versions: new Map(archive.versions).set(annotator, kept) }, [annotator])
  return held.length - kept.length
}
