import type { Progress } from '../../ml/method'
import { countBigrams } from './bigrams'
import { brown, hierarchy } from './brown'
import { exchange } from './exchange'

export const CLUSTERINGS = { exchange, brown }
export type ClusteringMethod = keyof typeof CLUSTERINGS

/** Time and memory grow with the square of the number of classes. */
export const MOST_CLASSES = 2000

export interface Clustering {
  /** Each word's class, commonest word first. A class is named for its path in the hierarchy. */
  readonly classOf: ReadonlyMap<string, string>
  /** The average mutual information of adjacent classes, in bits. */
  readonly information: number
}

/** Groups words that occur in similar contexts. With fewer words than classes, each word has its own class. */
export function cluster(
  sentences: readonly (readonly string[])[],
  method: ClusteringMethod,
  wanted: number,
  progress: Progress = () => {},
): Clustering {
  const bigrams = countBigrams(sentences)
  const classes = Math.min(wanted, bigrams.words.length)
  const numbers = CLUSTERINGS[method](bigrams, classes, progress)
  const { paths, information } = hierarchy(bigrams, numbers, classes)
  return { classOf: new Map(bigrams.words.map((word, number) => [word, paths[numbers[number]]])), information }
}
