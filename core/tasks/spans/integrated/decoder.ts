// Tagging and chunking as one search (Pla, 2000, 6.4): each word is read as a tag together with a place in a chunk.
import type { LabelledSpan } from '../../../corpus/values'
import type { SmoothingChoice } from '../../../ml/automata/sequence-model'
import { continuing, isContinuing, opening, OUTSIDE, type Substitution } from '../../../ml/automata/substitution'
import { obtain, ranked, tally } from '../../../ml/automata/tally'
import { posteriorOf, type Search, Trellis } from '../../../ml/automata/trellis'
import type { ChunkPins } from '../../../ml/pins'
import type { TagReading, Vocabulary } from '../../tagging/markov/vocabulary'
import type { ScoredChunk } from '../chunker'
import type { Levels } from './levels'

interface Place {
  readonly role: number
  /** Empty outside chunks. */
  readonly label: string
}

export interface PlacedReading extends TagReading, Place {}

const IN_NO_CHUNK: Place = { role: OUTSIDE, label: '' }

/** Chunks less likely than this are mostly wrong, and suggesting them costs more corrections than it saves. */
const LEAST_PROBABILITY = 0.4

export class Decoder {
  private readonly automaton: Substitution
  private readonly labels: readonly string[]
  /** For each tag: outside, and in the types of chunk that have ever held it. Trying the rest only takes time. */
  private readonly places = new Map<string, Place[]>()

  constructor(
    private readonly levels: Levels,
    vocabulary: Vocabulary,
    smoothing: SmoothingChoice,
  ) {
    this.automaton = levels.substitute(vocabulary, smoothing)
    this.labels = levels.labels
    levels.contents().forEach((symbols, inner) => {
      const label = this.labels[inner]
      const both = [opening(inner), continuing(inner)].map((role) => ({ role, label }))
      for (const tag of new Set(symbols.map((symbol) => vocabulary.tagOf(symbol))))
        obtain(this.places, tag, () => [IN_NO_CHUNK]).push(...both)
    })
  }

  /** For each word, the place that the pins hold it to. A chunk cut by `start` begins there. */
  pinnedPlaces(pins: ChunkPins | undefined, start = 0): (Place | undefined)[] {
    const places: (Place | undefined)[] = []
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
    tags: readonly TagReading[][],
    pinned: readonly (Place | undefined)[],
    search: Search,
  ): Trellis<PlacedReading> {
    const lattice = tags.map((readings, word) => {
      const pin = pinned[word]
      const placed: PlacedReading[] = []
      for (const { tag, symbol, weight } of readings)
        for (const { role, label } of pin ? [pin] : (this.places.get(tag) ?? [IN_NO_CHUNK])) {
          // A pinned chunk ends where its pin does.
          if (!pin && isContinuing(role) && (!word || pinned[word - 1])) continue
          const own = role === OUTSIDE ? this.levels.outside(symbol) : symbol
          placed.push({ tag, weight, role, label, symbol: this.automaton.symbolFor(role, own) })
        }
      return placed
    })
    return new Trellis(this.automaton, lattice, search)
  }
}

/** Each word's likeliest place over all paths. A word that would continue a chunk that is not open starts it. */
function likeliestPlaces({ columns }: Trellis<PlacedReading>): Place[] {
  const places: Place[] = []
  for (const column of columns) {
    const totals = new Map<number, number>()
    for (const cell of column) tally(totals, cell.reading.role, posteriorOf(cell))
    const [[role]] = ranked(totals)
    const { label } = column.find(({ reading }) => reading.role === role)?.reading ?? IN_NO_CHUNK
    places.push({ label, role: isContinuing(role) && places.at(-1)?.label !== label ? role - 1 : role })
  }
  return places
}

function chunksOf(places: readonly Place[]): LabelledSpan[] {
  const spans: { label: string; start: number; end: number }[] = []
  places.forEach(({ role, label }, word) => {
    if (isContinuing(role)) spans[spans.length - 1].end++
    else if (role !== OUTSIDE) spans.push({ label, start: word, end: word + 1 })
  })
  return spans
}

/** Each with the probability of exactly that span and label, summed over all its possible tags. */
function scoredChunksOf(places: readonly Place[], trellis: Trellis<PlacedReading>): ScoredChunk[] {
  return chunksOf(places).map((span) => {
    const fits = ({ role }: Place, word: number): boolean =>
      word < span.end ? role === places[word].role : !isContinuing(role)
    const probability = trellis.probabilityOf(span.start, Math.min(span.end + 1, places.length), fits)
    return { ...span, probability: Math.min(1, probability) }
  })
}

const placesOn = ({ path }: Trellis<PlacedReading>): Place[] => path.map(({ reading }) => reading)

/** The chunks of the best path or, `byWord`, those that the words' likeliest places make and that are likely enough. */
export function scoredChunksOn(trellis: Trellis<PlacedReading>, byWord: boolean): ScoredChunk[] {
  if (!byWord) return scoredChunksOf(placesOn(trellis), trellis)
  return scoredChunksOf(likeliestPlaces(trellis), trellis).filter(
    ({ probability = 1 }) => probability >= LEAST_PROBABILITY,
  )
}

/** The trellis needs its sums only `byWord`. */
export function chunksOn(trellis: Trellis<PlacedReading>, byWord: boolean): LabelledSpan[] {
  return byWord
    ? scoredChunksOn(trellis, true).map(({ label, start, end }) => ({ label, start, end }))
    : chunksOf(placesOn(trellis))
}
