// A list of labels is kept in the tagset (tags, chunks, phrases, roles) or with its layer. These functions reach both.
import { findLayer, hasLabels, labelListOf, labelsOf, layersOf, withLabels } from './layers/project-layers'
import type { Setup } from './project'
import { isTagsetList, type ListId, type TagDefinition } from './tagset'

/** The lists of the project's layers, in their order. */
export function listsOf(setup: Setup): ListId[] {
  return layersOf(setup)
    .filter(hasLabels)
    .flatMap(({ id }): ListId[] => (labelListOf(id) === 'phrases' ? ['phrases', 'roles'] : [id]))
}

export function labelsInList(setup: Setup, list: ListId): readonly TagDefinition[] {
  return isTagsetList(list) ? setup.tagset[list] : labelsOf(setup, list)
}

export function withLabelsInList<Given extends Setup>(
  setup: Given,
  list: ListId,
  labels: readonly TagDefinition[],
): Given {
  if (isTagsetList(list)) return { ...setup, tagset: { ...setup.tagset, [list]: labels } }
  return findLayer(setup, list) ? withLabels(setup, list, labels) : setup
}
