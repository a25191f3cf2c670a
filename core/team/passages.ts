// Annotators may split and join sentences, so ids alone do not pair their versions. A passage is the shortest run of
// text at whose ends every version has a sentence boundary. Nearly always it is one sentence.
import { isRefusal } from '../base/errors'
import { byPosition } from '../corpus/edit'
import { omit } from '../corpus/revise'
import type { Sentence } from '../corpus/sentence'
import { splitSentence } from '../corpus/sentence-edits'
import { GOLD, ownerOf, type Versions } from './annotators'
import { alignWords, lettersOf, writtenWordsOf } from './word-alignment'

export interface Passage {
  /** The index of its first sentence in the gold version. */
  readonly start: number
  readonly gold: readonly Sentence[]
  /** The versions that have the passage, sorted by annotator. Each covers the whole passage. */
  readonly versions: Versions
}

/** Gold sentences `start` to `end`, and the same text in an annotator's version. */
interface Match {
  readonly annotator: string
  readonly start: number
  readonly end: number
  readonly sentences: readonly Sentence[]
  /** The end of the last gold sentence, where the annotator lacks it. */
  readonly tail?: Sentence
}

/** How many sentences of either version are tried as the same stretch of an edited text. */
const LONGEST_EDITED_RUN = 4

/** The last letters of a gold sentence, as an unapproved sentence, if they start at a word. */
function tailOf(sentence: Sentence, letters: number): Sentence | undefined {
  for (let word = sentence.tokens.length - 1; word > 0; word--) {
    const halves = splitSentence(sentence, word, `${sentence.id}+${word}`)
    if (!isRefusal(halves) && lettersOf(halves[1]).length === letters) return omit(halves[1], 'approved', 'adjudicated')
  }
}

/**
 * Where the two lists next end a sentence together, if they hold the same text until then. The gold sentence may go on
 * into text that the annotator was never given, which is then its `tail`.
 */
function commonEnd(
  gold: readonly Sentence[],
  start: number,
  own: readonly Sentence[],
  from: number,
): { end: number; to: number; tail?: Sentence } | undefined {
  let [end, to] = [start + 1, from + 1]
  let [goldText, ownText] = [lettersOf(gold[start]), lettersOf(own[from])]
  while (goldText !== ownText) {
    if (ownText.startsWith(goldText) && end < gold.length) goldText += lettersOf(gold[end++])
    else if (goldText.startsWith(ownText)) {
      const [rest, following] = [goldText.slice(ownText.length), own[to] && lettersOf(own[to])]
      if (!following || !(rest.startsWith(following) || following.startsWith(rest))) {
        const tail = tailOf(gold[end - 1], rest.length)
        return tail && { end, to, tail }
      }
      ownText += following
      to++
    } else return
  }
  return { end, to }
}

/**
 * Where the two lists end the most alike stretch, if the annotator's differs by inserted or deleted words. `limit` is
 * the next gold sentence that the annotator has. Sentences joined across a gap in a share are no such stretch.
 */
function editedEnd(
  gold: readonly Sentence[],
  start: number,
  limit: number,
  own: readonly Sentence[],
  from: number,
  most: number,
): ReturnType<typeof commonEnd> {
  let best: { end: number; to: number; edits: number; pairs: Map<number, number> } | undefined
  for (let end = start + 1; end <= Math.min(limit, start + LONGEST_EDITED_RUN); end++) {
    for (let to = from + 1; to <= Math.min(most, from + LONGEST_EDITED_RUN); to++) {
      const [given, made] = [writtenWordsOf(gold.slice(start, end)), writtenWordsOf(own.slice(from, to))]
      const pairs = alignWords(given, made)
      // Words in common count twice over, or leaving out half of a split sentence could cost less than its edits.
      const edits = given.length + made.length - 3 * pairs.size
      if (!best || edits < best.edits) best = { end, to, edits, pairs }
    }
  }
  if (!best) return
  const { end, to, pairs } = best
  const run = gold.slice(start, end)
  let word = 0
  const skipsSentence = run.some(({ tokens }) => !tokens.map(() => pairs.has(word++)).includes(true))
  const [goldText, ownText] = [run, own.slice(from, to)].map((part) => part.map(lettersOf).join(''))
  const isJoinedOn = (text: string): boolean => ownText.endsWith(text) && !goldText.endsWith(text)
  return skipsSentence || gold.slice(end, limit).map(lettersOf).some(isJoinedOn) ? undefined : { end, to }
}

function matchesOf(
  gold: readonly Sentence[],
  places: ReadonlyMap<string, number>,
  annotator: string,
  own: readonly Sentence[],
): Match[] {
  const matches: Match[] = []
  for (let from = 0, next = 0; from < own.length;) {
    const place = places.get(own[from].id)
    // Two people who make the same split give its second half different ids. It then follows on from the last match.
    const start = place ?? next
    const isFree = start >= next && start < gold.length
    let found = isFree ? commonEnd(gold, start, own, from) : undefined
    if (isFree && place !== undefined && (!found || found.tail)) {
      let most = from + 1
      while (most < own.length && !places.has(own[most].id)) most++
      const limit = places.get(own[most]?.id) ?? gold.length
      // One missing word is more likely a deletion than a sentence that the annotator was never given.
      if (!found || found.tail?.tokens.length === 1 || (limit < found.end && most >= found.to))
        found = editedEnd(gold, start, limit, own, from, most) ?? found
    }
    if (!found || (found.tail && place === undefined)) {
      from++
      continue
    }
    const { end, to, tail } = found
    matches.push({ annotator, start, end, sentences: own.slice(from, to), tail })
    next = end
    from = to
  }
  return matches
}

/** A second version may hold only a part of a gold sentence that was split. Its owner's version supplies the rest. */
function completed(second: readonly Sentence[], owners: readonly Match[]): Sentence[] {
  const byId = new Map(second.map((sentence) => [sentence.id, sentence]))
  const added = owners.flatMap(({ sentences }) => {
    const held = sentences.filter(({ id }) => byId.has(id))
    const fits = held.length > 0 && held.every((one) => lettersOf(one) === lettersOf(byId.get(one.id) ?? one))
    if (!fits || held.length === sentences.length) return []
    // The rest may be there already, split at other places.
    const [from, to] = [sentences[0], sentences[sentences.length - 1]]
    const within = second.filter((one) => byPosition(one, from) >= 0 && byPosition(one, to) <= 0)
    return within.length > held.length ? [] : sentences.filter(({ id }) => !byId.has(id))
  })
  return [...second, ...added.map((one) => omit(one, 'approved'))].sort(byPosition)
}

function passageOf(gold: readonly Sentence[], matches: readonly Match[], end: number): Passage {
  const { start } = matches[0]
  const filler = (from: number, to: number): Sentence[] => gold.slice(from, to).map((one) => omit(one, 'approved'))
  const versions = [...new Set(matches.map(({ annotator }) => annotator))].sort().map((name) => {
    const own = matches.filter(({ annotator }) => annotator === name)
    const filled = own.flatMap((match, at) => [
      ...filler(own[at - 1]?.end ?? start, match.start),
      ...match.sentences,
      ...(match.tail ? [match.tail] : []),
    ])
    return [name, [...filled, ...filler(own[own.length - 1].end, end)]] as const
  })
  return { start, gold: gold.slice(start, end), versions: new Map(versions) }
}

/** The passages that some annotator has, in order, and how many of their sentences the gold version has no text for. */
export function findPassages(gold: readonly Sentence[], versions: Versions): { passages: Passage[]; strays: number } {
  const places = new Map(gold.map(({ id }, index) => [id, index]))
  const annotated = [...versions]
    .filter(([name]) => name !== GOLD)
    .map(([name, own]): [string, readonly Sentence[]] => {
      const owner = ownerOf(name)
      return [name, name === owner ? own : completed(own, matchesOf(gold, places, owner, versions.get(owner) ?? []))]
    })
  const matches = annotated
    .flatMap(([name, own]) => matchesOf(gold, places, name, own))
    .sort((a, b) => a.start - b.start)
  const passages: Passage[] = []
  for (let first = 0, last = 0; first < matches.length; first = last) {
    let { end } = matches[last++]
    while (matches[last]?.start < end) end = Math.max(end, matches[last++].end)
    passages.push(passageOf(gold, matches.slice(first, last), end))
  }
  const matched = matches.reduce((sum, { sentences }) => sum + sentences.length, 0)
  return { passages, strays: annotated.reduce((sum, [, { length }]) => sum + length, 0) - matched }
}

/** A key that two versions share exactly when they have the same words in the same sentences. */
export function segmentationOf(sentences: readonly Sentence[]): string {
  return sentences.map(({ tokens }) => tokens.map(({ form }) => form).join('\t')).join('\n')
}
