// A cohort, as in Constraint Grammar: a word with its remaining readings.
import type { Tagset } from '../../corpus/tagset'
import { attributesOf, shortFormOf, tagCategoryOf } from '../../corpus/tagsets/positional'
import type { Reading } from '../morphology/analyser'

/** A rule, by the resource that it is written in and its first line. */
export interface RuleLocation {
  readonly resource: 'constraints' | 'mps'
  readonly line: number
}

export interface Firing {
  readonly rule: RuleLocation
  readonly removed: readonly Reading[]
  /** The readings that remained. */
  readonly left: readonly Reading[]
}

export interface Cohort {
  readonly form: string
  readings: readonly Reading[]
  /** The rules that changed the readings, in order. */
  readonly firings: Firing[]
}

/** Replaces the readings and, if they changed, records the rule that fired. */
export function replaceReadings(cohort: Cohort, left: readonly Reading[], rule: RuleLocation): boolean {
  const removed = cohort.readings.filter((reading) => !left.includes(reading))
  if (removed.length === 0 && left.length === cohort.readings.length) return false
  cohort.firings.push({ rule, removed, left })
  cohort.readings = left
  return true
}

/** The symbols by which rules may name a full tag. */
export type SymbolsOf = (fullTag: string) => ReadonlySet<string>

/** Rules may name a tag by its full, short or universal form, its values in words, or a part of `nom/masc/sg`. */
export function symbolsIn(tagset: Tagset): SymbolsOf {
  const known = new Map<string, Set<string>>()
  return (fullTag) => {
    let symbols = known.get(fullTag)
    if (symbols) return symbols
    const short = shortFormOf(tagset, fullTag)
    const values = [tagCategoryOf(tagset, fullTag), ...attributesOf(tagset, fullTag).map(({ value }) => value)]
    const words = values.flatMap((value) => (value ? [value.meaning.en, value.meaning.es] : []))
    symbols = new Set([fullTag, short, ...fullTag.split('/'), ...words.map((word) => word.replaceAll(' ', '_'))])
    if (values[0]) symbols.add(fullTag.toUpperCase())
    const upos = tagset.tags.find(({ name }) => name === short)?.upos
    if (upos) symbols.add(upos)
    known.set(fullTag, symbols)
    return symbols
  }
}

/** The symbols that a tagset gives to rules, for completion and for reporting misspelled symbols. */
export function symbolsOfTagset(tagset: Tagset): Set<string> {
  const symbolsOf = symbolsIn(tagset)
  const tags = tagset.tags.flatMap(({ name }) => [
    name,
    ...attributesOf(tagset, name).flatMap(({ position, attribute }) =>
      attribute.values.map(({ code }) => name[0].padEnd(position, '0') + code),
    ),
  ])
  const names = new Set(tagset.tags.map(({ name }) => name))
  const synthetic = new Set(tags.flatMap((tag) => [tag, shortFormOf(tagset, tag)]).filter((tag) => !names.has(tag)))
  return new Set(tags.flatMap((tag) => [...symbolsOf(tag)]).filter((symbol) => !synthetic.has(symbol)))
}
