import type { Sentence } from '../sentence'
import type { LabelDefinition, Tagset } from '../tagset'
import { EAGLES_SHORT } from './eagles'
import { PAROLE } from './parole'
import { PENN } from './penn'
import { UPOS } from './upos'

export const BUILT_IN_TAGSETS: readonly Tagset[] = [PENN, UPOS, EAGLES_SHORT, PAROLE]

/** The share of tagged words that a built-in tagset must know to be chosen. */
const LEAST_FIT = 0.9

const CUSTOM: Tagset = { name: 'Custom', tags: [], chunks: [], phrases: [], roles: [] }

/** The built-in tagset that nearly all the tags fit, with the other tags added, or else a list of what occurs. */
export function inferTagset(sentences: readonly Sentence[]): Tagset {
  const counts = countTags(sentences)
  const total = [...counts.values()].reduce((sum, count) => sum + count, 0)
  const fit = ({ tags }: Tagset): number => tags.reduce((sum, { name }) => sum + (counts.get(name) ?? 0), 0)
  const best = BUILT_IN_TAGSETS.reduce((a, b) => (fit(b) > fit(a) ? b : a))
  return extendTagset(total > 0 && fit(best) >= LEAST_FIT * total ? best : CUSTOM, sentences)
}

/** Adds the tags and chunk labels that occur and are missing. With none missing, it is the same object. */
export function extendTagset(tagset: Tagset, sentences: readonly Sentence[]): Tagset {
  const labels = new Set<string>()
  for (const { chunks = [] } of sentences) for (const { label } of chunks) labels.add(label)
  const tags = missing(tagset.tags, countTags(sentences).keys())
  const chunks = missing(tagset.chunks, labels)
  if (tags.length + chunks.length === 0) return tagset
  return { ...tagset, tags: [...tagset.tags, ...tags], chunks: [...tagset.chunks, ...chunks] }
}

function countTags(sentences: readonly Sentence[]): Map<string, number> {
  const counts = new Map<string, number>()
  for (const { tokens } of sentences) {
    for (const { tag } of tokens) if (tag) counts.set(tag.value, (counts.get(tag.value) ?? 0) + 1)
  }
  return counts
}

function missing(defined: readonly LabelDefinition[], names: Iterable<string>): LabelDefinition[] {
  const known = new Set(defined.map(({ name }) => name))
  return [...names]
    .filter((name) => !known.has(name))
    .sort()
    .map((name) => ({ name }))
}
