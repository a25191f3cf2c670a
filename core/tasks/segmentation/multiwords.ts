// The words of a written token. A known token takes an analysis that it had in training, chosen by its context. An
// unknown one may lose affixes that were words in other tokens, such as Hebrew prefixes and Romance clitics.
import * as v from 'valibot'
import { hashText } from '../../base/hash'
import { getOrInsert } from '../../base/maps'
import { classAt, coarseShapeOf, UPPER } from './characters'
import { type Candidate, combine, combine3, featuresOf, logBucket, NO_CHANGE } from './classifier'
import { type Analysis, IN_MULTIWORD, type Lexicon, SEPARATE, WHOLE, wordsIn } from './lexicon'
import { foldCase, type Paragraph, type PlacedToken, type TextSpan } from './paragraph'

export interface AnalysisCandidate extends Candidate {
  readonly analysis: Analysis
}

const SHORTEST_STEM = 2
/** Shorter stems do not show which part of a token is the affix. */
const SHORTEST_STEM_TO_LEARN = 3
const LONGEST_AFFIX = 8
/** The prior of an analysis that the rules do not give. */
const UNRULED = -3
const [KNOWN, UNKNOWN, PREFIX, SUFFIX] = [11, 12, 13, 14]

/** A clitic may bring a written accent that the verb alone lacks: diciéndole, diciendo. */
const withoutAcute = (stem: string): string =>
  !/[À-ź]/.test(stem) ? stem : stem.normalize('NFD').replaceAll('\u0301', '').normalize()

export function analysisOf(token: PlacedToken | undefined): Analysis {
  return token?.isMultiword ? foldCase(token.words.map(({ form }) => form).join(IN_MULTIWORD)) : WHOLE
}

/** The analysis's words, with the capitals of the written token. */
export function spell(analysis: Analysis, written: string): string[] {
  const folded = foldCase(written)
  const isUpperCase = written.length > 1 && written !== folded && written === written.toUpperCase()
  let offset = 0
  return wordsIn(analysis).map((word, index) => {
    const found = folded.indexOf(word, offset)
    if (found === 0 || (found > 0 && index > 0)) return written.slice(found, (offset = found + word.length))
    if (isUpperCase) return word.toUpperCase()
    return index === 0 && classAt(written, 0) === UPPER ? word.charAt(0).toUpperCase() + word.slice(1) : word
  })
}

/** Each written affix with its part of an analysis, the separator next to the stem included. */
type AffixTable = Map<string, string[]>
const SavedTable = v.array(v.tuple([v.string(), v.array(v.string())]))
export const SavedAffixes = v.object({ prefixes: SavedTable, suffixes: SavedTable })

export class Affixes {
  readonly prefixes: AffixTable
  readonly suffixes: AffixTable
  /** A cache: for each part, the hash of its word next to the stem. */
  readonly nearestWords = new Map<string, number>()

  constructor(saved?: v.InferOutput<typeof SavedAffixes>) {
    this.prefixes = new Map(saved?.prefixes)
    this.suffixes = new Map(saved?.suffixes)
  }

  /** Takes the longest word as the stem, and keeps what is around it if that spells the other words. */
  learn(form: string, analysis: Analysis): void {
    const words = wordsIn(analysis)
    const stem = words.reduce((longest, word) => (word.length > longest.length ? word : longest))
    const start = Math.max(form.indexOf(stem), withoutAcute(form).indexOf(stem))
    if (stem.length < SHORTEST_STEM_TO_LEARN || start < 0) return
    const place = words.slice(0, words.indexOf(stem)).reduce((length, word) => length + word.length + 1, 0)
    const add = (table: AffixTable, written: string, part: string): void => {
      const isSpelled = written.replaceAll('-', '') === wordsIn(part).join('').replaceAll('-', '')
      if (!part || !isSpelled || written.length > LONGEST_AFFIX || table.get(written)?.includes(part)) return
      table.set(written, [...(table.get(written) ?? []), part])
    }
    add(this.prefixes, form.slice(0, start), analysis.slice(0, place))
    add(this.suffixes, form.slice(start + stem.length), analysis.slice(place + stem.length))
  }

  save(): v.InferOutput<typeof SavedAffixes> {
    return { prefixes: [...this.prefixes], suffixes: [...this.suffixes] }
  }
}

/** The lengths and parts of the affixes that a form may have, the empty affix first. */
function affixesIn(table: AffixTable, form: string, side: number): [length: number, part: string][] {
  const found: [number, string][] = [[0, '']]
  for (let length = 1; table.size > 0 && length <= Math.min(LONGEST_AFFIX, form.length - SHORTEST_STEM); length++)
    for (const part of table.get(side === PREFIX ? form.slice(0, length) : form.slice(-length)) ?? [])
      found.push([length, part])
  return found
}

export class Analyses {
  constructor(
    private readonly rules: Paragraph,
    private readonly tokens: readonly TextSpan[],
    private readonly lexicon: Lexicon,
    private readonly affixes: Affixes,
  ) {}

  private word(index: number, lastLetters = Infinity): number {
    if (index < 0 || index >= this.tokens.length) return 0
    const { start, end } = this.tokens[index]
    return hashText(this.rules.folded, Math.max(start, end - lastLetters), end)
  }

  private shape(index: number): number {
    return index < 0 || index >= this.tokens.length ? 0 : coarseShapeOf(this.rules.text, this.tokens[index].start)
  }

  /** The candidates for a token that had these analyses in training. */
  ofKnown(index: number, counts: ReadonlyMap<Analysis, number>): AnalysisCandidate[] {
    const word = (step: number, letters?: number): number => this.word(index + step, letters)
    const shape = (step: number): number => this.shape(index + step)
    // prettier-ignore
    const context = [
      0, shape(0), word(-1), word(1), word(-2), word(2), word(-1, 1), word(-1, 2), word(-1, 3), word(-1, 4), word(1, 1), word(1, 2), word(1, 3),
      combine(word(-2), word(-1, 1)), combine(word(-2), word(-1, 2)), combine(shape(-1), shape(0)), combine(shape(0), shape(1)), word(-2, 2),
    ]
    return Array.from(counts, ([analysis, count]) => ({
      analysis,
      prior: Math.log(count) / 2,
      features: featuresOf(combine3(KNOWN, word(0), hashText(analysis)), [...context]),
    }))
  }

  /** The candidates for a token that is taken to be new, the rules' analysis first. */
  ofUnknown(index: number): AnalysisCandidate[] {
    const span = this.tokens[index]
    const form = this.rules.folded.slice(span.start, span.end)
    const ruled = analysisOf(this.rules.tokenSpanning(span))
    const prefixes = affixesIn(this.affixes.prefixes, form, PREFIX)
    const suffixes = affixesIn(this.affixes.suffixes, form, SUFFIX)
    if ((ruled === WHOLE && prefixes.length + suffixes.length === 2) || /\s/.test(form))
      return [{ analysis: ruled, ...NO_CHANGE }]
    const found = new Map<Analysis, number[]>([
      [ruled, []],
      [WHOLE, []],
    ])
    if (ruled !== WHOLE)
      found.set(ruled, featuresOf(UNKNOWN, [0, this.word(index, 2), this.word(index, 3), this.shape(index)]))
    for (const [start, prefix] of prefixes) {
      for (const [length, suffix] of suffixes) {
        if ((!prefix && !suffix) || form.length - start - length < SHORTEST_STEM) continue
        const written = form.slice(start, form.length - length)
        const mayChange = suffix.startsWith(IN_MULTIWORD) && !prefix.includes(SEPARATE)
        for (const stem of new Set([written, mayChange ? withoutAcute(written) : written])) {
          const features = found.get(prefix + stem + suffix) ?? []
          const accent = stem !== written ? 2 : Number(mayChange && withoutAcute(stem) !== stem)
          if (prefix) features.push(...this.affixFeatures(index, PREFIX, prefix, stem, accent))
          if (suffix) features.push(...this.affixFeatures(index, SUFFIX, suffix, stem, accent))
          found.set(prefix + stem + suffix, features)
        }
      }
    }
    return [...found].map(([analysis, features]) => ({ analysis, features, prior: analysis === ruled ? 0 : UNRULED }))
  }

  private affixFeatures(index: number, side: number, part: string, stem: string, accent: number): number[] {
    const first = (letters: number): number => hashText(stem, 0, Math.min(letters, stem.length))
    const last = (letters: number): number => hashText(stem, Math.max(0, stem.length - letters))
    const [near, far] = side === PREFIX ? [first, last] : [last, first]
    const nearestWord = getOrInsert(this.affixes.nearestWords, part, () =>
      hashText(wordsIn(part).at(side === PREFIX ? -2 : 1) ?? ''),
    )
    const known = Math.min(3, logBucket(this.lexicon.countOf(hashText(stem))))
    const length = Math.min(stem.length, 7)
    const hasRelative = Number(this.hasKnownRelative(stem))
    const [shape, previous] = [this.shape(index), this.word(index - 1)]
    // prettier-ignore
    return featuresOf(side, [combine(known, Math.min(length, 4)), combine(known, hasRelative), near(1), near(2), near(3), hashText(stem), combine(accent, near(2)), combine(accent, near(1)), combine3(length, first(1), last(1))]).concat(
      featuresOf(combine(side, hashText(part)), [0, near(1), near(2)]),
      featuresOf(combine3(side, nearestWord, UNKNOWN), [
        known, length, combine(length, near(1)), near(3), far(1), far(2), combine(length, far(2)), combine(shape, near(1)), previous,
        this.word(index - 1, 1), combine(this.rules.folded.charCodeAt(this.tokens[index - 1]?.start ?? 0), far(1)), this.word(index + 1),
      ]),
    )
  }

  /** Whether the stem is a known word with one or two letters more. */
  private hasKnownRelative(stem: string): boolean {
    return [1, 2].some(
      (cut) =>
        stem.length - cut >= SHORTEST_STEM_TO_LEARN && this.lexicon.countOf(hashText(stem, 0, stem.length - cut)) > 0,
    )
  }
}
