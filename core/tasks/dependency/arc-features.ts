// The first pass's features of an arc: the two words, their neighbours and what lies between (McDonald et al., 2005).
import { mix } from '../../ml/crf/features'
import type { FeatureLists } from './weights'
import { agreementOf, NO_WORD, type Word } from './words'

/** From 0 to 15: the arc's direction and rough length. */
export function distanceOf(head: number, word: number): number {
  if (head === 0) return 0
  const length = Math.abs(head - word)
  const bucket = length < 5 ? length : length < 7 ? 5 : length < 12 ? 6 : 7
  return head < word ? bucket : 8 + bucket
}

/** The adposition, conjunction or punctuation that most likely opens the word's phrase. */
function openerOf(words: readonly Word[], at: number): number {
  for (let before = at - 1; before > 0 && before >= at - 6; before--) {
    const { role, cue } = words[before]
    if (role !== 'content' && role !== 'function') return cue
  }
  return 0
}

function viewsOf(words: readonly Word[], at: number) {
  const { form, lemma, tag, fineTag, features, suffix, shape, cue } = words[at]
  const near = (offset: number): Word => words[at + offset] ?? NO_WORD
  const [before, after] = [near(-1), near(1)]
  const opener = openerOf(words, at)
  return {
    any: 0,
    tag,
    fineTag,
    features,
    form,
    lemma: mix(lemma, tag),
    suffix: mix(suffix, tag),
    shape: mix(shape, tag),
    tagBefore: mix(before.tag, tag),
    tagAfter: mix(after.tag, tag),
    fineBefore: mix(before.fineTag, fineTag),
    fineAfter: mix(after.fineTag, fineTag),
    tagsAround: mix(mix(before.tag, after.tag), tag),
    tagsBefore: mix(mix(near(-2).tag, before.tag), tag),
    tagsAfter: mix(mix(near(2).tag, after.tag), tag),
    formBefore: mix(before.form, tag),
    formAfter: mix(after.form, tag),
    opener: mix(opener, tag),
    place: mix(cue, 3 * Math.min(2, at - 1) + Math.min(2, words.length - 1 - at)),
  }
}

type View = keyof ReturnType<typeof viewsOf>
const pairs = (text: string): View[][] => text.split(/\s+/).map((pair) => pair.split('+') as View[])

/** A view of the head and a view of the dependent. All are joined with the direction, and these with the length too. */
const WITH_LENGTH = pairs(`tag+tag fineTag+fineTag any+lemma lemma+any tag+form shape+shape tag+opener place+place
  tagBefore+tagBefore tagBefore+tagAfter tagAfter+tagBefore tagAfter+tagAfter`)
const TEMPLATES = [
  ...WITH_LENGTH,
  ...pairs(`lemma+lemma lemma+tag form+fineTag fineTag+lemma lemma+opener opener+opener opener+tag features+tag
  tag+features features+features suffix+tag tag+suffix tagsAround+tag tag+tagsAround tagsBefore+tag tag+tagsBefore
  tagsAfter+tag tag+tagsAfter formBefore+tag tag+formBefore formAfter+tag tag+formAfter fineBefore+fineTag
  fineTag+fineBefore fineAfter+fineTag fineTag+fineAfter`),
]
const WIDTH = TEMPLATES.length
const COUNTED_ROLES = ['verb', 'punctuation', 'conjunction', 'marker'] as const

export class ArcFeatures {
  /** A row of hashes for each word as a head, and another as a dependent. A feature is the XOR of one of each. */
  private readonly asHead: Int32Array
  private readonly asDependent: Int32Array
  private readonly tags: number[]
  private readonly tagIndices: number[]
  /** `[kind][position]`: how many earlier words have this tag, or this one of `COUNTED_ROLES`. */
  private readonly tagCounts: Int32Array[]
  private readonly roleCounts: Int32Array[]

  constructor(private readonly words: readonly Word[]) {
    this.asHead = new Int32Array(words.length * WIDTH)
    this.asDependent = new Int32Array(words.length * WIDTH)
    words.forEach((_, at) => {
      const views = viewsOf(words, at)
      for (let template = 0; template < WIDTH; template++) {
        this.asHead[at * WIDTH + template] = mix(mix(views[TEMPLATES[template][0]], template), 1)
        this.asDependent[at * WIDTH + template] = mix(mix(views[TEMPLATES[template][1]], WIDTH + template), 2)
      }
    })
    const runningCount = (counts: (word: Word) => boolean): Int32Array => {
      const sums = new Int32Array(words.length + 1)
      for (let at = 0; at < words.length; at++) sums[at + 1] = sums[at] + Number(counts(words[at]))
      return sums
    }
    this.tags = [...new Set(words.map(({ tag }) => tag))]
    this.tagIndices = words.map(({ tag }) => this.tags.indexOf(tag))
    this.tagCounts = this.tags.map((tag) => runningCount((word) => word.tag === tag))
    this.roleCounts = COUNTED_ROLES.map((role) => runningCount((word) => word.role === role))
  }

  /** How many words of each counted role lie between the two, up to 2, as the digits of one number. */
  rolesBetween(head: number, word: number): number {
    const from = Math.min(head, word) + 1
    const to = Math.max(head, word)
    let digits = 0
    for (const sums of this.roleCounts) digits = 4 * digits + Math.min(2, sums[to] - sums[from])
    return digits
  }

  /** How many words between the two have the tag of the word at `model`, up to 3. */
  sameTagBetween(head: number, word: number, model: number): number {
    const sums = this.tagCounts[this.tagIndices[model]]
    return Math.min(3, sums[Math.max(head, word)] - sums[Math.min(head, word) + 1])
  }

  /** Adds a list for each position as the word's head. The word's own list is empty. */
  addHeads(word: number, lists: FeatureLists): void {
    lists.reserve(this.words.length * (2 * WIDTH + this.tags.length + 16))
    for (let head = 0; head < this.words.length; head++) {
      if (head !== word) this.addArc(head, word, lists)
      lists.endList()
    }
  }

  private addArc(head: number, word: number, lists: FeatureLists): void {
    const { asHead, asDependent, words, tags, tagCounts } = this
    const { keys } = lists
    let { length } = lists
    const direction = head < word ? 0 : 1
    const distance = distanceOf(head, word)
    for (let template = 0; template < WIDTH; template++) {
      const key = asHead[head * WIDTH + template] ^ asDependent[word * WIDTH + template]
      keys[length++] = key + direction
      if (template < WITH_LENGTH.length) keys[length++] = key + 2 + distance
    }
    const tagPair = mix(asHead[head * WIDTH] ^ asDependent[word * WIDTH], direction)
    const cuePair = mix(mix(words[head].tag, words[word].cue), direction)
    const from = Math.min(head, word) + 1
    const to = Math.max(head, word)
    for (let at = 0; at < tags.length; at++)
      if (tagCounts[at][to] > tagCounts[at][from]) keys[length++] = mix(tagPair, tags[at])
    const roles = this.rolesBetween(head, word)
    const likeHead = this.sameTagBetween(head, word, head)
    const likeWord = this.sameTagBetween(head, word, word)
    keys[length++] = mix(tagPair, 1) + likeHead
    keys[length++] = mix(cuePair, 2) + 4 * likeHead + likeWord
    keys[length++] = mix(tagPair, 256 + roles)
    keys[length++] = mix(cuePair, 3) + (roles >> 4)
    keys[length++] = mix(tagPair, 512 + agreementOf(words[head], words[word]))
    keys[length++] = mix(tagPair, 4) + Number(words[head].lemma === words[word].lemma)
    keys[length++] = mix(words[word].tag + direction, 5) + Math.min(15, (to - from) >> 2)
    lists.length = length
  }
}
