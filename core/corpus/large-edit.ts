// Undo lasts only while a project is open. A large edit is also summarised in a form that can be stored, and reversed
// later for the sentences that nobody has edited since.
import { hashData, isSameData, mergeData } from '../base/plain-data'
import type { Edit, SentenceChange } from './edit'
import { extendLabels, findLayer, layersOf } from './layers/project-layers'
import type { Project } from './project'
import { omit } from './revise'
import { type Sentence, textOf } from './sentence'
import { LABEL_LISTS, type Tagset } from './tagset'
import { countUses } from './tagset-edits'

/** Joining two sentences, or moving a key from one label to another, is ordinary work. */
const MOST_IN_SMALL_EDIT = 2

export interface ChangeSummary {
  readonly id: string
  /** Hashes of the sentence. One is absent if the edit added or removed the sentence. */
  readonly before?: number
  readonly after?: number
  /** Set if the sentence gained or lost text. Such changes are reversed all together, or text would be lost or doubled. */
  readonly movesText?: boolean
}

export interface EditSummary {
  readonly changes: readonly ChangeSummary[]
  /** Only the fields that the edit changed. */
  readonly projectChange?: { readonly before: Partial<Project>; readonly after: Partial<Project> }
}

/** Whether the project loses a layer, a category or a label, or many of its labels change. */
function rewritesLabels(before: Project, after: Project): boolean {
  if (before.tagset === after.tagset && before.layers === after.layers) return false
  const lists = [
    ...LABEL_LISTS.map((list) => [before.tagset[list], after.tagset[list]]),
    ...layersOf(before).map(({ id, labels }) => [labels, findLayer(after, id)?.labels]),
  ]
  const pairs = lists.flatMap(([had = [], has = []]) => {
    const now = new Map(has.map((label) => [label.name, label]))
    return had.map((label) => [label, now.get(label.name)])
  })
  return (
    layersOf(before).some(({ id }) => !findLayer(after, id)) ||
    (before.tagset.categories?.length ?? 0) > (after.tagset.categories?.length ?? 0) ||
    pairs.some(([, now]) => !now) ||
    pairs.filter(([old, now]) => !isSameData(old, now)).length > MOST_IN_SMALL_EDIT
  )
}

/** Whether the edit overwrites many sentences or labels, or takes a label away. An import overwrites nothing. */
export function isLargeEdit({ sentences, project, recoverable }: Edit): boolean {
  return (
    recoverable ??
    (sentences.filter(({ before }) => before).length > MOST_IN_SMALL_EDIT ||
      (!!project && rewritesLabels(project.before, project.after)))
  )
}

const hashes = new WeakMap<Sentence, number>()

export function hashOf(sentence: Sentence): number {
  const hash = hashes.get(sentence) ?? hashData(sentence)
  hashes.set(sentence, hash)
  return hash
}

/** One change for each sentence, from its first state to its last. */
export function netChanges(changes: readonly SentenceChange[]): SentenceChange[] {
  const byId = new Map<string | undefined, SentenceChange>()
  for (const change of changes) {
    const id = (change.after ?? change.before)?.id
    byId.set(id, { before: (byId.get(id) ?? change).before, after: change.after })
  }
  return [...byId.values()].filter(({ before, after }) => before !== after)
}

export function summariseChange({ before, after }: SentenceChange): ChangeSummary {
  return {
    id: (before ?? after)?.id ?? '',
    before: before && hashOf(before),
    after: after && hashOf(after),
    movesText: !before || !after || textOf(before) !== textOf(after),
  }
}

function withoutShared<Value extends object>(value: Value, other: Value): Partial<Value> {
  const shared = (Object.keys(value) as (keyof Value)[]).filter((key) => isSameData(value[key], other[key]))
  return omit(value, ...shared) as Partial<Value>
}

export function summariseProjectChange({ project }: Edit): EditSummary['projectChange'] {
  // A dictionary can be many megabytes long, so an unchanged resource is left out too.
  const own = (side: Project, other: Project): Partial<Project> => {
    const fields = withoutShared(side, other)
    if (!fields.resources) return fields
    return { ...fields, resources: withoutShared(fields.resources, other.resources ?? {}) as Project['resources'] }
  }
  return project && { before: own(project.before, project.after), after: own(project.after, project.before) }
}

export interface Reversibility {
  /** The changes that can be reversed. */
  readonly reversible: readonly ChangeSummary[]
  /** How many sentences are already as they were before the edit. */
  readonly restored: number
  /** How many sentences have been edited since, or share text with one that has. */
  readonly edited: number
}

export function reversibilityOf({ changes }: EditSummary, byId: ReadonlyMap<string, Sentence>): Reversibility {
  const hashNow = ({ id }: ChangeSummary): number | undefined => {
    const sentence = byId.get(id)
    return sentence && hashOf(sentence)
  }
  const canMoveText = changes.every((change) => !change.movesText || hashNow(change) === change.after)
  const open = changes.filter((change) => hashNow(change) !== change.before)
  const reversible = open.filter((change) => hashNow(change) === change.after && (canMoveText || !change.movesText))
  return { reversible, restored: changes.length - open.length, edited: open.length - reversible.length }
}

/** The project without the edit's change. A value that has been changed again since stays. */
function revertProject({ projectChange: change }: EditSummary, project: Project): Project {
  return change ? (mergeData(change.after, change.before, project) as Project) : project
}

/** Adds the labels that the sentences use and `tagset` lacks, as `known` defines them. */
function withUsedLabels(
  tagset: Tagset,
  known: Tagset,
  kept: readonly Sentence[],
  restored: readonly Sentence[],
): Tagset {
  return LABEL_LISTS.reduce((result, list) => {
    const names = new Set(tagset[list].map(({ name }) => name))
    const going = known[list].filter(({ name }) => !names.has(name))
    const uses = countUses(going.length > 0 ? kept : [], list)
    const staying = going.filter(({ name }) => uses.has(name))
    for (const { name } of staying) names.add(name)
    // Trees may use labels that the tagset never listed.
    const returning = list === 'tags' || list === 'chunks' ? [...countUses(restored, list).keys()] : []
    const added = [...staying, ...returning.filter((name) => !names.has(name)).map((name) => ({ name }))]
    const keys = new Set(tagset[list].map(({ key }) => key))
    const free = added.map((label) => ('key' in label && keys.has(label.key) ? omit(label, 'key') : label))
    return added.length > 0 ? { ...result, [list]: [...tagset[list], ...free] } : result
  }, tagset)
}

/** The changes that take an edit back, as far as it can be. `earlier` holds its sentences as they were before it. */
export function takeBack(
  summary: EditSummary,
  earlier: readonly Sentence[],
  project: Project,
  sentences: readonly Sentence[],
): Pick<Edit, 'sentences' | 'project'> {
  const [old, byId] = [earlier, sentences].map((list) => new Map(list.map((one) => [one.id, one])))
  const { reversible } = reversibilityOf(summary, byId)
  const changes = reversible.map(({ id }) => ({ before: byId.get(id), after: old.get(id) }))
  for (const { id } of reversible) byId.delete(id)
  const reverted = revertProject(summary, project)
  const restored = changes.flatMap(({ after }) => after ?? [])
  const kept = [...byId.values()]
  const tagset = withUsedLabels(reverted.tagset, project.tagset, kept, restored)
  const layers =
    reverted.layers === project.layers ? reverted.layers : extendLabels(reverted, [...kept, ...restored]).layers
  const after = { ...reverted, tagset, ...(layers && { layers }) }
  return { sentences: changes, ...(!isSameData(after, project) && { project: { before: project, after } }) }
}
