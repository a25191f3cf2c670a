import { type Bilingual, type Fault, InputError } from '../base/errors'
import { answerKey } from '../corpus/gold'
import { layersIn } from '../corpus/layers/kinds'
import { isBuiltIn, kindNameOf, type LayerId, layerName } from '../corpus/layers/layer'
import { spansOf } from '../corpus/layers/spans'
import { type Sentence, wordsOf } from '../corpus/sentence'
import type { Tagset } from '../corpus/tagset'
import { isUnseen } from '../corpus/unseen'
import { type Accuracy, scoreValues } from './accuracy'
import { type AttachmentScores, scoreAttachment } from './attachment'
import { scoreBrackets, type TreeScores } from './brackets'
import type { Interval } from './intervals'
import { scoreSpans, type SpanScore } from './spans'
import { type AmbiguityClasses, scoreTags, type TagScore } from './tags'

/** The layers of the tasks that have a choice of methods, each with a score of its own. */
const TASK_LAYERS = ['tags', 'chunks', 'tree'] as const
export type TaskLayer = (typeof TASK_LAYERS)[number]

/** A score is absent unless both corpora have what it measures. */
export interface Evaluation {
  readonly sentences: number
  readonly tokens: number
  readonly tags?: TagScore
  readonly fullTags?: Accuracy
  readonly lemmas?: Accuracy
  readonly chunks?: SpanScore
  readonly brackets?: TreeScores
  readonly attachment?: AttachmentScores
  /** The other span layers, by name. */
  readonly spans?: Readonly<Record<string, SpanScore>>
  /** For each layer of the gold that has any, the number of sentences accepted unseen. */
  readonly unseen?: Partial<Record<LayerId, number>>
}

export interface ScoringOptions {
  /** Says which tags are punctuation. */
  readonly tagset?: Tagset
  /** Scores the gold's layers that were accepted unseen, too. */
  readonly includeUnseen?: boolean
}

/** Where the predicted sentence with this index was read. */
export type Locate = (sentence: number) => Omit<Fault, 'cause'>

function differenceBetween(gold: Sentence, predicted: Sentence): Bilingual | undefined {
  const [wanted, given] = [wordsOf(gold), wordsOf(predicted)]
  // Some formats cannot hold a space in a word, and write an underscore.
  const isSame = (a: string, b: string): boolean => a === b || a.replace(/\s/g, '_') === b.replace(/\s/g, '_')
  const at = given.findIndex((word, index) => index < wanted.length && !isSame(word, wanted[index]))
  if (at >= 0) {
    return {
      en: `word ${at + 1} is “${given[at]}”, but the gold has “${wanted[at]}”`,
      es: `la palabra ${at + 1} es «${given[at]}», pero la referencia tiene «${wanted[at]}»`,
    }
  }
  if (given.length === wanted.length) return undefined
  return {
    en: `its length is ${given.length}, but the gold’s is ${wanted.length}`,
    es: `su longitud es ${given.length}, pero la de la referencia es ${wanted.length}`,
  }
}

export function checkAligned(gold: readonly Sentence[], predicted: readonly Sentence[], locate: Locate): void {
  for (let index = 0; index < Math.min(gold.length, predicted.length); index++) {
    const difference = differenceBetween(gold[index], predicted[index])
    if (!difference) continue
    const cause = { en: `sentence ${index + 1}: ${difference.en}`, es: `oración ${index + 1}: ${difference.es}` }
    throw new InputError({ ...locate(index), cause })
  }
  if (gold.length === predicted.length) return
  const en = `the number of sentences is ${predicted.length}, but the gold has ${gold.length}`
  const es = `el número de oraciones es ${predicted.length}, pero la referencia tiene ${gold.length}`
  throw new InputError({ ...locate(Math.min(gold.length, predicted.length - 1)), cause: { en, es } })
}

function spanLayersOf(corpus: readonly Sentence[]): Set<LayerId> {
  const ids = corpus.flatMap((sentence) => (sentence.spanLayers ? layersIn(sentence) : []))
  return new Set(ids.filter((id) => kindNameOf(id) === 'spans' && !isBuiltIn(id)))
}

/** Scores the sentences in which the gold has the layer, if there are any. */
function scoreSpanLayer(id: LayerId, gold: readonly Sentence[], predicted: readonly Sentence[]): SpanScore | undefined {
  if (!gold.some((sentence) => spansOf(sentence, id))) return undefined
  return scoreSpans(
    gold.map((sentence) => spansOf(sentence, id) ?? []),
    predicted.map((sentence, index) => (spansOf(gold[index], id) && spansOf(sentence, id)) ?? []),
  )
}

/**
 * Scores a corpus against the gold one, which must have the same words in the same sentences. With the ambiguity class
 * of each gold word, the tags' score is broken down by kind of word.
 */
export function evaluate(
  gold: readonly Sentence[],
  predicted: readonly Sentence[],
  locate: Locate = () => ({}),
  classes?: AmbiguityClasses,
  { tagset, includeUnseen }: ScoringOptions = {},
): Evaluation {
  checkAligned(gold, predicted, locate)
  const [tagged, parsed] = [answerKey('tags', gold, includeUnseen), answerKey('tree', gold, includeUnseen)]
  const [wanted, given] = [tagged, predicted].map((corpus) => corpus.flatMap(({ tokens }) => tokens))
  const bothHave = (key: 'tag' | 'fullTag' | 'lemma'): boolean =>
    [wanted, given].every((tokens) => tokens.some((token) => token[key]?.value))
  const accuracyOf = (key: 'fullTag' | 'lemma'): Accuracy | undefined => {
    if (!bothHave(key)) return undefined
    const [first, second] = [wanted, given].map((tokens) => tokens.map((token) => token[key]?.value))
    return scoreValues(first, second)
  }
  const chunked = predicted.some(({ chunks }) => chunks) ? answerKey('chunks', gold, includeUnseen) : []
  const areParsed = [parsed, predicted].every((corpus) => corpus.some(({ tree }) => tree))
  const spanLayers = [...spanLayersOf(predicted)]
  const spans = spanLayers.flatMap((id) => {
    const score = scoreSpanLayer(id, answerKey(id, gold, includeUnseen), predicted)
    return score ? [[layerName(id), score] as const] : []
  })
  const attachment = scoreAttachment(answerKey('dependencies', gold, includeUnseen), predicted)
  const unseen = [...TASK_LAYERS, ...spanLayers, 'dependencies' as const]
    .map((layer) => [layer, gold.filter((one) => isUnseen(one, layer)).length] as const)
    .filter(([, count]) => count > 0)
  return {
    sentences: gold.length,
    tokens: wanted.length,
    tags: bothHave('tag') ? scoreTags(tagged, predicted, classes) : undefined,
    fullTags: accuracyOf('fullTag'),
    lemmas: accuracyOf('lemma'),
    chunks: scoreSpanLayer('chunks', chunked, predicted),
    brackets: areParsed ? scoreBrackets(parsed, predicted, tagset) : undefined,
    ...(attachment && { attachment }),
    ...(spans.length > 0 && { spans: Object.fromEntries(spans) }),
    ...(unseen.length > 0 && { unseen: Object.fromEntries(unseen) }),
  }
}

export interface MainScore extends Interval {
  readonly value: number
}

export function spanScoreOf({ chunks, brackets }: Evaluation, layer: TaskLayer): SpanScore | undefined {
  return layer === 'tags' ? undefined : layer === 'chunks' ? chunks : brackets?.all
}

/** A layer's main score, with its interval: accuracy for tags, and F for the rest. 0 if nothing was predicted. */
export function mainScoreOf(evaluation: Evaluation, layer: TaskLayer): MainScore {
  const score = layer === 'tags' ? evaluation.tags : spanScoreOf(evaluation, layer)
  if (!score) return { value: 0, low: 0, high: 0 }
  return { value: 'f1' in score ? score.f1 : score.accuracy, ...score.interval }
}
