// The relations that a parser knows, and which of them it may suggest in a project.
import { hashText } from '../../base/hash'
import { tally } from '../../base/maps'
import { softmax } from './weights'

/** Where a relation has been seen, as bits. */
const PLACES = { root: 1, word: 2 }
const placeOf = (head: number): number => (head === 0 ? PLACES.root : PLACES.word)
const withoutSubtype = (name: string): string => name.split(/[:@]/, 1)[0]

export class Relations {
  readonly names: string[] = []
  readonly places: number[] = []
  /** For features: the hash of each relation. */
  readonly keys: number[] = []
  private readonly indices = new Map<string, number>()
  private listed = new Set<string>()
  /** A cache: what each relation is suggested as, or an empty string. */
  private listedNames?: string[]

  constructor(names: readonly string[] = [], places: readonly number[] = []) {
    names.forEach((name, index) => (this.places[this.indexOf(name)] |= places[index]))
  }

  get count(): number {
    return this.names.length
  }

  /** Notes that an approved arc has this relation, and gives the relation's index. */
  observe(name: string, head: number): number {
    const index = this.indexOf(name)
    this.places[index] |= placeOf(head)
    if (this.listed.size > 0) this.listed.add(name)
    this.listedNames = undefined
    return index
  }

  /** Only these relations are suggested from now on, unless there are none. */
  setListed(names: readonly string[]): void {
    this.listed = new Set(names)
    this.listedNames = undefined
  }

  /**
   * The probabilities of the relations that may be suggested for an arc from this head, from likeliest down, never none.
   * A subtype that the project does not list counts for its plain relation. `scores` is overwritten.
   */
  rank(scores: Float64Array, head: number, most: number): [string, number][] {
    const names = (this.listedNames ??= this.names.map((name) => this.listedName(name)))
    const place = placeOf(head)
    for (let index = 0; index < scores.length; index++)
      if (!(this.places[index] & place && names[index])) scores[index] = -Infinity
    const probabilities = softmax(scores)
    const least = most > 1 ? 0 : 0.5 / this.count
    const sums = new Map<string, number>()
    for (let index = 0; index < scores.length; index++)
      if (probabilities[index] > least) tally(sums, names[index], probabilities[index])
    const ranked = [...sums].sort((a, b) => b[1] - a[1]).slice(0, most)
    return ranked.length > 0 ? ranked : [[this.unspecified(head), 1]]
  }

  private unspecified(head: number): string {
    const usual = head === 0 ? ['root'] : ['dep', 'unk']
    return usual.find((name) => this.listed.has(name)) ?? usual[0]
  }

  private listedName(name: string): string {
    if (this.listed.size === 0 || this.listed.has(name)) return name
    const plain = withoutSubtype(name)
    return this.listed.has(plain) ? plain : ''
  }

  private indexOf(name: string): number {
    const known = this.indices.get(name)
    if (known !== undefined) return known
    this.indices.set(name, this.count)
    this.places.push(0)
    this.keys.push(hashText(name))
    return this.names.push(name) - 1
  }
}
