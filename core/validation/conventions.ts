// Which of UD's rules apply: a treebank may use CoNLL-U with other tags, or with other relations such as SUD's.
import { labelsOf, showsLayer } from '../corpus/layers/project-layers'
import type { Setup } from '../corpus/project'
import { UPOS } from '../corpus/tagsets'
import { UD_RELATIONS } from '../corpus/tagsets/relations'

export interface Conventions {
  readonly hasDependencies: boolean
  readonly hasUniversalTags: boolean
  readonly hasUniversalRelations: boolean
}

export const withoutSubtype = (relation: string): string => relation.split(':', 1)[0]

export const UNIVERSAL_TAGS: ReadonlySet<string> = new Set(UPOS.tags.map(({ name }) => name))
export const UNIVERSAL_RELATIONS: ReadonlySet<string> = new Set(UD_RELATIONS.map(({ name }) => withoutSubtype(name)))
/** SUD shares most of its other relations with UD. */
const SUD_RELATIONS = ['subj', 'comp', 'mod', 'udep']
const LEAST_UNIVERSAL_SHARE = 2 / 3

function areMostlyIn(names: readonly string[], known: ReadonlySet<string>): boolean {
  return names.filter((name) => known.has(name)).length >= LEAST_UNIVERSAL_SHARE * names.length
}

export function areUniversalTags(tags: readonly string[]): boolean {
  return areMostlyIn(tags, UNIVERSAL_TAGS)
}

export function areUniversalRelations(relations: readonly string[]): boolean {
  const types = relations.map(withoutSubtype)
  return areMostlyIn(types, UNIVERSAL_RELATIONS) && SUD_RELATIONS.filter((type) => types.includes(type)).length < 2
}

/** Undefined for a project that shows none of UD's own columns. */
export function conventionsOf(setup: Setup): Conventions | undefined {
  if (!(['dependencies', 'word:feats', 'word:xpos', 'word:upos'] as const).some((id) => showsLayer(setup, id))) return
  const namesIn = (id: 'tags' | 'dependencies'): string[] => labelsOf(setup, id).map(({ name }) => name)
  return {
    hasDependencies: showsLayer(setup, 'dependencies'),
    hasUniversalTags: areUniversalTags(namesIn('tags')),
    hasUniversalRelations: areUniversalRelations(namesIn('dependencies')),
  }
}
