// Lifting: moves the raw columns that came with a file into a project's layers.
import { withoutLayers } from '../corpus/approval'
import { hasLayer, kindOf, layersIn } from '../corpus/layers/kinds'
import { isBuiltIn, type KindName, kindNameOf, type LayerDefinition, type LayerId } from '../corpus/layers/layer'
import { sentenceFieldOf, withSentenceField } from '../corpus/layers/sentence-field'
import { spansOf, withSpans } from '../corpus/layers/spans'
import { fieldOf, mapField } from '../corpus/layers/word-field'
import type { Approval, Sentence } from '../corpus/sentence'
import type { Origin } from '../corpus/values'
import { isChunkLabel } from './formats/chunk-labels'
import { labelsFromSpans, spansFromLabels } from './formats/span-labels'
import { type LayerStatus, statedStatuses } from './formats/status-comment'
import { columnAt, inColumnOrder, type RawColumn, rawColumnOf, tableColumnOf, tableColumnsOf } from './raw-columns'
import { isChunkName, isEntityName } from './span-names'

export { detectLayers, detectOptionalLayers } from './detect-layers'

const cleared = (sentence: Sentence, { clear }: RawColumn): Sentence => ({
  ...sentence,
  tokens: sentence.tokens.map(clear),
})

const holdsSpans = ({ values }: RawColumn): boolean => values.every((value) => !value || isChunkLabel(value))

function liftSpans(sentence: Sentence, id: LayerId, origin: Origin, column?: RawColumn): Sentence | undefined {
  if (!column || !holdsSpans(column) || spansOf(sentence, id)) return
  const spans = spansFromLabels(column.values)
  const lifted = withSpans(sentence, id, spans, origin)
  if (!kindOf(id).isSound(lifted, id)) return
  // MISC keeps labels in any encoding but IOB2, so that an untouched sentence is written as it was read.
  const isIob2 = labelsFromSpans(spans, column.values.length).every((label, at) => label === column.values[at])
  return isIob2 || tableColumnsOf(sentence).length > 0 ? cleared(lifted, column) : lifted
}

/** Each gives nothing if the sentence has nothing to lift. */
const LIFTERS: Record<KindName, (sentence: Sentence, id: LayerId, origin: Origin) => Sentence | undefined> = {
  word(sentence, id, origin) {
    const column = isBuiltIn(id) ? undefined : rawColumnOf(sentence, id)
    if (!column || sentence.tokens.some((token) => fieldOf(token, id))) return
    return mapField(cleared(sentence, column), id, (_, word) => {
      const value = column.values[word]
      return value ? { value, origin } : undefined
    })
  },
  spans: (sentence, id, origin) =>
    isBuiltIn(id) ? undefined : liftSpans(sentence, id, origin, rawColumnOf(sentence, id)),
  constituency: () => undefined,
  dependency(sentence, id, origin) {
    const origins = kindOf(id).originsIn(sentence, id)
    const isRaw = origins.length > 0 && !sentence.approved?.[id] && origins.every((one) => one === 'imported')
    return isRaw ? kindOf(id).mapOrigins(sentence, id, () => origin) : undefined
  },
  sentence(sentence, id) {
    const column = sentenceFieldOf(sentence, id) === undefined ? tableColumnOf(sentence, id) : undefined
    const text = [...new Set(column?.values)].filter(Boolean).join(' ')
    return column && withSentenceField(cleared(sentence, column), id, text)
  },
}

const approvedAs = (sentence: Sentence, id: LayerId, how: Approval | undefined): Sentence =>
  how ? { ...sentence, approved: { ...sentence.approved, [id]: how } } : sentence

/** Readers take a file's first IOB column for chunks. Tells whether it belongs to `target` instead. */
function holdsOtherSpans(sentence: Sentence, layers: readonly LayerDefinition[], target: LayerDefinition): boolean {
  const { chunks, tokens } = sentence
  if (!chunks || tokens.some(({ columns }) => columns?.misc?.includes('Chunk='))) return false
  const isListed = (label: string): boolean => !!target.labels?.some(({ name }) => name === label)
  if (!layers.some(({ id }) => id === 'chunks'))
    return chunks.every(({ label }) => isListed(label) || !isChunkName(label))
  if (chunks.length === 0) return !tokens.some(({ tag }) => tag) && sentence.approved?.chunks === 'imported'
  return chunks.every(
    ({ label, origin }) => (origin === 'imported' || origin === 'file') && (isListed(label) || isEntityName(label)),
  )
}

function lift(
  given: Sentence,
  layers: readonly LayerDefinition[],
  gold: boolean,
  complete: readonly LayerId[],
): Sentence {
  const statuses = statedStatuses(given)
  const statusOf = (id: LayerId): LayerStatus => (gold ? (statuses.get(id) ?? 'approved') : 'suggested')
  const originOf = (id: LayerId): Origin => (statusOf(id) === 'approved' ? 'imported' : 'file')
  const approvalOf = (id: LayerId): Approval | undefined =>
    (({ approved: 'imported', unseen: 'unseen', suggested: undefined }) as const)[statusOf(id)]
  const settle = (lifted: Sentence, id: LayerId): Sentence =>
    kindNameOf(id) !== 'sentence' && hasLayer(lifted, id) ? approvedAs(lifted, id, approvalOf(id)) : lifted

  let sentence = given
  for (const { id } of layers) {
    const lifted = LIFTERS[kindNameOf(id)](sentence, id, originOf(id))
    // A field may be rightly empty throughout a sentence, as the features of "Hello!" are.
    const isKnownEmpty =
      id.startsWith('word:') && (statuses.has(id) || (complete.includes(id) && !!given.approved?.tags))
    if (lifted) sentence = settle(lifted, id)
    else if (isKnownEmpty && !hasLayer(sentence, id)) sentence = approvedAs(sentence, id, approvalOf(id))
  }

  // IOB columns with no heading go, in their order, to the span layers that are still empty.
  const targets = layers.filter(({ id }) => id.startsWith('spans:') && !spansOf(sentence, id))
  if (targets.length === 0) return sentence
  const unnamed = inColumnOrder(tableColumnsOf(sentence).filter((key) => !key.includes(':')))
    .map((key) => columnAt(sentence, key))
    .filter(holdsSpans)
  if (targets.length > unnamed.length && holdsOtherSpans(sentence, layers, targets[0])) {
    const [{ id }] = targets.splice(0, 1)
    const moved = approvedAs(kindOf(id).copy(sentence, 'chunks', sentence, id), id, sentence.approved?.chunks)
    sentence = withoutLayers(moved, ['chunks'])
  }
  targets.forEach(({ id }, at) => {
    const lifted = liftSpans(sentence, id, originOf(id), unnamed.at(at))
    if (lifted) sentence = settle(lifted, id)
  })
  return sentence
}

/** A file that was read as suggestions has left values of that origin, and no approval. */
function seemsGold(sentence: Sentence): boolean {
  return !!sentence.approved || !layersIn(sentence).some((id) => kindOf(id).originsIn(sentence, id).includes('file'))
}

/**
 * Moves raw columns and values of MISC into the layers. Those of a gold file are approved, unless the file marks them as
 * suggested. A layer that has values already is left alone.
 */
export function liftLayers(
  sentence: Sentence,
  layers: readonly LayerDefinition[],
  gold = seemsGold(sentence),
): Sentence {
  return lift(sentence, layers, gold, [])
}

/** Lifts a whole file. Where the file has features, a gold sentence without any is known to need none. */
export function liftCorpus(
  sentences: readonly Sentence[],
  layers: readonly LayerDefinition[],
  gold?: boolean,
): Sentence[] {
  const hasFeatures = sentences.some(({ tokens }) => tokens.some(({ columns }) => columns?.feats))
  return sentences.map((sentence) =>
    lift(sentence, layers, gold ?? seemsGold(sentence), hasFeatures && sentence.tagColumn ? ['word:feats'] : []),
  )
}
