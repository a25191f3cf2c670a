// Agreement between annotators' versions of the same sentences, by the measure that suits each kind of layer.
import { arcOf, type DependencyArc } from '../corpus/layers/dependency'
import { hasLayer, layersIn } from '../corpus/layers/kinds'
import { approvedWith, type KindName, kindNameOf, type LayerDefinition } from '../corpus/layers/layer'
import { sentenceFieldOf } from '../corpus/layers/sentence-field'
import { spansOf } from '../corpus/layers/spans'
import { fieldValues } from '../corpus/layers/word-field'
import { isApproved, type Sentence, wordsOf } from '../corpus/sentence'
import type { Tagset } from '../corpus/tagset'
import { type ByAnnotator, spanAgreement, type SpanAgreement, tagAgreement, type TagAgreement } from './agreement'
import { scoredBrackets } from './brackets'
import { punctuationIn } from './punctuation'

/** Items are words for labels and arcs, and sentences for spans and texts. */
export type LayerMeasures =
  | ({ readonly measure: 'labels' | 'texts' } & TagAgreement)
  | ({ readonly measure: 'spans' } & SpanAgreement)
  // The coefficients are those of the relations. `attachments` needs both the head and the relation to agree.
  | ({ readonly measure: 'arcs'; readonly heads: TagAgreement; readonly attachments: TagAgreement } & TagAgreement)

export interface Agreement {
  /** The layers that two annotators have done in some sentence. */
  readonly layers: readonly (LayerMeasures & { readonly layer: LayerDefinition })[]
  /** The columns that were left out, because their versions do not have the same words. */
  readonly misaligned: readonly number[]
}

interface Comparison {
  /** Only the sentences that count for the layer. */
  readonly rows: ByAnnotator<Sentence>
  /** One version of each sentence, which settles its words, and which of them are punctuation. */
  readonly references: readonly (Sentence | undefined)[]
  readonly tagset?: Tagset
}

/** The order of features does not count. */
export function comparableValue(value: string, { values }: LayerDefinition): string {
  return values === 'features'
    ? value
        .split('|')
        .sort((a, b) => a.localeCompare(b, 'en'))
        .join('|')
    : value
}

function bySentence<Value>(
  { rows, references }: Comparison,
  valueOf: (own: Sentence, reference: Sentence) => Value,
): (Value | undefined)[][] {
  return rows.map((row) => row.map((own, column) => own && valueOf(own, references[column] ?? own)))
}

function byWord(comparison: Comparison, valuesOf: (own: Sentence) => (string | undefined)[]): TagAgreement {
  return tagAgreement(
    bySentence(comparison, valuesOf).map((row) =>
      row.flatMap((given, column) => given ?? comparison.references[column]?.tokens.map(() => undefined) ?? []),
    ),
  )
}

const BY_KIND: Readonly<Record<KindName, (comparison: Comparison, layer: LayerDefinition) => LayerMeasures>> = {
  word(comparison, layer) {
    // In an approved field, no value is an answer too. A missing lemma is not: the tags were what was approved.
    const missing = approvedWith(layer.id) === layer.id ? '' : undefined
    const valuesOf = (own: Sentence): (string | undefined)[] =>
      fieldValues(own, layer.id).map((value) => comparableValue(value, layer) || missing)
    return { measure: 'labels', ...byWord(comparison, valuesOf) }
  },
  spans: (comparison, { id }) => ({
    measure: 'spans',
    ...spanAgreement(bySentence(comparison, (own) => spansOf(own, id) ?? [])),
  }),
  constituency(comparison) {
    const references = comparison.references.filter((one) => one !== undefined)
    const isPunctuation = punctuationIn(references, comparison.tagset)
    const brackets = bySentence(comparison, (own, reference) => scoredBrackets(own, reference, isPunctuation))
    return { measure: 'spans', ...spanAgreement(brackets) }
  },
  dependency(comparison) {
    const by = (part: (arc: DependencyArc) => string): TagAgreement =>
      byWord(comparison, ({ tokens }) => tokens.map(arcOf).map((arc) => arc && part(arc)))
    return {
      measure: 'arcs',
      ...by(({ relation }) => relation),
      heads: by(({ head }) => `${head}`),
      attachments: by(({ head, relation }) => `${head} ${relation}`),
    }
  },
  sentence: (comparison, { id }) => ({
    measure: 'texts',
    ...tagAgreement(bySentence(comparison, (own) => sentenceFieldOf(own, id))),
  }),
}

/** Only approved layers count, and sentence fields, which have no approval. By default, all layers are measured. */
export function measureAgreement(
  versions: ByAnnotator<Sentence>,
  tagset?: Tagset,
  layers: readonly LayerDefinition[] = [...new Set(versions.flat().flatMap((one) => (one ? layersIn(one) : [])))].map(
    (id) => ({ id }),
  ),
): Agreement {
  const length = Math.max(0, ...versions.map((row) => row.length))
  const misaligned: number[] = []
  const references = Array.from({ length }, (_, column) => {
    const present = versions.flatMap((row) => row[column] ?? [])
    if (new Set(present.map((one) => JSON.stringify(wordsOf(one)))).size > 1) return void misaligned.push(column)
    return present.find(({ tokens }) => tokens.every(({ tag }) => tag)) ?? present.at(0)
  })
  const measured = layers.flatMap((layer) => {
    const kind = kindNameOf(layer.id)
    const counts = (own: Sentence | undefined): boolean =>
      !!own && (kind === 'sentence' || isApproved(own, layer.id)) && hasLayer(own, layer.id)
    const rows = versions.map((row) => references.map((one, at) => (one && counts(row[at]) ? row[at] : undefined)))
    return rows.filter((row) => row.some(Boolean)).length > 1
      ? { layer, ...BY_KIND[kind]({ rows, references, tagset }, layer) }
      : []
  })
  return { layers: measured.filter(({ items }) => items > 0), misaligned }
}
