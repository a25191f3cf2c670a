import { arrayOf, type ModelData, type NumberArray } from '../../../ml/method'

export interface TagCount {
  readonly tag: number
  count: number
}

const NONE: readonly TagCount[] = []

const isBefore = (a: TagCount, b: TagCount): boolean => a.count > b.count || (a.count === b.count && a.tag < b.tag)

/** Moves an item whose count has risen to its place in a list that has the commonest first. */
function promote(counts: TagCount[], from: number): void {
  const item = counts[from]
  let at = from
  for (; at > 0 && isBefore(item, counts[at - 1]); at--) counts[at] = counts[at - 1]
  counts[at] = item
}

function countIn(counts: readonly TagCount[], tag: number): number {
  for (let at = 0; at < counts.length; at++) if (counts[at].tag === tag) return counts[at].count
  return 0
}

/** How often each word has had each tag. A word is known by a hash, and a tag by its number. */
export class TagCounts {
  private readonly entries = new Map<number, TagCount[]>()

  add(key: number, tag: number, count = 1): void {
    const entry = this.entries.get(key)
    if (!entry) return void this.entries.set(key, [{ tag, count }])
    let at = 0
    while (at < entry.length && entry[at].tag !== tag) at++
    if (at < entry.length) entry[at].count += count
    else entry.push({ tag, count })
    promote(entry, at)
  }

  addAll(other: TagCounts): void {
    other.entries.forEach((entry, key) => entry.forEach(({ tag, count }) => this.add(key, tag, count)))
  }

  count(key: number, tag: number): number {
    return countIn(this.tagsOf(key), tag)
  }

  /** The word's tags, commonest first, after subtracting the counts in `without`. */
  tagsOf(key: number, without?: TagCounts): readonly TagCount[] {
    const entry = this.entries.get(key)
    const subtracted = entry && without?.entries.get(key)
    if (!entry || !subtracted) return entry ?? NONE
    const counts: TagCount[] = []
    for (const { tag, count } of entry) {
      const left = count - countIn(subtracted, tag)
      if (left > 0) promote(counts, counts.push({ tag, count: left }) - 1)
    }
    return counts
  }

  save(): Record<string, NumberArray> {
    const [gaps, tags, counts]: number[][] = [[], [], []]
    let previous = 0
    for (const key of new Int32Array(this.entries.keys()).sort()) {
      for (const { tag, count } of this.tagsOf(key)) {
        gaps.push(key - previous)
        tags.push(tag)
        counts.push(count)
        previous = key
      }
    }
    // A field of free text can have more values than 16 bits number.
    const wordTags = tags.some((tag) => tag > 0xffff) ? new Uint32Array(tags) : new Uint16Array(tags)
    return { wordGaps: new Uint32Array(gaps), wordTags, wordCounts: new Uint32Array(counts) }
  }

  static load(data: ModelData, tagCount: number): TagCounts {
    const gaps = arrayOf(data, 'wordGaps', Uint32Array)
    const type = data.arrays?.wordTags instanceof Uint32Array ? Uint32Array : Uint16Array
    const tags = arrayOf<NumberArray>(data, 'wordTags', type, gaps.length)
    const counts = arrayOf(data, 'wordCounts', Uint32Array, gaps.length)
    const lexicon = new TagCounts()
    for (let index = 0, key = 0; index < gaps.length; index++) {
      if (tags[index] >= tagCount) throw Error('bad tag in the lexicon')
      lexicon.add((key = (key + gaps[index]) | 0), tags[index], counts[index])
    }
    return lexicon
  }
}
