// The lists that a bulk change may add a label to: a layer's own, or one of the tagset's.
import type { LayerId } from '../corpus/layers/layer'
import { findLayer, labelsOf, withLabels } from '../corpus/layers/project-layers'
import { isClosed } from '../corpus/new-labels'
import type { Setup } from '../corpus/project'
import { LABEL_LISTS, type LabelDefinition, type LabelList } from '../corpus/tagset'

export interface NewLabel {
  readonly list: LabelList | LayerId
  readonly name: string
}

export function isInTagset(list: NewLabel['list']): list is LabelList {
  return LABEL_LISTS.some((one) => one === list)
}

export function labelsInList(setup: Setup, list: NewLabel['list']): readonly LabelDefinition[] {
  return isInTagset(list) ? setup.tagset[list] : labelsOf(setup, list)
}

export function isListClosed(setup: Setup, list: NewLabel['list']): boolean {
  return isInTagset(list) ? isClosed(setup.tagset, list) : !!findLayer(setup, list)?.closed
}

export function withNewLabel<Given extends Setup>(setup: Given, { list, name }: NewLabel): Given {
  const labels = [...labelsInList(setup, list), { name }]
  return isInTagset(list) ? { ...setup, tagset: { ...setup.tagset, [list]: labels } } : withLabels(setup, list, labels)
}
