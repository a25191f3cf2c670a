import { InputError } from '../../core/base/errors'
import { showsLayer } from '../../core/corpus/layers/project-layers'
import type { Project } from '../../core/corpus/project'
import { type Starter, STARTERS, UD_LAYERS, udFileOf } from '../../core/pipeline/starters'
import { readFile } from '../storage/files'
import { t } from './messages'
import type { ModelFile } from './model-file'

/** Starter models are too large to cache in advance, so each is cached for offline use when first fetched. */
async function fetchOrReadCache(address: string): Promise<Response | undefined> {
  const [response, cache] = await Promise.all([
    fetch(address).catch(() => undefined),
    // The Cache API is missing on plain HTTP, and refused in some private windows.
    globalThis.caches?.open('glosa-starters').catch(() => undefined),
  ])
  if (!response?.ok) return cache?.match(address)
  cache?.put(address, response.clone()).catch(() => undefined)
  return response
}

export async function fetchModelFile(name: string): Promise<ModelFile> {
  const response = await fetchOrReadCache(`models/${name}`)
  if (!response) throw new InputError({ file: name, cause: t.both('notFetched') })
  return { name, bytes: new Uint8Array(await response.arrayBuffer()) }
}

async function shippedFile(starter: Starter, project: Project): Promise<ModelFile> {
  const needsUd = starter.ud && UD_LAYERS.some((id) => showsLayer(project, id))
  const [file, more] = await Promise.all([
    fetchModelFile(`${starter.name}.model`),
    needsUd ? fetchModelFile(udFileOf(starter)) : undefined,
  ])
  return { ...file, more }
}

/** The model that the project starts from: a shipped starter, a file that the user gave, or none. */
export async function starterFile(project: Project): Promise<ModelFile | undefined> {
  const { id, starter } = project
  if (!starter) return undefined
  const shipped = STARTERS.find(({ name }) => name === starter)
  if (shipped) return shippedFile(shipped, project)
  const stored = await readFile(id, starter)
  if (!stored) throw new InputError({ file: starter, cause: t.both('notStored') })
  return { name: starter, bytes: stored.bytes }
}
