import type { LabelDefinition, Tagset } from '../../../../core/corpus/tagset'
import { inferTreeLabels, type TreeLabels } from '../../../../core/corpus/tree-label-lists'
import { useCorpus } from '../../../project/corpus'
import { t } from './messages'

const SAMPLED_TREES = 200
const inferred = new WeakMap<Tagset, TreeLabels>()

/** If the tagset lists no phrases, labels are inferred from the first trees, until an edit stores the list. */
export function treeLabels(tagset: Tagset): TreeLabels {
  const known = tagset.phrases.length > 0 ? tagset : inferred.get(tagset)
  if (known) return known
  const parsed = useCorpus.getState().sentences.filter(({ tree }) => tree)
  const labels = inferTreeLabels(tagset, parsed.slice(0, SAMPLED_TREES))
  if (parsed.length > 0) inferred.set(tagset, labels)
  return labels
}

export const EMPTY_ELEMENTS: readonly LabelDefinition[] = (
  [
    ['*T*', 'emptyTrace'],
    ['*', 'emptyNoun'],
    ['*PRO*', 'emptyControlled'],
    ['*0*', 'emptyDropped'],
    ['0', 'emptyLink'],
    ['*U*', 'emptyUnit'],
    ['*?*', 'emptyEllipsis'],
    ['*ICH*', 'emptyMoved'],
    ['*EXP*', 'emptyExpletive'],
    ['*RNR*', 'emptyShared'],
  ] as const
).map(([name, meaning]) => ({ name, meaning: t.both(meaning) }))
