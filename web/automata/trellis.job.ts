import { normalised } from '../../core/corpus/combining-marks'
import type { Task } from '../../core/corpus/project'
import { wordsOf } from '../../core/corpus/sentence'
import { loadModel } from '../../core/learning/model'
import { inspectableIn, type TrellisCell } from '../../core/tagging/markov/inspection'
import { segment } from '../../core/text/segment'

export interface Decoded {
  readonly words: readonly string[]
  readonly columns: readonly (readonly TrellisCell[])[]
}

/** Decodes the first sentence of the text. */
export default function trellisJob(input: { bytes: Uint8Array; task: Task; language: string; text: string }): Decoded {
  const words = segment(normalised(input.text), input.language).slice(0, 1).flatMap(wordsOf)
  return { words, columns: inspectableIn(loadModel(input.bytes, 'automata'), input.task)?.trellis(words) ?? [] }
}
