import { normalised } from '../../../../core/base/combining-marks'
import type { Task } from '../../../../core/corpus/project'
import { wordsOf } from '../../../../core/corpus/sentence'
import { segment } from '../../../../core/io/tokenising/segment'
import { inspectableIn } from '../../../../core/pipeline/inspect'
import { loadModel } from '../../../../core/pipeline/model'
import type { TrellisCell } from '../../../../core/tasks/tagging/markov/inspection'

export interface DecodedSentence {
  readonly words: readonly string[]
  readonly columns: readonly (readonly TrellisCell[])[]
}

/** Decodes the first sentence of the text. */
export default function trellisJob(input: {
  bytes: Uint8Array
  task: Task
  language: string
  text: string
}): DecodedSentence {
  const words = segment(normalised(input.text), input.language).slice(0, 1).flatMap(wordsOf)
  return { words, columns: inspectableIn(loadModel(input.bytes, 'automata'), input.task)?.trellis(words) ?? [] }
}
