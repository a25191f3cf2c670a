// Finds the sentences that cannot be merged one by one, because a split or a join has moved text between their ids.
// An id always names the same starting point in the text: a split keeps it for the first half, and a join for the whole.
import type { Sentence } from '../corpus/sentence'
import type { HistoryEntry } from '../io/archive/archive'
import { editsOf, type Replica, type SentenceState } from './registers'
import { lettersOf } from './word-alignment'

/** Disjoint sets of ids. An id that was never linked is a set by itself. */
class Groups {
  private readonly members = new Map<string, string[]>()

  of(id: string): string[] {
    return this.members.get(id) ?? [id]
  }

  link(a: string, b: string): void {
    const [small, large] = [this.of(a), this.of(b)].sort((x, y) => x.length - y.length)
    if (small[0] === large[0]) return
    this.members.set(large[0], large)
    for (const id of small) {
      large.push(id)
      this.members.set(id, large)
    }
  }
}

/** Links a sentence that two versions end differently with the sentences that hold the rest of its text. */
function linkByText(one: readonly Sentence[], other: readonly Sentence[], groups: Groups): void {
  const places = new Map(other.map(({ id }, index) => [id, index]))
  one.forEach((sentence, index) => {
    const place = places.get(sentence.id)
    if (place === undefined || other[place] === sentence) return
    const sides = [
      { sentences: one, next: index + 1, text: lettersOf(sentence) },
      { sentences: other, next: place + 1, text: lettersOf(other[place]) },
    ]
    while (sides[0].text !== sides[1].text) {
      const [short, long] = sides[0].text.length < sides[1].text.length ? sides : sides.toReversed()
      const following = short.sentences.at(short.next++)
      if (!following) return
      short.text += lettersOf(following)
      if (!long.text.startsWith(short.text) && !short.text.startsWith(long.text)) return
      groups.link(sentence.id, following.id)
    }
  })
}

/**
 * Links the two ids of each split or join that may still matter. The text alone cannot show a shared stretch once the
 * sentence that began it is deleted. Any edit of two sentences is taken for a split or join, which at worst keeps a
 * second version that was not needed.
 */
function linkByHistory(ours: Replica, theirs: Replica, groups: Groups): void {
  const copies = [ours, theirs]
  const pairs = copies.flatMap(({ history }) => history.filter(({ sentences }) => sentences.length === 2))
  const isSeenByBoth = ({ at, sentences }: HistoryEntry): boolean =>
    copies.every((copy) => sentences.every((id) => editsOf(copy, id).has(at)))
  /** Whether an earlier merge chose between segmentations here: it left a second version, or an earlier state. */
  const wasContested = (entry: HistoryEntry, id: string): boolean => {
    const states = copies.map(({ registers }) => registers.get(id)?.states ?? [])
    if (states.some(({ length }) => length > 1)) return true
    const isOutdated = ([main]: SentenceState[], side: number): boolean =>
      [...editsOf(copies[side], id)].some((at) => at > main.at)
    if (states.some(isOutdated)) return true
    const isRemoved = states.some(([main]) => main?.at === entry.at && !main.sentence)
    return isRemoved && isSeenByBoth(entry) && states.some(([main]) => main?.sentence)
  }
  const related = new Groups()
  for (const { sentences } of pairs) related.link(sentences[0], sentences[1])
  const contested = new Set(
    pairs.flatMap((entry) => entry.sentences.flatMap((id) => (wasContested(entry, id) ? related.of(id)[0] : []))),
  )
  for (const entry of pairs) {
    const [first, second] = entry.sentences
    if (!isSeenByBoth(entry) || contested.has(related.of(first)[0])) groups.link(first, second)
  }
}

/** Every id that either copy knows, in groups that share no text with each other. Most groups are one id. */
export function groupSentences(ours: Replica, theirs: Replica): string[][] {
  const groups = new Groups()
  const versions = [...ours.versions, ...theirs.versions]
  versions.forEach((one, at) => versions.slice(at + 1).forEach((other) => linkByText(one, other, groups)))
  linkByHistory(ours, theirs, groups)
  return [...new Set([...ours.registers.keys(), ...theirs.registers.keys()])].flatMap((id) => {
    const group = groups.of(id)
    return group[0] === id ? [group] : []
  })
}
