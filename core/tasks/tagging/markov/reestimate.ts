// Trains a Markov tagger on untagged text by Baum-Welch (Pla, 2000, 3.4.2).
import { InputError } from '../../../base/errors'
import { getOrInsert } from '../../../base/maps'
import { baumWelch } from '../../../ml/automata/baum-welch'
import { NgramModel } from '../../../ml/automata/ngram-model'
import type { SequenceModel } from '../../../ml/automata/sequence-model'
import type { Progress } from '../../../ml/method'
import type { SymbolTable, TagEmission } from './symbol-table'

/** Smaller expected counts are not kept. */
const NEGLIGIBLE = 1e-3

/**
 * Runs Baum-Welch on untagged sentences, and adds the last round's expected counts to the model's own. It starts from
 * what the model knows. With no tagged sentence, that is equal transitions and each word's tags in the dictionary.
 */
export function reestimateTagger(
  vocabulary: SymbolTable,
  { counts }: SequenceModel,
  text: readonly (readonly string[])[],
  rounds: number,
  progress: Progress,
): void {
  const words = new Map<string, { readonly number: number; count: number; isAlwaysFirst: boolean }>()
  const sequences = text.map((sentence) =>
    sentence.map((word, index) => {
      const entry = getOrInsert(words, word, () => ({ number: words.size, count: 0, isAlwaysFirst: true }))
      entry.count++
      entry.isAlwaysFirst &&= !index
      return entry.number
    }),
  )
  const emissions = [...words].map(([word, { count, isAlwaysFirst }]) =>
    [...vocabulary.lexicon.tagsFor(word, isAlwaysFirst)].map(([tag, probability]): TagEmission => ({
      tag,
      symbol: vocabulary.intern(word, tag),
      weight: count * probability,
    })),
  )
  if (emissions.some((readings) => !readings.length)) {
    const en = 'Baum-Welch needs to know the tags: give it a tag-dictionary or some tagged sentences'
    const es = 'Baum-Welch necesita conocer las etiquetas: dale un tag-dictionary o algunas oraciones etiquetadas'
    throw new InputError({ cause: { en, es } })
  }
  const estimates = baumWelch(new NgramModel(counts, vocabulary.size, 'interpolation'), emissions, sequences)
  for (let round = 1; round < rounds; round++) {
    estimates.next()
    progress(round / rounds)
  }
  const last = estimates.next().value
  counts.addRows(last.transitions.rows().filter((row) => row[row.length - 1] >= NEGLIGIBLE))
  for (const [word, { number }] of words)
    for (const { tag, weight } of last.emissions[number])
      if (weight >= NEGLIGIBLE) vocabulary.observe(word, tag, weight)
}
