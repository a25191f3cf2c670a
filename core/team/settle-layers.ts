// How each kind of layer is settled in one gold sentence.
import { arcOf, mapArcs } from '../corpus/layers/dependency'
import { hasLayer, kindOf } from '../corpus/layers/kinds'
import { approvedWith, type KindName, kindNameOf, type LayerDefinition, type LayerId } from '../corpus/layers/layer'
import { sentenceFieldOf, withSentenceField } from '../corpus/layers/sentence-field'
import { spansOf, withSpans } from '../corpus/layers/spans'
import { fieldOf, mapField } from '../corpus/layers/word-field'
import { compact, withEntry } from '../corpus/revise'
import { type Approval, isApproved, type Sentence, type Token, wordsOf } from '../corpus/sentence'
import { isSettled } from '../corpus/values'
import { comparableValue } from '../metrics/layer-agreement'
import { GOLD } from './annotators'
import type { DifferenceResolver } from './differences'
import { reconcileArcs } from './reconcile-arcs'
import { type AnnotatorValue, reconcileSpans, reconcileTrees, type Settle } from './reconcile-spans'

/** A version's word, with its sentence. */
export interface VersionWord {
  readonly annotator: string
  readonly sentence: Sentence
  readonly token: Token
}

/** What the versions hold for one gold sentence. */
export interface Evidence {
  /** The sentence's index in its passage. */
  readonly at: number
  /** For each word, the same word in each version that has it. */
  readonly words: readonly (readonly VersionWord[])[]
  /** The versions' sentences that have the same words. */
  readonly counterparts: readonly AnnotatorValue<Sentence>[]
  /** The versions' sentences that start within this sentence. */
  readonly starting: readonly AnnotatorValue<Sentence>[]
  readonly differences: DifferenceResolver
}

type SettleLayer = (sentence: Sentence, layer: LayerDefinition, evidence: Evidence) => Sentence

const STRONGEST_FIRST: readonly Approval[] = ['read', 'imported', 'unseen']

/** Gives the layer the strongest approval that it has in the sources, or none. */
export function withApprovalOf(sentence: Sentence, id: LayerId, sources: readonly Sentence[]): Sentence {
  const how = STRONGEST_FIRST.find((one) => sources.some(({ approved }) => approved?.[id] === one))
  return compact({ ...sentence, approved: withEntry(sentence.approved, id, how) })
}

const settleWordField: SettleLayer = (sentence, layer, { at, words, differences }) => {
  const { id } = layer
  const main = approvedWith(id)
  const settled = mapField(sentence, id, (own, word) => {
    const voters = words[word].filter(
      (one) => isApproved(one.sentence, id) || (one.annotator === GOLD && isSettled(fieldOf(one.token, main))),
    )
    if (voters.length === 0) return own
    // Only those who gave the chosen tag vote on the full tag and lemma, and only where they have one.
    const agrees = ({ token }: VersionWord): boolean =>
      fieldOf(token, main)?.value === fieldOf(sentence.tokens[word], main)?.value
    const opinions = voters
      .filter((one) => id === main || (agrees(one) && fieldOf(one.token, id)))
      .map(({ annotator, token }) => {
        const value = fieldOf(token, id)?.value ?? ''
        return { annotator, value, text: comparableValue(value, layer) }
      })
    if (opinions.length === 0) {
      // What was withheld from the annotators stays, as in retagging: only a full tag must agree with the tag.
      const isRetagged = words[word].some((one) => one.annotator === GOLD && fieldOf(one.token, main) && !agrees(one))
      return own?.origin === 'model' || (id === 'fullTags' && isRetagged) ? undefined : own
    }
    const { value } = differences.settle(
      { kind: id, sentence: at, start: word, end: word + 1 },
      opinions,
      (text) => text,
    )
    if (own?.value === value && isSettled(own)) return own
    return value || opinions.some(({ text }) => text) ? { value, origin: 'person' } : undefined
  })
  if (id !== main) return settled
  const isWhole = words.every((given) => given.some((one) => isApproved(one.sentence, id)))
  return withApprovalOf(settled, id, isWhole ? words.flat().map((one) => one.sentence) : [])
}

/** A structure comes from the versions that approved it over the same words. If `reconcile` fails, it is unapproved. */
function structure(
  reconcile: (
    sentence: Sentence,
    id: LayerId,
    versions: readonly AnnotatorValue<Sentence>[],
    settle: Settle,
  ) => Sentence | undefined,
): SettleLayer {
  return (sentence, { id }, { at, counterparts, differences }) => {
    const versions = counterparts.filter(([, one]) => isApproved(one, id) && hasLayer(one, id))
    const sources = versions.map(([, one]) => one)
    const kind = kindOf(id)
    const isInGold = versions.some(([annotator]) => annotator === GOLD)
    const own = kind.fingerprint(sentence, id)
    if (versions.length === 0 || (isInGold && sources.every((one) => kind.fingerprint(one, id) === own))) {
      return withApprovalOf(sentence, id, sources)
    }
    const settled = reconcile(sentence, id, versions, ({ start, end }, opinions) =>
      differences.settle({ kind: id, sentence: at, start, end }, opinions),
    )
    return settled ? withApprovalOf(settled, id, sources) : withApprovalOf(sentence, id, [])
  }
}

const settleSentenceField: SettleLayer = (sentence, { id }, { at, starting, differences }) => {
  const opinions = [...new Set(starting.map(([annotator]) => annotator))].flatMap((annotator) => {
    const parts = starting.flatMap(([name, one]) => (name === annotator && sentenceFieldOf(one, id)) || [])
    const value = [...new Set(parts)].join(' ')
    return value ? { annotator, value, text: value } : []
  })
  if (opinions.every(({ annotator }) => annotator === GOLD)) return sentence
  const site = { kind: id, sentence: at, start: 0, end: sentence.tokens.length }
  return withSentenceField(sentence, id, differences.settle(site, opinions, (text) => text).value)
}

const BY_KIND: Readonly<Record<KindName, SettleLayer>> = {
  word: settleWordField,
  spans: structure((sentence, id, versions, settle) => {
    const spans = versions.map(([annotator, one]) => [annotator, spansOf(one, id) ?? []] as const)
    return withSpans(sentence, id, reconcileSpans(wordsOf(sentence), spans, settle), 'person')
  }),
  constituency: structure((sentence, _, versions, settle) => {
    const forests = versions.map(([annotator, { tree }]) => [annotator, tree?.forest ?? []] as const)
    return { ...sentence, tree: { forest: reconcileTrees(wordsOf(sentence), forests, settle) } }
  }),
  dependency: structure((sentence, _, versions, settle) => {
    const given = versions.map(([name, { tokens }]) => [name, tokens.flatMap((token) => arcOf(token) ?? [])] as const)
    const arcs = reconcileArcs(wordsOf(sentence), given, settle)
    return arcs && mapArcs(sentence, (_, word) => arcs[word])
  }),
  sentence: settleSentenceField,
}

export const settleLayer: SettleLayer = (sentence, layer, evidence) =>
  BY_KIND[kindNameOf(layer.id)](sentence, layer, evidence)
