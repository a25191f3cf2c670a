// Makes a passage's gold sentences from its versions. What all agree on is taken, and each difference is a question.
// A choice can raise or remove later questions, so the whole is worked out afresh from the choices made so far.
import { hashText } from '../base/hash'
import type { SentenceChange } from '../corpus/edit'
import { withChunks } from '../corpus/layers/spans'
import { positionBetween } from '../corpus/position'
import { compact, joinNotes, omit } from '../corpus/revise'
import {
  type Approval,
  isApproved,
  type Layer,
  LAYERS,
  type Note,
  type Sentence,
  type Token,
  wordsOf,
} from '../corpus/sentence'
import { isSettled } from '../corpus/values'
import { GOLD } from './annotators'
import { type AdjudicationChoices, type Difference, DifferenceResolver, type DifferenceSite } from './differences'
import { findPassages, type Passage, segmentationOf } from './passages'
import { type AnnotatorValue, reconcileChunks, reconcileTrees, type Settle } from './reconcile-spans'
import { resegment } from './resegment'

export interface Adjudication {
  /** In the order in which to ask. An undecided difference takes its first option. */
  readonly differences: readonly Difference[]
  readonly sentences: readonly Sentence[]
}

/** A version's word, with its sentence. */
interface Word {
  readonly annotator: string
  readonly sentence: Sentence
  readonly token: Token
}

const STRONGEST_FIRST: readonly Approval[] = ['read', 'imported', 'unseen']

export const hasApproval = (sentences: readonly Sentence[]): boolean => sentences.some(({ approved }) => approved)

/** The versions to adjudicate: each annotator's with an approval, and the gold version if a person edited it. */
export function versionsToAdjudicate({ gold, versions }: Passage): AnnotatorValue<readonly Sentence[]>[] {
  const isWorked = gold.some(({ tokens }) => tokens.some(({ tag }) => isSettled(tag)))
  const annotators = [...versions].filter(([, sentences]) => hasApproval(sentences))
  return hasApproval(gold) || isWorked ? [...annotators, [GOLD, gold]] : annotators
}

/** A hash of the annotation that the annotators approved. */
export function passageFingerprint({ versions }: Passage): number {
  const approvedValues = [...versions].flatMap(([name, sentences]) =>
    sentences.flatMap(({ approved, tokens, chunks, tree }) => {
      if (!approved) return []
      const words = tokens.map(({ form, tag, fullTag, lemma }) => [form, tag?.value, fullTag?.value, lemma?.value])
      return [
        [
          name,
          LAYERS.map((layer) => !!approved[layer]),
          words,
          approved.chunks && chunks,
          approved.tree && tree?.forest,
        ],
      ]
    }),
  )
  return hashText(JSON.stringify(approvedValues, ['label', 'start', 'end', 'children', 'index', 'form']))
}

/** A key for each word from its character offset, which finds the word in a differently segmented version. */
export function wordKeysOf(sentences: readonly Sentence[]): string[][] {
  let offset = 0
  return sentences.map(({ tokens, multiwords }) =>
    tokens.map(({ form, surface }, index) => {
      const multiword = multiwords?.find(({ start, end }) => start <= index && index < end)
      const place = `${offset} ${index - (multiword?.start ?? index)} ${form}`
      if (!multiword || index === multiword.end - 1)
        offset += (multiword?.form ?? surface ?? form).replace(/\s+/g, '').length
      return place
    }),
  )
}

function wordsByOffset(
  versions: readonly AnnotatorValue<readonly Sentence[]>[],
  chosen: readonly Sentence[],
): Map<string, Word[]> {
  const words = new Map<string, Word[]>()
  for (const [annotator, sentences] of versions) {
    const places = wordKeysOf(segmentationOf(sentences) === segmentationOf(chosen) ? chosen : sentences)
    sentences.forEach((sentence, at) =>
      sentence.tokens.forEach((token, index) => {
        const place = places[at][index]
        words.set(place, [...(words.get(place) ?? []), { annotator, sentence, token }])
      }),
    )
  }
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

const canVote = ({ annotator, sentence, token }: Word): boolean =>
  isApproved(sentence, 'tags') || (annotator === GOLD && isSettled(token.tag))

/** Only the annotators who gave the chosen tag vote on the full tag and lemma. */
function settleWord(
  own: Token,
  words: readonly Word[],
  point: Omit<DifferenceSite, 'kind'>,
  differences: DifferenceResolver,
): Token {
  let token = withNotes(
    own,
    words.map(({ annotator, token: { note } }) => [annotator, note]),
  )
  let voters = words.filter(canVote)
  if (voters.length === 0) return token
  for (const kind of ['tag', 'fullTag', 'lemma'] as const) {
    const opinions = voters.flatMap(({ annotator, token: { [kind]: given } }) =>
      given ? { annotator, value: given.value, text: given.value } : [],
    )
    if (opinions.length === 0) {
      // What was withheld from the annotators stays, as in retagging: only a full tag must agree with the tag.
      const agrees = kind === 'lemma' || !own.tag || own.tag.value === token.tag?.value
      const holds = own[kind]?.origin !== 'model' && agrees
      if (!holds) token = { ...omit(token, kind), form: token.form }
      continue
    }
    const { value } = differences.settle({ ...point, kind }, opinions, (text) => text)
    token = { ...token, [kind]: { value, origin: 'person' } }
    if (kind === 'tag') voters = voters.filter((word) => word.token.tag?.value === value)
  }
  return token
}

function strongest(sentences: readonly Sentence[], layer: Layer): Approval | undefined {
  return STRONGEST_FIRST.find((how) => sentences.some(({ approved }) => approved?.[layer] === how))
}

function settleSpans(
  sentence: Sentence,
  counterparts: readonly AnnotatorValue<Sentence>[],
  at: number,
  differences: DifferenceResolver,
): Sentence {
  const settle =
    (kind: 'chunks' | 'tree'): Settle =>
    ({ start, end }, opinions) =>
      differences.settle({ kind, sentence: at, start, end }, opinions)
  const chunks = counterparts.flatMap(([name, counterpart]) =>
    counterpart.approved?.chunks && counterpart.chunks ? [[name, counterpart.chunks] as const] : [],
  )
  const trees = counterparts.flatMap(([name, counterpart]) =>
    counterpart.approved?.tree && counterpart.tree ? [[name, counterpart.tree.forest] as const] : [],
  )
  const words = wordsOf(sentence)
  const chunked =
    chunks.length > 0 ? withChunks(sentence, reconcileChunks(words, chunks, settle('chunks')), 'person') : sentence
  return trees.length > 0 ? { ...chunked, tree: { forest: reconcileTrees(words, trees, settle('tree')) } } : chunked
}

export function adjudicate(passage: Passage, choices: AdjudicationChoices = new Map()): Adjudication {
  const differences = new DifferenceResolver(choices)
  const versions = versionsToAdjudicate(passage)
  const { gold } = passage
  if (versions.length === 0) return { differences: [], sentences: gold }
  const segmentations = versions.map(([annotator, value]) => ({ annotator, value, text: segmentationOf(value) }))
  const segmentation = differences.settle({ kind: 'words', sentence: 0, start: 0, end: 0 }, segmentations)
  // The gold sentences keep whatever no annotator edits, such as imported columns.
  const base = segmentationOf(gold) === segmentation.text ? gold : resegment(gold, segmentation.value)
  const all: AnnotatorValue<readonly Sentence[]>[] = [...passage.versions, [GOLD, gold]]
  const [words, places] = [wordsByOffset(all, base), wordKeysOf(base)]
  const starts = all.map(([, sentences]) => wordKeysOf(sentences).map(([first]) => parseInt(first)))

  const sentences = base.map((own, at): Sentence => {
    const found = places[at].map((place) => words.get(place) ?? [])
    const tokens = own.tokens.map((token, start) =>
      settleWord(token, found[start], { sentence: at, start, end: start + 1 }, differences),
    )
    const counterparts = found[0]
      .filter(
        ({ sentence, token }) => token === sentence.tokens[0] && segmentationOf([sentence]) === segmentationOf([own]),
      )
      .map(({ annotator, sentence }): AnnotatorValue<Sentence> => [annotator, sentence])
    const [from, to] = [parseInt(places[at][0]), parseInt(places[at + 1]?.[0] ?? '') || Infinity]
    const notes = all.flatMap(([annotator, version], versionIndex) =>
      version
        .filter((_, index) => starts[versionIndex][index] >= from && starts[versionIndex][index] < to)
        .map(({ note }): AnnotatorValue<Note | undefined> => [annotator, note]),
    )
    const isTagged = found.every((given) => given.some(({ sentence }) => isApproved(sentence, 'tags')))
    const sameWords = counterparts.map(([, counterpart]) => counterpart)
    const approved = compact({
      tags: isTagged
        ? strongest(
            found.flat().map(({ sentence }) => sentence),
            'tags',
          )
        : undefined,
      chunks: strongest(sameWords, 'chunks'),
      tree: strongest(sameWords, 'tree'),
    })
    const settled = settleSpans(
      withNotes({ ...omit(own, 'editedAt', 'mergeStamp'), tokens }, notes),
      counterparts,
      at,
      differences,
    )
    return compact({ ...settled, approved: Object.keys(approved).length > 0 ? approved : undefined })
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
