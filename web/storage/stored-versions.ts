import { InputError } from '../../core/base/errors'
import type { Sentence } from '../../core/corpus/sentence'
import { ownerOf, type Versions } from '../../core/team/annotators'
import type { Work } from '../../core/team/merge'
import type { projectToArchive } from './archives'
import { atomically, database, touchProject } from './database'
import { throwExplained, WRITE_CONFLICT } from './failures'
import { mergeHistory } from './history'
import { listAnnotators, type PreparedWrites, prepareVersion, readVersion } from './versions'

/** Every version that has sentences. Their words stay packed until they are read. */
export async function readVersions(project: string, except?: string): Promise<Versions> {
  const versions = new Map<string, Sentence[]>()
  for (const name of await listAnnotators(project)) {
    const sentences = name === except ? [] : await readVersion(project, name)
    if (sentences.length > 0) versions.set(name, sentences)
  }
  return versions
}

/** Stores these annotators' work whole, or not at all. `before` is the project that `work` was computed from. */
export async function storeWork(
  before: Awaited<ReturnType<typeof projectToArchive>>,
  work: Work,
  annotators: readonly string[],
): Promise<void> {
  const { id, annotator: open } = before.project
  const writes: PreparedWrites[] = []
  for (const name of new Set([...before.versions.keys(), ...work.versions.keys()])) {
    if (annotators.includes(ownerOf(name))) writes.push(await prepareVersion(id, name, work.versions.get(name) ?? []))
  }
  await atomically(async () => {
    const hasConflict = (await database.projects.get(id))?.revision !== before.revision
    if (hasConflict && annotators.includes(open)) throw new InputError({ cause: WRITE_CONFLICT })
    for (const write of writes) await write(before.project.tagset)
    await mergeHistory(id, work.history)
    await touchProject(id)
  }).catch(throwExplained)
}
