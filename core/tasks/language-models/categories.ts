// The link between words and their categories, tags or induced classes: P(w | g) in section 6.2 of Guerrero, Calvache
// and Mejía (2004).
import { tally, toDistribution } from '../../base/maps'
import { BOUNDARY } from '../../ml/automata/automaton'
import type { Progress } from '../../ml/method'
import { cluster, type ClusteringMethod } from '../clustering/cluster'
import type { NgramVocabulary, WordIds } from './vocabulary'

/** For each word, its categories, with the probability of the word in each. */
export type CategoryLexicon = readonly (readonly (readonly [category: string, probability: number])[])[]

/** The boundary is a class of its own, number 0. */
export interface InducedClasses {
  readonly names: readonly string[]
  /** By word. */
  readonly classOf: readonly number[]
  /** Each word's probability within its class. */
  readonly shares: readonly number[]
}

export function induceClasses(
  text: readonly WordIds[],
  vocabulary: NgramVocabulary,
  method: ClusteringMethod,
  wanted: number,
  progress?: Progress,
): InducedClasses {
  const forms = text.map((words) => words.map((word) => vocabulary.names[word]))
  const paths = cluster(forms, method, wanted, progress).classOf
  const distinct = [...new Set(paths.values())]
  // Where no word was rare, the unknown word was never seen. It joins the rarest word's class, as if seen once.
  const rarest = [...paths.values()][paths.size - 1]
  const classOf = vocabulary.names.map((name, word) =>
    word === BOUNDARY ? BOUNDARY : 1 + distinct.indexOf(paths.get(name) ?? rarest),
  )
  const seen = new Map<number, number>()
  for (const words of text) for (const word of words) tally(seen, word)
  const counts = classOf.map((_, word) => seen.get(word) ?? 1)
  const totals = new Array<number>(distinct.length + 1).fill(0)
  counts.forEach((count, word) => (totals[classOf[word]] += count))
  return {
    names: [vocabulary.names[BOUNDARY], ...distinct.map((path) => `CLASS-${path}`)],
    classOf,
    shares: counts.map((count, word) => count / totals[classOf[word]]),
  }
}

export function lexiconOfClasses({ names, classOf, shares }: InducedClasses): CategoryLexicon {
  return classOf.map((number, word) => (word === BOUNDARY ? [] : [[names[number], shares[word]]]))
}

/** A word that was never seen with a tag is counted once, shared among the tags by how many different words they have. */
export function lexiconOfTags(
  text: readonly WordIds[],
  tags: readonly (readonly string[])[],
  size: number,
): CategoryLexicon {
  const seen = Array.from({ length: size }, () => new Map<string, number>())
  text.forEach((words, sentence) => words.forEach((word, at) => tally(seen[word], tags[sentence][at])))
  const typesPerTag = new Map<string, number>()
  for (const ofWord of seen) for (const tag of ofWord.keys()) tally(typesPerTag, tag)
  const untagged = toDistribution(typesPerTag)
  const counts = seen.map((ofWord, word) => [...(ofWord.size || word === BOUNDARY ? ofWord : untagged)])
  const totals = new Map<string, number>()
  for (const [tag, count] of counts.flat()) tally(totals, tag, count)
  return counts.map((ofWord) => ofWord.map(([tag, count]) => [tag, count / (totals.get(tag) ?? count)]))
}
