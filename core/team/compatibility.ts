import { InputError } from '../base/errors'
import { layersIn } from '../corpus/layers/kinds'
import type { LayerDefinition } from '../corpus/layers/layer'
import { findLayer, layersOf } from '../corpus/layers/project-layers'
import type { Project } from '../corpus/project'
import { LABEL_LISTS, type LabelDefinition, type LabelList, type Tagset } from '../corpus/tagset'
import type { Archive } from '../io/archive/archive'

export type NewLabels = Readonly<Record<LabelList, readonly LabelDefinition[]>>

const MAX_TAGS_IN_MESSAGE = 6

function missingFrom(own: readonly LabelDefinition[], other: readonly LabelDefinition[]): LabelDefinition[] {
  const known = new Set(own.map(({ name }) => name))
  return other.filter(({ name }) => !known.has(name))
}

/** The labels of the other tagset that this one lacks. */
export function newLabels(own: Tagset, other: Tagset): NewLabels {
  const [tags, chunks, phrases, roles] = LABEL_LISTS.map((list) => missingFrom(own[list], other[list]))
  return { tags, chunks, phrases, roles }
}

export function withLabels(tagset: Tagset, labels: NewLabels): Tagset {
  const extended = LABEL_LISTS.map((list) => [list, [...tagset[list], ...missingFrom(tagset[list], labels[list])]])
  return { ...tagset, ...Object.fromEntries(extended) }
}

/** An archive's layers. One that lists none, as in release 0.1.0, has those that its sentences use. */
export function layersOfArchive({ project, versions }: Archive): readonly LayerDefinition[] {
  if (project.layers) return project.layers
  const used = new Set([...versions.values()].flatMap((sentences) => sentences.flatMap(layersIn)))
  return layersOf(project).filter(({ id }) => used.has(id))
}

/** The other copies' layers that the project lacks, or has with fewer labels or without nesting. */
export function widerLayers(own: Project, others: readonly LayerDefinition[]): LayerDefinition[] {
  return layersOf(withLayers(own, others)).filter((layer) => layer !== findLayer(own, layer.id))
}

/** The project with room for all that these layers can hold. Layers that have room already stay the same objects. */
export function withLayers(project: Project, others: readonly LayerDefinition[]): Project {
  const layers = new Map(layersOf(project).map((layer) => [layer.id, layer]))
  for (const other of others) {
    const own = layers.get(other.id) ?? other
    const added = missingFrom(own.labels ?? [], other.labels ?? [])
    const labelled = added.length > 0 ? { ...own, labels: [...(own.labels ?? []), ...added] } : own
    layers.set(other.id, other.nested && !own.nested ? { ...labelled, nested: true } : labelled)
  }
  return others.length > 0 ? { ...project, layers: [...layers.values()] } : project
}

/** Throws unless the archive is of this project and its tagset. A few labels added or renamed are allowed. */
export function checkCompatible(own: Project, other: Project, file: string): void {
  // Shares and restored copies get ids of their own, but all keep the moment at which the project was created.
  if (own.createdAt !== other.createdAt) {
    const cause = {
      en: `this archive is of another project, “${other.name}”. Nothing was merged. To open it, restore it from the home screen.`,
      es: `este archivo es de otro proyecto, «${other.name}». No se ha combinado nada. Para abrirlo, restáuralo desde la pantalla de inicio.`,
    }
    throw new InputError({ file, cause })
  }
  const [ours, theirs] = [own.tagset, other.tagset]
  const [foreign, missing] = [missingFrom(ours.tags, theirs.tags), missingFrom(theirs.tags, ours.tags)]
  const shareLittle = foreign.length > theirs.tags.length / 2 && missing.length > ours.tags.length / 2
  if (!shareLittle && (ours.name === theirs.name || foreign.length === 0)) return
  const named =
    foreign
      .slice(0, MAX_TAGS_IN_MESSAGE)
      .map(({ name }) => name)
      .join(', ') + (foreign.length > MAX_TAGS_IN_MESSAGE ? '…' : '')
  const cause = {
    en: `this archive uses another tagset, “${theirs.name}”, with tags that this project’s “${ours.name}” lacks: ${named}\nNothing was merged.`,
    es: `este archivo usa otro etiquetario, «${theirs.name}», con etiquetas que faltan en «${ours.name}», el de este proyecto: ${named}\nNo se ha combinado nada.`,
  }
  throw new InputError({ file, cause })
}
