// A dictionary or a set of word classes can be megabytes, so each is a record apart from the project's, which every
// edit rewrites.
import type { Project } from '../../core/corpus/project'
import { database, type ProjectRecord } from './database'

export function withoutResources({ resources, ...project }: Project): ProjectRecord['project'] {
  return project
}

export async function withStoredResources(project: ProjectRecord['project']): Promise<Project> {
  const records = await database.resources.where('project').equals(project.id).sortBy('place')
  if (records.length === 0) return project
  return { ...project, resources: Object.fromEntries(records.map(({ kind, resource }) => [kind, resource])) }
}

/** Within a transaction, stores the project's resources, skipping any that `stored` has at the same index. */
export async function writeResources(
  { id, resources = {} }: Project,
  stored: Project['resources'] = {},
): Promise<void> {
  const kept = Object.entries(stored)
  const changed = Object.entries(resources)
    .map(([kind, resource], place) => ({ project: id, kind, resource, place }))
    .filter(({ kind, resource, place }) => kept[place]?.[0] !== kind || kept[place][1] !== resource)
  const keys = await database.resources.where('project').equals(id).primaryKeys()
  await database.resources.bulkDelete(keys.filter(([, kind]) => !Object.hasOwn(resources, kind)))
  await database.resources.bulkPut(changed)
}
