// Helpers for the tests of formats.
import { layersIn } from '../../corpus/layers/kinds'
import { kindNameOf } from '../../corpus/layers/layer'
import { sentenceFieldOf } from '../../corpus/layers/sentence-field'
import { spansOf } from '../../corpus/layers/spans'
import { fieldValues } from '../../corpus/layers/word-field'
import { type Sentence, wordsOf } from '../../corpus/sentence'
import { CorpusReader, type ReadOptions } from './read'

/** The words and each layer but the tree, as plain values. */
export function summaryOf(sentence: Sentence): Record<string, unknown> {
  const values = layersIn(sentence).flatMap((id): [string, unknown][] => {
    const kind = kindNameOf(id)
    if (kind === 'word') return [[id, fieldValues(sentence, id)]]
    if (kind === 'spans')
      return [[id, spansOf(sentence, id)?.map(({ label, start, end }) => `${label} ${start}-${end}`)]]
    if (kind === 'sentence') return [[id, sentenceFieldOf(sentence, id)]]
    const arcs = sentence.tokens.map(({ columns }) => `${columns?.head ?? ''} ${columns?.deprel ?? ''}`)
    return kind === 'dependency' ? [[id, arcs]] : []
  })
  return { words: wordsOf(sentence), ...Object.fromEntries(values) }
}

interface Reading {
  readonly format: string
  readonly sentences: Sentence[]
  readonly summaries: Record<string, unknown>[]
  /** Each as `file:line: cause`. */
  readonly faults: string[]
  readonly remarks: string[]
}

export function readFile(text: string | Uint8Array, file = 'input', options: Partial<ReadOptions> = {}): Reading {
  const reader = new CorpusReader({ file, ...options })
  const batches = [reader.push(text), reader.end()]
  const sentences = batches.flatMap((batch) => batch.sentences)
  return {
    format: reader.format,
    sentences,
    summaries: sentences.map(summaryOf),
    faults: batches.flatMap(({ faults }) => faults).map((fault) => `${fault.file}:${fault.line}: ${fault.cause.en}`),
    remarks: reader.remarks.map(({ en }) => en),
  }
}
