// The finite-state cascade of APOLN (Molina et al.; Pla 2000, 6.8): each level brackets the previous level's output.
import type { TreeNode } from '../../../corpus/tree'
import type { LabelledSpan, Span } from '../../../corpus/values'
import type { ChunkPins } from '../../../ml/pins'
import type { CascadeUnit } from './automaton'
import { type CascadeRule, type ChunkGrammar, SENTENCE_END, SENTENCE_START } from './compile'

interface Constituent extends Span {
  readonly unit: CascadeUnit
  /** Absent for a word. */
  readonly children?: readonly Constituent[]
  /** No match may include a constituent that is pinned `outside`. */
  readonly pin?: 'chunk' | 'outside'
}

const edge = (symbol: string): Constituent => ({ unit: { kind: 'edge', symbol }, start: 0, end: 0, pin: 'outside' })
const EDGES = [edge(SENTENCE_START), edge(SENTENCE_END)]

/** Where the rule's longest match from `start` ends. With no match, that is `start`. */
function endOfMatch(
  { before, body, after }: CascadeRule,
  row: readonly Constituent[],
  units: CascadeUnit[],
  start: number,
): number {
  let end = start
  let state = body.start
  for (let at = start; state.nodes.length > 0 && row[at].pin !== 'outside';) {
    state = body.move(state, units[at++])
    if (state.accepts && (!after || after.matchesFrom(units, at))) end = at
  }
  return end > start && before && !before.matchesFrom(units, start - 1) ? start : end
}

const pinnedWithin = ({ pin, unit, start, end, children = [] }: Constituent): LabelledSpan[] =>
  pin === 'chunk' ? [{ label: unit.symbol, start, end }] : children.flatMap(pinnedWithin)

function respects(found: readonly LabelledSpan[], { chunks, outside }: ChunkPins): boolean {
  const isFound = ({ label, start, end }: LabelledSpan): boolean =>
    found.some((span) => span.label === label && span.start === start && span.end === end)
  return chunks.every(isFound) && !outside.some((word) => found.some(({ start, end }) => start <= word && word < end))
}

export class Cascade {
  private readonly units = new Map<string, CascadeUnit>()

  constructor(readonly grammar: ChunkGrammar) {}

  /** The flat chunks, pinned ones included. */
  chunks(words: readonly string[], tags: readonly string[], pins?: ChunkPins): LabelledSpan[] {
    return this.parse(words, tags, pins).flatMap((constituent) => this.chunksOf(constituent))
  }

  /** The phrases of every level, as the start of a tree. Their origin keeps a parser from replacing them unasked. */
  forest(words: readonly string[], tags: readonly string[], pins?: ChunkPins): TreeNode[] {
    const nodeOf = ({ unit, start, children }: Constituent): TreeNode =>
      children
        ? { kind: 'phrase', label: unit.symbol, origin: 'file', children: children.map(nodeOf) }
        : { kind: 'word', index: start }
    return this.parse(words, tags, pins).map(nodeOf)
  }

  /** A pinned chunk hides its words from the patterns, so pins are imposed only if the grammar would break one. */
  private parse(words: readonly string[], tags: readonly string[], pins?: ChunkPins): Constituent[] {
    const free = this.parseAround(words, tags)
    if (!pins || pins.chunks.length + pins.outside.length === 0) return free
    const found = free.flatMap((constituent) => this.chunksOf(constituent))
    return respects(found, pins) ? free : this.parseAround(words, tags, pins)
  }

  private parseAround(words: readonly string[], tags: readonly string[], pins?: ChunkPins): Constituent[] {
    const outside = new Set(pins?.outside)
    const row = words.map((form, start): Constituent => {
      const word = form.toLowerCase()
      const unit = this.unit('word', tags[start], this.grammar.words.has(word) ? word : undefined)
      return { unit, start, end: start + 1, pin: outside.has(start) ? 'outside' : undefined }
    })
    for (const { label, start, end } of pins?.chunks.toSorted((a, b) => b.start - a.start) ?? []) {
      row.splice(start, end - start, { ...this.phrase(label, row.slice(start, end)), pin: 'chunk' })
    }
    return this.grammar.levels
      .reduce((input, rules) => this.bracket(input, rules), [EDGES[0], ...row, EDGES[1]])
      .slice(1, -1)
  }

  /** From left to right, the longest match wins, and among equals the rule that was written first. */
  private bracket(row: readonly Constituent[], rules: readonly CascadeRule[]): Constituent[] {
    const units = row.map(({ unit }) => unit)
    const output: Constituent[] = []
    for (let start = 0; start < row.length;) {
      let [longest, label] = [start, '']
      for (const rule of rules) {
        const end = endOfMatch(rule, row, units, start)
        if (end > longest) [longest, label] = [end, rule.label]
      }
      output.push(label ? this.phrase(label, row.slice(start, longest)) : row[start])
      start = Math.max(longest, start + 1)
    }
    return output
  }

  /** As in CoNLL-2000, a chunk runs to its phrase's last own word: `SPR -> SP SN` gives `[SPR en] [SN el mar]`. */
  private chunksOf(constituent: Constituent): LabelledSpan[] {
    const { unit, start, children, pin } = constituent
    if (!children || pin) return pinnedWithin(constituent)
    const label = unit.symbol
    const inner = children.map((child) => this.chunksOf(child))
    if (!this.grammar.chunks.has(label)) return inner.flat()
    const rest = inner.flat()
    let { end } = constituent
    let kept = rest.length
    while (kept > 0 && rest[kept - 1].end === end && rest[kept - 1].label !== label) end = rest[--kept].start
    const spans: LabelledSpan[] = []
    let from = start
    for (const pinned of pinnedWithin(constituent).filter((span) => span.start < end)) {
      spans.push({ label, start: from, end: pinned.start }, pinned)
      from = pinned.end
    }
    return [...spans, { label, start: from, end }, ...rest.slice(kept)].filter((span) => span.start < span.end)
  }

  private phrase(label: string, children: readonly Constituent[]): Constituent {
    return {
      unit: this.unit('phrase', label),
      start: children[0].start,
      end: children[children.length - 1].end,
      children,
    }
  }

  private unit(kind: CascadeUnit['kind'], symbol: string, word?: string): CascadeUnit {
    const key = `${kind} ${symbol} ${word ?? ''}`
    const unit = this.units.get(key) ?? { kind, symbol, word }
    this.units.set(key, unit)
    return unit
  }
}
