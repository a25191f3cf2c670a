// Makes a passage's gold sentences from its versions. What all agree on is taken, and each difference is a question.
// A choice can raise or remove later questions, so the whole is worked out afresh from the choices made so far.
import type { SentenceChange } from '../corpus/edit'
import { approvedLayers, layersIn } from '../corpus/layers/kinds'
import { approvedWith, type LayerDefinition } from '../corpus/layers/layer'
import { sentenceFieldOf } from '../corpus/layers/sentence-field'
import { fieldOf } from '../corpus/layers/word-field'
import { positionBetween } from '../corpus/position'
import { compact, joinNotes, omit } from '../corpus/revise'
import type { Note, Sentence } from '../corpus/sentence'
import { isSettled } from '../corpus/values'
import { GOLD } from './annotators'
import { type AdjudicationChoices, type Difference, DifferenceResolver } from './differences'
import { newFields, passageFingerprint } from './passage-fingerprint'
import { findPassages, type Passage, segmentationOf } from './passages'
import type { AnnotatorValue } from './reconcile-spans'
import { resegment } from './resegment'
import { settleLayer, type VersionWord } from './settle-layers'
import { haveSameText, withWords, wordKeysOf, writtenWordsOf } from './word-alignment'

export interface Adjudication {
  /** In the order in which to ask. An undecided difference takes its first option. */
  readonly differences: readonly Difference[]
  readonly sentences: readonly Sentence[]
}

type Version = AnnotatorValue<readonly Sentence[]>

/** Whether a version has anything to adjudicate: an approval, or a sentence field of its own. */
export function hasAnswers(sentences: readonly Sentence[], gold: readonly Sentence[]): boolean {
  return sentences.some((sentence) => sentence.approved || newFields(sentence, gold).length > 0)
}

/** Each annotator's version with answers, and the gold version if they could replace its text or a person's values. */
export function versionsToAdjudicate({ gold, versions }: Passage): Version[] {
  const annotators = [...versions].filter(([, sentences]) => hasAnswers(sentences, gold))
  const isContested = (sentence: Sentence): boolean =>
    approvedLayers(sentence).some((id) =>
      gold.some(({ tokens }) => tokens.some((one) => isSettled(fieldOf(one, id)))),
    ) || newFields(sentence, gold).some((id) => gold.some((one) => sentenceFieldOf(one, id)))
  const hasSay =
    gold.some(({ approved }) => approved) ||
    annotators.some(([, sentences]) => sentences.some(isContested) || !haveSameText(sentences, gold))
  return hasSay ? [...annotators, [GOLD, gold]] : annotators
}

function wordsByKey(versions: readonly Version[], keys: readonly string[][][]): Map<string, VersionWord[]> {
  const words = new Map<string, VersionWord[]>()
  versions.forEach(([annotator, sentences], version) =>
    sentences.forEach((sentence, at) =>
      sentence.tokens.forEach((token, index) => {
        const key = keys[version][at][index]
        words.set(key, [...(words.get(key) ?? []), { annotator, sentence, token }])
      }),
    ),
  )
  return words
}

/** Adds the annotators' notes under their names, leaving out what the note says already. */
function withNotes<Noted extends { readonly note?: Note }>(
  own: Noted,
  notes: readonly AnnotatorValue<Note | undefined>[],
): Noted {
  let { note } = own
  for (const [annotator, other] of notes) {
    if (!other || annotator === GOLD) continue
    const known = note?.text.split('\n') ?? []
    const lines = other.text
      .split('\n')
      .filter((line) => line && !known.includes(line) && !known.includes(`${annotator}: ${line}`))
    if (lines.length === 0 && (other.text || !other.flagged)) continue
    note = joinNotes([note, { ...other, text: lines.map((line) => `${annotator}: ${line}`).join('\n') }])
  }
  return note === own.note ? own : compact({ ...own, note })
}

/** The layers that some version has, in the order of asking: the project's, with lemmas and full tags after the tags. */
function layersToSettle(versions: readonly Version[], listed?: readonly LayerDefinition[]): LayerDefinition[] {
  const used = new Set(versions.flatMap(([, sentences]) => sentences.flatMap(layersIn)))
  used.delete('sentence:sent_id')
  const all = [...used].map((id) => listed?.find((layer) => layer.id === id) ?? { id })
  const companions = all.filter(({ id }) => approvedWith(id) !== id)
  return (listed ?? all)
    .filter(({ id }) => used.has(id) && approvedWith(id) === id)
    .flatMap((layer) => [layer, ...companions.filter(({ id }) => approvedWith(id) === layer.id)])
}

/** A sentence that differs only by inserted or deleted words still has a say on spans, once it has the chosen words. */
function withChosenWords(versions: readonly Version[], chosen: readonly Sentence[]): AnnotatorValue<Sentence>[] {
  return versions.flatMap(([annotator, own]) => {
    const isEdited = own.length === 1 && chosen.length === 1 && !haveSameText(own, chosen)
    const sentence = isEdited && withWords(own[0], writtenWordsOf(chosen))
    return sentence ? [[annotator, sentence] as const] : []
  })
}

/** Settles the project's layers, or by default all that the versions have. */
export function adjudicate(
  passage: Passage,
  choices: AdjudicationChoices = new Map(),
  layers?: readonly LayerDefinition[],
): Adjudication {
  const differences = new DifferenceResolver(choices)
  const versions = versionsToAdjudicate(passage)
  const { gold } = passage
  if (versions.length === 0) return { differences: [], sentences: gold }
  const segmentations = versions.map(([annotator, value]) => ({ annotator, value, text: segmentationOf(value) }))
  const segmentation = differences.settle({ kind: 'words', sentence: 0, start: 0, end: 0 }, segmentations)
  // The gold sentences keep whatever no annotator edits, such as imported columns.
  const base = segmentationOf(gold) === segmentation.text ? gold : resegment(gold, segmentation.value)
  const all: Version[] = [...passage.versions, [GOLD, gold]]
  const places = wordKeysOf(base)
  const keys = all.map(([, own]) => (segmentationOf(own) === segmentation.text ? places : wordKeysOf(own, base)))
  const byKey = wordsByKey(all, keys)
  const asked = layersToSettle(all, layers)
  const edited = withChosenWords(all, base)

  const sentences = base.map((own, at): Sentence => {
    const words = places[at].map((place) => byKey.get(place) ?? [])
    const counterparts = words[0]
      .filter(
        ({ sentence, token }) => token === sentence.tokens[0] && segmentationOf([sentence]) === segmentationOf([own]),
      )
      .map(({ annotator, sentence }): AnnotatorValue<Sentence> => [annotator, sentence])
    const [from, to] = [parseInt(places[at][0]), parseInt(places[at + 1]?.[0] ?? '') || Infinity]
    const starting = all.flatMap(([annotator, version], index) =>
      version
        .filter((_, sentence) => parseInt(keys[index][sentence][0]) >= from && parseInt(keys[index][sentence][0]) < to)
        .map((sentence): AnnotatorValue<Sentence> => [annotator, sentence]),
    )
    const tokens = own.tokens.map((token, word) =>
      withNotes(
        token,
        words[word].map(({ annotator, token: { note } }) => [annotator, note]),
      ),
    )
    const noted = withNotes<Sentence>(
      { ...omit(own, 'editedAt', 'mergeStamp'), tokens },
      starting.map(([annotator, { note }]) => [annotator, note]),
    )
    const evidence = { at, words, counterparts: [...counterparts, ...edited], starting, differences }
    return asked.reduce((sentence, layer) => settleLayer(sentence, layer, evidence), noted)
  })
  return { differences: differences.found, sentences }
}

/** The changes that replace the passage with the adjudicated sentences. `next` is the following gold sentence. */
export function changesFor(
  passage: Passage,
  { sentences }: Adjudication,
  next: Sentence | undefined,
): SentenceChange[] {
  const { gold } = passage
  let { position } = gold[0]
  const placed = sentences.map((sentence, at): Sentence => {
    if (at > 0)
      position = sentences.length === gold.length ? gold[at].position : positionBetween(position, next?.position)
    return compact({ ...sentence, id: at === 0 ? gold[0].id : sentence.id, position, document: gold[0].document })
  })
  // An accepted split may turn this passage into several, and each must be marked as adjudicated.
  for (const part of findPassages(placed, passage.versions).passages) {
    placed[part.start] = { ...placed[part.start], adjudicated: passageFingerprint(part) }
  }
  const removed = gold.filter(({ id }) => !placed.some((sentence) => sentence.id === id))
  return [
    ...removed.map((before) => ({ before })),
    ...placed.map((after) => compact({ before: gold.find(({ id }) => id === after.id), after })),
  ]
}
