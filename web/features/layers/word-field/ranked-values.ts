import { withFeatures } from '../../../../core/corpus/field-values'
import { isBuiltIn, type LayerDefinition, type LayerId } from '../../../../core/corpus/layers/layer'
import { hasLabels, labelsOf } from '../../../../core/corpus/layers/project-layers'
import type { Sentence } from '../../../../core/corpus/sentence'
import { countFeatures, featureChanges, isFeatureChange, partOfSpeechOf } from '../../../../core/corpus/single-features'
import { useShown } from '../../../models/suggestions'
import { currentProject, useCorpus } from '../../../project/corpus'
import { storedSentence, useCursor } from '../../../project/cursor'
import { foldCaseAndAccents } from '../../../ui/controls/fold'
import { type RankedLabel, rankLabels } from '../../../workspace/rank-labels'
import { usesOf } from '../word-uses'
import { valueOf } from './line'
import { t } from './messages'

/** The typed text itself comes first, so that Enter takes just what was typed. */
function typedValues({ values }: LayerDefinition, current: string, typed: string): string[] {
  if (values !== 'features') return [typed]
  return [withFeatures('', typed), withFeatures(current, typed)].filter((bundle) => bundle !== undefined)
}

const featureCounts = new WeakMap<readonly Sentence[], { id: LayerId; byTag: ReturnType<typeof countFeatures> }>()

/** Counted when first asked for after an edit, and not at each letter typed. */
function featureCountsOf(id: LayerId, tag: string): ReadonlyMap<string, number> {
  const { sentences } = useCorpus.getState()
  let counted = featureCounts.get(sentences)
  if (counted?.id !== id) featureCounts.set(sentences, (counted = { id, byTag: countFeatures(sentences, id) }))
  return counted.byTag.get(tag) ?? new Map()
}

/** What is on offer for the word under the cursor, likeliest first. The empty name stands for no value. */
export function rankedValues(layer: LayerDefinition, query = ''): RankedLabel[] {
  const { sentence, layers } = useShown.getState()
  const { word } = useCursor.getState()
  const [token, stored] = [sentence?.tokens[word], storedSentence()]
  if (!token || !stored) return []
  const candidates = layers?.[layer.id]?.candidates?.[word] ?? []
  const typed = query.trim().normalize()
  const mayBeEmpty = !isBuiltIn(layer.id)
  const described = (label: RankedLabel): RankedLabel =>
    label.name ? label : { ...label, meaning: t.both('leaveEmpty') }

  if (hasLabels(layer)) {
    const labels = labelsOf(currentProject(), layer.id)
    const canEmpty = mayBeEmpty && !typed && labels.length > 0
    return rankLabels(canEmpty ? [...labels, { name: '' }] : labels, query, candidates).map(described)
  }
  const current = valueOf(token, layer.id)
  if (layer.values === 'features' && isFeatureChange(typed))
    return featureChanges(typed, {
      bundle: current,
      candidates,
      counts: featureCountsOf(layer.id, partOfSpeechOf(token)),
    })
  const known = [
    ...candidates.map(({ tag }) => tag),
    ...(current ? [current] : []),
    ...(usesOf(layer.id, token.form, stored) ?? []).map(({ value }) => value),
    '',
  ]
  const terms = foldCaseAndAccents(typed).split(/[\s|]+/)
  const matches = known.filter((value) => terms.every((term) => foldCaseAndAccents(value).includes(term)))
  const names = new Set(typed ? [...typedValues(layer, current, typed), ...matches] : known)
  return [...names]
    .filter((name) => name || mayBeEmpty)
    .map((name) => described({ name, probability: candidates.find(({ tag }) => tag === name)?.probability }))
}
