import { Random } from '../base/random'

const SAMPLE_SIZE = 20

/**
 * Draws random samples of the first items of a list. Each item keeps its place in one shuffle, so a slightly longer or
 * shorter prefix keeps most of its sample, and the checking done on it.
 */
export function prefixSampler<Item>(items: readonly Item[], seed: number): (prefix: number) => Item[] {
  const order = new Random(seed).shuffled([...items.keys()])
  return (prefix) =>
    order
      .filter((index) => index < prefix)
      .slice(0, SAMPLE_SIZE)
      .map((index) => items[index])
}
