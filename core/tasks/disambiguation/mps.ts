// The ordered rules of MPS (Beltrán, section 3.7). A recomposition joins words into one unit, and a correspondence
// changes a unit's readings. The sentence keeps its words: words joined into a unit keep the readings that matched.
import type { Span } from '../../corpus/values'
import type { Reading } from '../morphology/analyser'
import { type Cohort, replaceReadings, type RuleLocation, type SymbolsOf } from './cohort'

export type Term = { readonly text: string } | { readonly variable: string }
type Features = readonly (readonly [attribute: string, value: string])[]

/** `[L1+L2, 'EMS', 'aux_part']` */
export interface ReadingPattern {
  readonly lemma: readonly Term[]
  readonly features: Features
}

export interface Segment {
  /** How many input units the segment covers. */
  readonly length: number
  readonly descriptions: readonly ReadingPattern[]
}

export interface MpsRule {
  readonly place: RuleLocation
  readonly left: readonly Segment[]
  readonly right: readonly Segment[]
}

/** An analyser's readings have only feature values. A reading that a rule made also has the feature names. */
interface ReadingWithFeatures extends Reading {
  readonly features?: Features
}

export interface MpsUnit extends Span {
  /** The word's cohort, or a new cohort if several words were joined. */
  readonly cohort: Cohort
}

type Bindings = ReadonlyMap<string, string>

function lemmaOf({ lemma }: ReadingPattern, bindings: Bindings): string {
  return lemma.map((term) => ('text' in term ? term.text : bindings.get(term.variable))).join(' ')
}

class Rewriter {
  constructor(
    private readonly rule: MpsRule,
    private readonly symbolsOf: SymbolsOf,
  ) {}

  rewrite(units: readonly MpsUnit[]): MpsUnit[] {
    const output: MpsUnit[] = []
    for (let at = 0; at < units.length;) {
      const window = units.slice(at, at + this.rule.left.length)
      const bindings = window.length === this.rule.left.length && this.bind(window)
      if (bindings) output.push(...this.replace(window, bindings))
      else output.push(units[at])
      at += bindings ? window.length : 1
    }
    return output
  }

  private has(reading: ReadingWithFeatures, { features }: ReadingPattern): boolean {
    return features.every(([attribute, value]) =>
      reading.features
        ? reading.features.some(([name, own]) => name === attribute && own === value)
        : this.symbolsOf(reading.tag).has(value),
    )
  }

  /** The lemma of each variable, if every description fits some reading of its unit. The likeliest lemma is taken. */
  private bind(window: readonly MpsUnit[]): Bindings | undefined {
    const lemmas = new Map<string, string[]>()
    for (const [index, { descriptions }] of this.rule.left.entries()) {
      for (const description of descriptions) {
        const [term] = description.lemma
        const found = window[index].cohort.readings
          .filter((one) => this.has(one, description))
          .map(({ lemma }) => lemma)
        const wanted = 'text' in term ? [term.text] : (lemmas.get(term.variable) ?? found)
        const common = wanted.filter((lemma) => found.includes(lemma))
        if (common.length === 0) return undefined
        if ('variable' in term) lemmas.set(term.variable, common)
      }
    }
    return new Map([...lemmas].map(([variable, [first]]) => [variable, first]))
  }

  private replace(window: readonly MpsUnit[], bindings: Bindings): MpsUnit[] {
    const { place, left, right } = this.rule
    const fitting = ({ readings }: Cohort, description: ReadingPattern): Reading[] =>
      readings.filter((reading) => reading.lemma === lemmaOf(description, bindings) && this.has(reading, description))
    const made = (description: ReadingPattern): ReadingWithFeatures => ({
      lemma: lemmaOf(description, bindings),
      tag: description.features.map(([, value]) => value).join('/'),
      features: description.features,
    })
    let next = 0
    return right.map(({ length, descriptions }): MpsUnit => {
      const first = next
      const parts = window.slice(first, (next += length))
      if (length === 1) {
        const { cohort } = parts[0]
        // A reading that the word already has is kept whole, with the features that the rule does not name.
        const readings = descriptions.flatMap((one) => (fitting(cohort, one).length ? fitting(cohort, one) : made(one)))
        if (readings.length > 0) replaceReadings(cohort, [...new Set(readings)], place)
        return parts[0]
      }
      parts.forEach(({ cohort }, index) => {
        const matched = left[first + index].descriptions.flatMap((description) => fitting(cohort, description))
        replaceReadings(cohort, [...new Set(matched)], place)
      })
      const readings = descriptions.map(made)
      const form = parts.map(({ cohort }) => cohort.form).join(' ')
      const cohort = { form, readings, firings: [{ rule: place, removed: [], left: readings }] }
      return { start: parts[0].start, end: parts[length - 1].end, cohort }
    })
  }
}

/** Runs each rule once over the sentence, in order, narrowing the cohorts in place. */
export function applyMps(rules: readonly MpsRule[], cohorts: readonly Cohort[], symbolsOf: SymbolsOf): MpsUnit[] {
  const units = cohorts.map((cohort, start) => ({ start, end: start + 1, cohort }))
  return rules.reduce((input, rule) => new Rewriter(rule, symbolsOf).rewrite(input), units)
}

/** A unit in SMORPH's notation, a line for its form and one for each reading. */
export function printUnit({ cohort: { form, readings } }: MpsUnit): string {
  const quoted = (text: string): string => `'${text.replaceAll("'", "''")}'`
  const lineOf = ({ lemma, tag, features = [['EMS', tag]] }: ReadingWithFeatures): string =>
    `[ ${[lemma, ...features.flat()].map(quoted).join(', ')} ].`
  return [`${quoted(form)}.`, ...readings.map(lineOf)].join('\n')
}
