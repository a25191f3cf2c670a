// Tagging and chunking as one search (Pla 2000, 6.4): each word gets a tag and an IOB position.
import { getOrInsert, ranked, tally } from '../../../base/maps'
import type { LabelledSpan } from '../../../corpus/values'
import type { SmoothingChoice } from '../../../ml/automata/sequence-model'
import { continuing, isContinuing, opening, OUTSIDE_ROLE, type Substitution } from '../../../ml/automata/substitution'
import { posteriorOf, type SearchOptions, Trellis } from '../../../ml/automata/trellis'
import type { ChunkPins } from '../../../ml/pins'
import type { SymbolTable, TagEmission } from '../../tagging/markov/symbol-table'
import type { ScoredChunk } from '../chunker'
import type { Levels } from './levels'

interface ChunkPosition {
  readonly role: number
  /** Empty outside chunks. */
  readonly label: string
}

export interface PlacedReading extends TagEmission, ChunkPosition {}

const IN_NO_CHUNK: ChunkPosition = { role: OUTSIDE_ROLE, label: '' }

/** Chunks less likely than this are mostly wrong, and suggesting them costs more corrections than it saves. */
const MIN_CHUNK_PROBABILITY = 0.4

export class Decoder {
  private readonly automaton: Substitution
  private readonly labels: readonly string[]
  /** The positions tried for each tag: outside, and in each chunk type that contained the tag in training. */
  private readonly places = new Map<string, ChunkPosition[]>()

  constructor(
    private readonly levels: Levels,
    vocabulary: SymbolTable,
    smoothing: SmoothingChoice,
  ) {
    this.automaton = levels.substitute(vocabulary, smoothing)
    this.labels = levels.labels
    levels.contents().forEach((symbols, inner) => {
      const label = this.labels[inner]
      const both = [opening(inner), continuing(inner)].map((role) => ({ role, label }))
      for (const tag of new Set(symbols.map((symbol) => vocabulary.tagOf(symbol))))
        getOrInsert(this.places, tag, () => [IN_NO_CHUNK]).push(...both)
    })
  }

  /** The pinned position of each word, if any. A chunk cut by `start` begins there. */
  pinnedPlaces(pins: ChunkPins | undefined, start = 0): (ChunkPosition | undefined)[] {
    const places: (ChunkPosition | undefined)[] = []
    for (const word of pins?.outside ?? []) if (word >= start) places[word - start] = IN_NO_CHUNK
    for (const { label, ...span } of pins?.chunks ?? []) {
      const inner = this.labels.includes(label) ? this.labels.indexOf(label) : this.labels.length
      const first = Math.max(start, span.start)
      for (let word = first; word < span.end; word++)
        places[word - start] = { role: word === first ? opening(inner) : continuing(inner), label }
    }
    return places
  }

  decode(
    tags: readonly TagEmission[][],
    pinned: readonly (ChunkPosition | undefined)[],
    search: SearchOptions,
  ): Trellis<PlacedReading> {
    const lattice = tags.map((readings, word) => {
      const pin = pinned[word]
      const placed: PlacedReading[] = []
      for (const { tag, symbol, weight } of readings)
        for (const { role, label } of pin ? [pin] : (this.places.get(tag) ?? [IN_NO_CHUNK])) {
          // A pinned chunk ends where its pin does.
          if (!pin && isContinuing(role) && (!word || pinned[word - 1])) continue
          const own = role === OUTSIDE_ROLE ? this.levels.outside(symbol) : symbol
          placed.push({ tag, weight, role, label, symbol: this.automaton.symbolFor(role, own) })
        }
      return placed
    })
    return new Trellis(this.automaton, lattice, search)
  }
}

/** Each word's position with the highest posterior. A continuation with no open chunk starts a chunk. */
function likeliestPlaces({ columns }: Trellis<PlacedReading>): ChunkPosition[] {
  const places: ChunkPosition[] = []
  for (const column of columns) {
    const totals = new Map<number, number>()
    for (const cell of column) tally(totals, cell.emission.role, posteriorOf(cell))
    const [[role]] = ranked(totals)
    const { label } = column.find(({ emission: reading }) => reading.role === role)?.emission ?? IN_NO_CHUNK
    places.push({ label, role: isContinuing(role) && places.at(-1)?.label !== label ? role - 1 : role })
  }
  return places
}

function chunksOf(places: readonly ChunkPosition[]): LabelledSpan[] {
  const spans: { label: string; start: number; end: number }[] = []
  places.forEach(({ role, label }, word) => {
    if (isContinuing(role)) spans[spans.length - 1].end++
    else if (role !== OUTSIDE_ROLE) spans.push({ label, start: word, end: word + 1 })
  })
  return spans
}

/** The chunks, each with the probability of exactly that span and label, summed over all its possible tags. */
function scoredChunksOf(places: readonly ChunkPosition[], trellis: Trellis<PlacedReading>): ScoredChunk[] {
  return chunksOf(places).map((span) => {
    const fits = ({ role }: ChunkPosition, word: number): boolean =>
      word < span.end ? role === places[word].role : !isContinuing(role)
    const probability = trellis.probabilityOf(span.start, Math.min(span.end + 1, places.length), fits)
    return { ...span, probability: Math.min(1, probability) }
  })
}

const placesOn = ({ path }: Trellis<PlacedReading>): ChunkPosition[] => path.map(({ emission: reading }) => reading)

/** The chunks of the best path or, with `byWord`, of posterior decoding, without the improbable chunks. */
export function scoredChunksOn(trellis: Trellis<PlacedReading>, byWord: boolean): ScoredChunk[] {
  if (!byWord) return scoredChunksOf(placesOn(trellis), trellis)
  return scoredChunksOf(likeliestPlaces(trellis), trellis).filter(
    ({ probability = 1 }) => probability >= MIN_CHUNK_PROBABILITY,
  )
}

/** The trellis needs forward-backward sums only with `byWord`. */
export function chunksOn(trellis: Trellis<PlacedReading>, byWord: boolean): LabelledSpan[] {
  return byWord
    ? scoredChunksOn(trellis, true).map(({ label, start, end }) => ({ label, start, end }))
    : chunksOf(placesOn(trellis))
}
