// Trains the hybrid language model's PCFG, whose terminals are tags or word classes.
import { Random } from '../../base/random'
import { goldFor } from '../../corpus/gold'
import type { Sentence } from '../../corpus/sentence'
import type { Progress } from '../../ml/method'
import { bracketsOf } from '../constituency/brackets'
import { type Pcfg, ProductionCounts } from '../constituency/grammar/pcfg'
import { randomGrammar, reestimatePcfg } from '../constituency/grammars/estimation'
import { START, toSymbolTree } from '../constituency/treebank/transform'

const ENOUGH_TREES = 100
/** Inside-outside over every possible rule is slow, so it gets a small grammar and a sample of short sentences. */
const [NON_TERMINALS, SAMPLES, LONGEST_SAMPLE, ROUNDS] = [6, 400, 15, 25]

/** The approved trees, unless they are both few and a small part of the text. */
export function treesToRead(sentences: readonly Sentence[]): Sentence[] {
  const trees = goldFor('tree', sentences)
  return trees.length >= Math.min(ENOUGH_TREES, sentences.length / 2) ? trees : []
}

/** The treebank grammar, with the given categories in place of the words. */
export function readOffCategoryGrammar(
  trees: readonly Sentence[],
  categoriesOf: (sentence: Sentence) => string[],
): Pcfg {
  const counts = new ProductionCounts()
  for (const sentence of trees) {
    const brackets = bracketsOf(sentence.tree?.forest ?? [])
    counts.addTree(toSymbolTree(brackets, categoriesOf(sentence), { parents: true, siblings: 1 }))
  }
  return counts.toPcfg(START)
}

/** Estimates a grammar by inside-outside, with no trees (Guerrero, Calvache and Mejía, 2004, 4.3). */
export function estimateGrammar(text: readonly (readonly string[])[], progress: Progress): Pcfg {
  const isLong = ({ length }: readonly string[]): number => Number(length > LONGEST_SAMPLE)
  const samples = new Random(1)
    .shuffled(text)
    .sort((a, b) => isLong(a) - isLong(b))
    .slice(0, SAMPLES)
    .map((categories) => ({ terminals: categories.slice(0, LONGEST_SAMPLE) }))
  const first = randomGrammar(
    samples.flatMap(({ terminals }) => terminals),
    NON_TERMINALS,
  )
  return reestimatePcfg(first, samples, { method: 'inside-outside', rounds: ROUNDS, progress }).grammar
}
