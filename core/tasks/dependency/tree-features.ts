// The second pass's features of an arc, given the rest of a tree: siblings, grandparents, markers and crossing arcs.
import { mix } from '../../ml/crf/features'
import { ArcFeatures, distanceOf } from './arc-features'
import type { HeadCandidate } from './first-pass'
import { childrenOf } from './relation-features'
import type { FeatureLists } from './weights'
import { agreementOf, NO_WORD, type Word } from './words'

/** Adds features that are numbered in the order of the calls. */
class Templates {
  private next = 0
  constructor(private readonly lists: FeatureLists) {}

  from(template: number): this {
    this.next = template
    return this
  }

  add(first: number, second = 0, third = 0): void {
    this.lists.add(mix(mix(mix(first, this.next++), second), third))
  }
}

/** An arc's place in the tree from which its dependent has been detached. A position of -1 is nobody. */
interface Surroundings {
  readonly side: number
  /** The head's nearest other children on the dependent's side, towards the head and away from it. */
  readonly inner: number
  readonly outer: number
  readonly crossings: number
  readonly makesCycle: number
  /** The words between the dependent's subtree and the rest of the head's, up to 3. */
  readonly gap: number
  /** How many of the head's other children have the same relation, up to 2. */
  readonly repeats: number
}

export class TreeFeatures {
  private readonly children: number[][]
  /** The first and last position of each word's subtree. */
  private readonly first: Int32Array
  private readonly last: Int32Array
  /** Each word's first adposition or subordinator, and its first conjunction or punctuation to the left. */
  private readonly markers: number[]
  private readonly separators: number[]

  /** `heads` is a tree and `relations` holds hashes, both by position. */
  constructor(
    private readonly words: readonly Word[],
    private readonly heads: Int32Array,
    private readonly relations: readonly number[],
    private readonly between = new ArcFeatures(words),
  ) {
    this.children = childrenOf(heads)
    this.first = heads.map((_, word) => word)
    this.last = this.first.slice()
    for (let word = 1; word < heads.length; word++)
      for (let above = heads[word]; above > 0; above = heads[above]) {
        this.first[above] = Math.min(this.first[above], word)
        this.last[above] = Math.max(this.last[above], word)
      }
    const cueOf = (word: number, role: Word['role'], end: number): number =>
      words[this.children[word].find((child) => child < end && words[child].role === role) ?? -1]?.cue ?? 0
    this.markers = words.map((_, word) => cueOf(word, 'marker', words.length))
    this.separators = words.map((_, word) => cueOf(word, 'conjunction', word) || cueOf(word, 'punctuation', word))
  }

  private wordAt(position: number): Word {
    return position >= 0 && position < this.words.length ? this.words[position] : NO_WORD
  }

  private relationAt(position: number): number {
    return position > 0 ? this.relations[position] : 0
  }

  private surroundings(word: number, { head, relation }: HeadCandidate): Surroundings {
    const { heads, first, last } = this
    const [from, to] = head < word ? [head, word] : [word, head]
    let [inner, outer, crossings, makesCycle, repeats] = [-1, -1, 0, 0, 0]
    for (const child of this.children[head]) {
      if (child === word) continue
      if (this.relations[child] === relation) repeats++
      if (child > from && child < to) inner = head < word || inner < 0 ? child : inner
      else if (head < word ? child > word && outer < 0 : child < word) outer = child
    }
    for (let other = 1; other < heads.length; other++) {
      const above = heads[other]
      if (other === word || other === head || above === word || above === head) continue
      if ((other > from && other < to) !== (above > from && above < to)) crossings++
    }
    for (let above = head; above > 0; above = heads[above])
      if (heads[above] === word) makesCycle = above === head ? 1 : 2
    const gap =
      head < word ? first[word] - (inner < 0 ? head : last[inner]) : (inner < 0 ? head : first[inner]) - last[word]
    return {
      side: head === 0 ? 0 : head < word ? 1 : 2,
      inner,
      outer,
      crossings: Math.min(3, crossings),
      makesCycle,
      gap: Math.max(-1, Math.min(3, gap - 1)),
      repeats: Math.min(2, repeats),
    }
  }

  /** Adds one list of conjunctions, for a linear model. */
  addConjunctions(word: number, candidate: HeadCandidate, lists: FeatureLists): void {
    const { words, relations, markers, separators } = this
    const { head, score, confidence } = candidate
    const { side, inner, outer, crossings, makesCycle, gap, repeats } = this.surroundings(word, candidate)
    const [governor, dependent, sibling] = [words[head], words[word], this.wordAt(inner)]
    const above = head > 0 ? this.heads[head] : -1
    const grandparent = this.wordAt(above)
    const relation = mix(candidate.relation, side)
    const tags = mix(mix(governor.tag, dependent.tag), side)
    const cues = mix(dependent.cue, side)
    const headRelation = this.relationAt(head)
    const [opening, closing] = [this.wordAt(this.first[word]), this.wordAt(this.last[word])]
    const features = new Templates(lists)
    features.add(relation, Math.round(Math.max(-6, score)))
    features.add(relation, Math.floor(5 * confidence))
    features.add(Number(this.heads[word] === head), makesCycle, Math.round(Math.max(-6, score)))
    features.add(relation, makesCycle, headRelation)
    features.add(crossings, makesCycle)
    features.add(relation, crossings)
    features.add(relation, gap)
    features.add(cues, gap, crossings)
    features.add(relation, repeats)
    features.add(relation, distanceOf(head, word), governor.tag)
    features.add(relation, governor.lemma)
    features.add(relation, governor.fineTag, dependent.fineTag)
    features.add(relation, agreementOf(governor, dependent), governor.tag)
    features.add(
      relation,
      Number(governor.suffix === dependent.suffix),
      Number(governor.features === dependent.features),
    )
    features.add(tags, sibling.tag)
    features.add(cues, sibling.cue, this.wordAt(outer).cue)
    features.add(relation, this.relationAt(inner), governor.tag)
    features.add(relation, this.relationAt(outer), governor.tag)
    features.add(relation, this.relationAt(inner), this.relationAt(outer))
    features.add(relation, this.relationAt(inner), governor.lemma)
    features.add(relation, inner < 0 ? 1 : markers[inner], markers[word])
    features.add(tags, grandparent.tag, Number(above < head))
    features.add(relation, headRelation, governor.tag)
    features.add(cues, headRelation, Number(above < head))
    features.add(cues, headRelation, this.wordAt(this.first[head] - 1).cue)
    features.add(relation, headRelation, this.relationAt(above))
    features.add(relation, grandparent.lemma, markers[word])
    features.add(tags, markers[word], markers[head])
    features.add(relation, separators[word], separators[head])
    features.add(relation, separators[word], Number(markers[word] === markers[head]))
    features.add(tags, markers[word], governor.lemma)
    features.add(tags, markers[word], dependent.lemma)
    features.add(tags, markers[word], governor.suffix)
    features.add(tags, markers[word], distanceOf(head, head < word ? this.first[word] : this.last[word]))
    features.add(markers[word], governor.lemma, dependent.lemma)
    features.add(tags, opening.cue, this.wordAt(this.first[word] - 1).cue)
    features.add(tags, closing.tag, this.wordAt(this.last[word] + 1).cue)
    features.add(cues, Math.sign(this.first[head] - word - 1), Math.sign(this.last[head] - word + 1))
    for (const child of this.children[head]) {
      if (child === word) continue
      const place = Number(child < head) + 2 * Number(child < word)
      features.from(50).add(relation, relations[child], place)
      features.add(mix(cues, governor.tag), words[child].cue, place)
    }
    for (const child of this.children[word]) {
      if (child === head) continue
      features.from(60).add(tags, relations[child], words[child].cue)
      features.add(relation, relations[child], Number(child < word))
      const isShared = this.children[head].some((other) => other !== word && relations[other] === relations[child])
      features.add(relation, relations[child], Number(isShared))
    }
    lists.endList()
  }

  /** Adds one list of plain facts about a word, for the network. */
  addWordFacts(word: number, as: 'head' | 'dependent', lists: FeatureLists): void {
    const { form, lemma, fineTag, features: morphology, tag, suffix, shape } = this.words[word]
    const offset = as === 'head' ? 100 : 200
    const features = new Templates(lists).from(offset)
    for (const fact of [lemma, tag, fineTag, morphology, suffix, shape]) features.add(fact)
    if (this.words[word].cue !== tag) features.add(form)
    features.from(offset + 10).add(this.markers[word])
    features.add(this.separators[word])
    for (const step of [-1, 1]) {
      features.add(this.wordAt(word + step).fineTag)
      features.add(this.wordAt(word + step).cue)
      features.add(this.wordAt(word + 2 * step).tag)
    }
    if (as === 'head') {
      features.add(this.relationAt(word), Number(this.heads[word] < word))
      features.add(this.wordAt(word > 0 ? this.heads[word] : -1).fineTag)
    } else {
      features.add(this.wordAt(this.first[word]).cue)
      features.add(this.wordAt(this.first[word] - 1).cue)
      features.add(this.wordAt(this.last[word] + 1).cue)
      for (const child of this.children[word])
        features.from(offset + 30).add(this.relations[child], Number(child < word))
    }
    lists.endList()
  }

  /** Adds one list of plain facts about an arc, for the network. */
  addArcFacts(word: number, candidate: HeadCandidate, lists: FeatureLists): void {
    const { head, relation } = candidate
    const { side, inner, outer, crossings, makesCycle, gap, repeats } = this.surroundings(word, candidate)
    const [governor, dependent] = [this.words[head], this.words[word]]
    const features = new Templates(lists).from(300)
    features.add(distanceOf(head, word))
    features.add(relation, side)
    features.add(governor.tag, dependent.tag, side)
    features.add(agreementOf(governor, dependent))
    features.add(this.between.rolesBetween(head, word))
    features.add(this.between.sameTagBetween(head, word, head), this.between.sameTagBetween(head, word, word))
    features.add(crossings, makesCycle)
    features.add(gap, repeats)
    features.add(this.relationAt(inner))
    features.add(this.wordAt(inner).cue)
    features.add(this.relationAt(outer))
    features.add(
      Number(governor.fineTag === dependent.fineTag) + 2 * Number(governor.suffix === dependent.suffix),
      Number(this.markers[head] === this.markers[word]),
    )
    for (const child of this.children[head])
      if (child !== word) features.from(330).add(this.relations[child], Number(child < head))
    lists.endList()
  }
}
