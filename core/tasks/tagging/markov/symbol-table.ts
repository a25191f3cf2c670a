// Maps words to an automaton's symbols. A symbol is a tag or, for a specialised word, the word with its tag
// (Pla, 2000, 3.6.1), so the automaton can learn what follows “of” apart from what follows any preposition.
import * as v from 'valibot'
import { getOrInsert } from '../../../base/maps'
import type { SymbolEmission } from '../../../ml/automata/trellis'
import { LexicalModel, type UnknownWordModel } from '../lexical/lexical-model'
import type { TagPins } from '../tagger'

/** Stands for every tag that was never seen, so a new tag needs no change to the model. */
export const UNSEEN = 1

export interface TagEmission extends SymbolEmission {
  readonly tag: string
}

interface Entry {
  /** Empty unless it is specialised. */
  readonly word: string
  readonly tag: string
  count: number
}

const Saved = v.object({
  specialised: v.array(v.string()),
  symbols: v.array(v.tuple([v.string(), v.string(), v.pipe(v.number(), v.finite(), v.minValue(0))])),
  lexicon: v.unknown(),
})

export class SymbolTable {
  /** By symbol. The first two are the boundary and `UNSEEN`. */
  private readonly entries: Entry[] = [0, 1].map(() => ({ word: '', tag: '', count: 0 }))
  private readonly symbols = new Map<string, Map<string, number>>()

  constructor(
    readonly lexicon: LexicalModel,
    readonly specialised: ReadonlySet<string>,
  ) {}

  get size(): number {
    return this.entries.length
  }

  tagOf(symbol: number): string {
    return this.entries[symbol].tag
  }

  /** The symbol of the tag alone, for a specialised word whose tag other words have too. */
  plain(symbol: number): number {
    return this.symbols.get('')?.get(this.tagOf(symbol)) ?? symbol
  }

  nameOf(symbol: number): string {
    const { word, tag } = this.entries[symbol]
    return word ? `${word}/${tag}` : tag
  }

  /** The symbol of a word with a tag, made if it is new. */
  intern(word: string, tag: string): number {
    const lower = word.toLowerCase()
    return this.symbolOf(this.specialised.has(lower) ? lower : '', tag)
  }

  /** Counts a word with its tag, and returns its symbol. */
  observe(word: string, tag: string, count = 1): number {
    const symbol = this.intern(word, tag)
    this.entries[symbol].count += count
    this.lexicon.add(word, tag, count)
    return symbol
  }

  /** Each word's possible symbols. By Bayes' rule, P(word | symbol) is proportional to P(tag | word) over the symbol's count. */
  emissions(words: readonly string[], pins: TagPins = []): TagEmission[][] {
    return words.map((word, index) => {
      const pin = pins[index]
      const tags = this.lexicon.tagsFor(word, !index, typeof pin === 'string' ? [pin] : pin)
      if (!tags.size) return [{ tag: '', symbol: UNSEEN, weight: 1 }]
      const own = this.symbols.get(word.toLowerCase())
      return [...tags].map(([tag, probability]) => {
        const symbol = own?.get(tag) ?? this.symbols.get('')?.get(tag) ?? UNSEEN
        return { tag, symbol, weight: probability / Math.max(1, this.entries[symbol].count) }
      })
    })
  }

  save(): v.InferOutput<typeof Saved> {
    return {
      specialised: [...this.specialised],
      symbols: this.entries.slice(UNSEEN + 1).map(({ word, tag, count }) => [word, tag, count]),
      lexicon: this.lexicon.save(),
    }
  }

  static load(json: unknown, unknown: UnknownWordModel): SymbolTable {
    const { specialised, symbols, lexicon } = v.parse(Saved, json)
    const vocabulary = new SymbolTable(LexicalModel.load(lexicon, unknown), new Set(specialised))
    for (const [word, tag, count] of symbols) vocabulary.entries[vocabulary.symbolOf(word, tag)].count = count
    return vocabulary
  }

  private symbolOf(word: string, tag: string): number {
    const byTag = getOrInsert(this.symbols, word, () => new Map<string, number>())
    return getOrInsert(byTag, tag, () => this.entries.push({ word, tag, count: 0 }) - 1)
  }
}
