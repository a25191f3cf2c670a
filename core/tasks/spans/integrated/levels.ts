// The two levels of Pla (2000), 6.2: an automaton for sentences, over chunks and the tags outside them, and one over
// tags for each type of chunk.
import * as v from 'valibot'
import { getOrInsert } from '../../../base/maps'
import type { LabelledSpan } from '../../../corpus/values'
import { BOUNDARY } from '../../../ml/automata/automaton'
import {
  type ClassOf,
  SEQUENCE_KINDS,
  type SequenceKind,
  SequenceModel,
  type SmoothingChoice,
} from '../../../ml/automata/sequence-model'
import { Substitution } from '../../../ml/automata/substitution'
import type { NamedAutomaton } from '../../tagging/markov/inspection'
import { type SymbolTable, UNSEEN } from '../../tagging/markov/symbol-table'

/** A chunk's label, or the symbol of a word outside chunks. */
type Unit = string | number

const Saved = v.object({
  units: v.array(v.union([v.string(), v.pipe(v.number(), v.integer(), v.minValue(0))])),
  sentence: v.unknown(),
  innerKind: v.picklist(SEQUENCE_KINDS),
  chunks: v.array(v.tuple([v.string(), v.unknown()])),
})

export class Levels {
  private readonly chunks = new Map<string, SequenceModel>()
  /** The symbols of the sentence's automaton. */
  private readonly units = new Map<Unit, number>([BOUNDARY, UNSEEN].map((symbol) => [symbol, symbol]))

  constructor(
    private readonly sentence: SequenceModel,
    private readonly innerKind: SequenceKind,
  ) {}

  get labels(): string[] {
    return [...this.chunks.keys()]
  }

  add(symbols: readonly number[], spans: readonly LabelledSpan[]): void {
    const units: Unit[] = []
    let next = 0
    for (const { label, start, end } of spans) {
      units.push(...symbols.slice(next, start), label)
      getOrInsert(this.chunks, label, () => new SequenceModel(this.innerKind)).add(symbols.slice(start, end))
      next = end
    }
    this.sentence.add([...units, ...symbols.slice(next)].map((unit) => this.intern(unit)))
  }

  /** The symbol in the sentence's automaton of a word's symbol. */
  outside(symbol: number): number {
    return this.units.get(symbol) ?? UNSEEN
  }

  /** The word symbols that were seen inside each type of chunk, in the order of `labels`. */
  contents(): number[][] {
    return [...this.chunks.values()].map(({ counts }) => [...counts.root.counts.keys()])
  }

  /** Substitutes the chunk automata into the sentence automaton. A last, untrained one serves unknown pinned labels. */
  substitute(vocabulary: SymbolTable, smoothing: SmoothingChoice): Substitution {
    const { size, specialised } = vocabulary
    const ifSpecialised = (classOf: ClassOf): ClassOf | undefined => (specialised.size ? classOf : undefined)
    for (let symbol = 0; symbol < size; symbol++) this.intern(symbol)
    const inners = [...this.chunks].map(([label, model]) => ({
      automaton: model.automaton(
        size,
        smoothing,
        ifSpecialised((symbol) => vocabulary.plain(symbol)),
      ),
      symbol: this.intern(label),
    }))
    inners.push({ automaton: new SequenceModel('bigram').automaton(size, smoothing), symbol: UNSEEN })
    const plain = [...this.units].map(([unit, symbol]) =>
      typeof unit === 'string' ? symbol : this.outside(vocabulary.plain(unit)),
    )
    return new Substitution(
      this.sentence.automaton(
        this.units.size,
        smoothing,
        ifSpecialised((symbol) => plain[symbol]),
      ),
      inners,
    )
  }

  automata(vocabulary: SymbolTable): NamedAutomaton[] {
    const units = [...this.units.keys()].map((unit) =>
      typeof unit === 'string' ? `[${unit}]` : vocabulary.nameOf(unit),
    )
    const outer = this.sentence.graph()
    const inners = [...this.chunks].map(([chunk, model]) => {
      const { symbols, arcs } = model.graph()
      return { chunk, names: symbols.map((symbol) => vocabulary.nameOf(symbol)), arcs }
    })
    return [{ names: outer.symbols.map((symbol) => units[symbol]), arcs: outer.arcs }, ...inners]
  }

  save(): v.InferOutput<typeof Saved> {
    return {
      units: [...this.units.keys()],
      sentence: this.sentence.save(),
      innerKind: this.innerKind,
      chunks: [...this.chunks].map(([label, model]) => [label, model.save()]),
    }
  }

  static load(json: unknown, size: number): Levels {
    const { units, sentence, innerKind, chunks } = v.parse(Saved, json)
    const levels = new Levels(SequenceModel.load(sentence, units.length), innerKind)
    if (units.some((unit, index) => levels.intern(unit) !== index || (typeof unit === 'number' && unit >= size)))
      throw Error('bad unit')
    for (const [label, model] of chunks) levels.chunks.set(label, SequenceModel.load(model, size))
    return levels
  }

  private intern(unit: Unit): number {
    return getOrInsert(this.units, unit, () => this.units.size)
  }
}
