import { normalised } from '../../base/combining-marks'
import type { Bilingual } from '../../base/errors'
import type { Sentence } from '../../corpus/sentence'
import type { Content } from './content'
import type { Format, SentenceWriter, WriteOptions } from './format'
import { ExportLosses } from './losses'
import { formatThatCan } from './registry'
import { asWritten } from './written-layers'

export type { WriteOptions }

const SAMPLE_SENTENCES = 500

/** Writes a file piece by piece. It holds back the first sentences, from which it infers the columns and the tagset. */
export class CorpusWriter {
  private readonly open: (sample: readonly Sentence[], whole: boolean) => SentenceWriter
  private readonly format: Format
  private writer?: SentenceWriter
  private readonly sample: Sentence[] = []

  constructor(
    format: string,
    private readonly options: WriteOptions = {},
  ) {
    const { write } = (this.format = formatThatCan('write', format))
    this.open = (sample, whole) => write(options, sample, whole)
  }

  get missed(): readonly Content[] {
    return this.writer?.missed?.() ?? []
  }

  write(given: Sentence): string {
    const sentence = asWritten(given, this.format, this.options)
    if (this.writer) return normalised(this.writer.write(sentence))
    return this.sample.push(sentence) < SAMPLE_SENTENCES ? '' : this.writeSample(false)
  }

  end(): string {
    return (this.writer ? '' : this.writeSample(true)) + (this.writer?.end?.() ?? '')
  }

  private writeSample(whole: boolean): string {
    this.writer = this.open(this.sample, whole)
    return this.sample.map((sentence) => this.write(sentence)).join('')
  }
}

/** The text of each sentence in turn, and then whatever closes the file. */
export function* writePieces(
  sentences: Iterable<Sentence>,
  format: string,
  options: WriteOptions = {},
): Generator<string> {
  const chosen = formatThatCan('write', format)
  const all = Array.from(sentences, (sentence) => asWritten(sentence, chosen, options))
  const writer = chosen.write(options, all, true)
  for (const sentence of all) yield normalised(writer.write(sentence))
  yield writer.end?.() ?? ''
}

export function writeCorpus(sentences: Iterable<Sentence>, format: string, options: WriteOptions = {}): string {
  return [...writePieces(sentences, format, options)].join('')
}

/** What this export would drop, each as a noun phrase: "lemmas", "trees". */
export function exportLossesOf(sentences: Iterable<Sentence>, format: string, options: WriteOptions = {}): Bilingual[] {
  const losses = new ExportLosses(formatThatCan('write', format), options)
  for (const sentence of sentences) losses.add(sentence)
  return losses.list()
}
