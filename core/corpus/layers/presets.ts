// The layers that a new project begins with.
import type { Bilingual } from '../../base/errors'
import type { Tagset } from '../tagset'
import { categoriesOf } from '../tagsets'
import { UD_RELATIONS } from '../tagsets/relations'
import { defineLabels } from '../tagsets/rows'
import { approvedWith, isBuiltIn, kindNameOf, type LayerDefinition, layerName } from './layer'

const TAGS: LayerDefinition = { id: 'tags' }
const FULL_TAGS: LayerDefinition = { id: 'fullTags', values: 'text' }
const LEMMAS: LayerDefinition = { id: 'lemmas', values: 'text' }
const CHUNKS: LayerDefinition = { id: 'chunks' }
const TREE: LayerDefinition = { id: 'tree' }
const DEPENDENCIES: LayerDefinition = { id: 'dependencies', labels: UD_RELATIONS }
const XPOS: LayerDefinition = { id: 'word:xpos' }
const FEATURES: LayerDefinition = { id: 'word:feats', values: 'features' }
const MORPHEMES: LayerDefinition = { id: 'word:MSeg', values: 'text' }
const GLOSS: LayerDefinition = { id: 'word:Gloss', values: 'text', alignsWith: MORPHEMES.id }
const TRANSLATION: LayerDefinition = { id: 'sentence:translation' }
const ENTITIES: LayerDefinition = {
  id: 'spans:NER',
  labels: defineLabels([
    ['PER', 'person', 'persona', 'p'],
    ['ORG', 'organisation', 'organización', 'o'],
    ['LOC', 'place', 'lugar', 'l'],
    ['MISC', 'other name', 'otro nombre', 'm'],
  ]),
}

export const PRESETS = {
  tags: { title: { en: 'Tags only', es: 'Solo etiquetas' }, layers: [TAGS] },
  chunks: { title: { en: 'Tags and chunks', es: 'Etiquetas y sintagmas' }, layers: [TAGS, CHUNKS] },
  treebank: { title: { en: 'Constituency treebank', es: 'Árboles de constituyentes' }, layers: [TAGS, TREE] },
  ud: {
    title: { en: 'Universal Dependencies', es: 'Dependencias Universales' },
    layers: [TAGS, LEMMAS, XPOS, FEATURES, DEPENDENCIES],
  },
  entities: { title: { en: 'Named entities', es: 'Entidades nombradas' }, layers: [ENTITIES] },
  glossed: { title: { en: 'Glossed text', es: 'Texto glosado' }, layers: [MORPHEMES, GLOSS, TRANSLATION] },
} as const satisfies Record<string, { title: Bilingual; layers: readonly LayerDefinition[] }>

export type PresetName = keyof typeof PRESETS

/** The layers that can be added to a project without defining them. */
export function readyMadeLayers(tagset: Tagset): LayerDefinition[] {
  const all = [TAGS, LEMMAS, XPOS, FEATURES, MORPHEMES, GLOSS, CHUNKS, ENTITIES, TREE, DEPENDENCIES, TRANSLATION]
  return withFullTags(all, tagset)
}

/** A positional tagset has full tags, which go with its tags. */
function withFullTags(layers: readonly LayerDefinition[], tagset: Tagset): LayerDefinition[] {
  const isWanted = categoriesOf(tagset).length > 0 && !layers.some(({ id }) => id === FULL_TAGS.id)
  return layers.flatMap((layer) => (isWanted && layer.id === TAGS.id ? [layer, FULL_TAGS] : layer))
}

/** The layers that a starter suggests. Its parser is a large file, so the tree is left out unless asked for. */
export function starterLayers(tagset: Tagset, withTree = false): LayerDefinition[] {
  const layers = [TAGS, LEMMAS, ...(tagset.chunks.length > 0 ? [CHUNKS] : []), ...(withTree ? [TREE] : [])]
  return withFullTags(layers, tagset)
}

/** Whether two layers would be written under one name, and so cannot both be in a project. */
export function clashes(one: LayerDefinition, other: LayerDefinition): boolean {
  const isComment = ({ id }: LayerDefinition): boolean => kindNameOf(id) === 'sentence'
  return isComment(one) === isComment(other) && layerName(one.id) === layerName(other.id)
}

/** The layers of `found` that `layers` lacks. */
export function lacking(layers: readonly LayerDefinition[], found: readonly LayerDefinition[]): LayerDefinition[] {
  return found.filter((layer) => !layers.some((other) => clashes(layer, other)))
}

/** Adds the layers that are lacking. Lemmas and full tags bring the tags, since they are approved with them. */
export function withLayersAdded(
  layers: readonly LayerDefinition[],
  added: readonly LayerDefinition[],
): LayerDefinition[] {
  const all = [...layers, ...lacking(layers, added)]
  const needsTags = all.some(({ id }) => approvedWith(id) !== id)
  return [...(needsTags ? lacking(all, [TAGS]) : []), ...all]
}

export interface ProjectStart {
  readonly preset?: PresetName
  /** The layers that the files have. */
  readonly found: readonly LayerDefinition[]
  readonly tagset: Tagset
  /** The layers that the starting model suggests, if there is a model. */
  readonly ofModel?: readonly LayerDefinition[]
}

/** A file's own lines of morphemes, glosses and translations take the place of the preset's. */
function glossedLayers(found: readonly LayerDefinition[]): LayerDefinition[] {
  const named = (pattern: RegExp, usual: LayerDefinition): LayerDefinition => ({
    ...usual,
    id: found.find(({ id }) => pattern.test(id))?.id ?? usual.id,
  })
  const morphemes = named(/^word:(?:mseg|morphemes?|morfemas?)$/i, MORPHEMES)
  const gloss = { ...named(/^word:(?:m?gloss|glosa)$/i, GLOSS), alignsWith: morphemes.id }
  return [morphemes, gloss, named(/^sentence:(?:translation|traducci|text_(?:en|es|fr))/i, TRANSLATION)]
}

/** The layers that a new project has besides those of its files. */
export function baseLayers({ preset, found, tagset, ofModel }: ProjectStart): LayerDefinition[] {
  const isOwnSpans = ({ id }: LayerDefinition): boolean => kindNameOf(id) === 'spans' && !isBuiltIn(id)
  // A file's entities keep the name and the labels that they have there.
  if (preset === 'entities' && found.some(isOwnSpans)) return found.filter(isOwnSpans)
  if (preset === 'glossed') return glossedLayers(found)
  if (preset) return withFullTags(PRESETS[preset].layers, tagset)
  if (found.some(({ id }) => kindNameOf(id) !== 'sentence')) return []
  return ofModel ? [...ofModel] : withFullTags(tagset.chunks.length > 0 ? [TAGS, CHUNKS] : [TAGS], tagset)
}
