import { hasTooManyMarks } from '../../base/combining-marks'
import { type Bilingual, type Fault, InputError } from '../../base/errors'
import type { LayerId } from '../../corpus/layers/layer'
import { withChunks } from '../../corpus/layers/spans'
import { omit } from '../../corpus/revise'
import type { SegmentationChoices, SplitText } from '../../corpus/segmentation'
import type { Sentence } from '../../corpus/sentence'
import type { Tagset } from '../../corpus/tagset'
import type { Decision } from '../../corpus/values'
import { LineDecoder } from '../decode'
import { LIMITS, TOO_LARGE, TOO_MANY_MARKS, TOO_MANY_WORDS } from '../limits'
import type { Role } from './columns/roles'
import { tagFitter } from './fit-tags'
import type { FileLayout, LineReader, SentenceDraft, TagColumn } from './format'
import { detectFormat, formatThatCan } from './registry'
import { approveImported } from './status'
import type { LayerStatus } from './status-comment'

export interface ReadOptions {
  /** The name to show in faults. Its extension helps to detect the format. */
  readonly file: string
  readonly format?: string
  readonly encoding?: string
  /** The CoNLL-U column that holds the tags: by default the one that the file marks, or that fits `tagset`, or UPOS. */
  readonly column?: TagColumn
  /** What each column holds, in a format with columns. By default the header or the content decides. */
  readonly roles?: readonly Role[]
  /** The tagset that the sentences are meant for. If it has short EAGLES tags, full ones are fitted to it. */
  readonly tagset?: Tagset
  /** Chooses how plain text is split. By default, the language is guessed from its commonest words. */
  readonly language?: string
  readonly segmentation?: SegmentationChoices
  /** A trained segmenter, which splits plain text in place of the rules. */
  readonly segmenter?: SplitText
  /** Whether the file's annotation is right (the default) or only a suggestion. */
  readonly gold?: boolean
}

export interface Batch {
  /** The valid sentences. A sentence with a fault is left out whole. */
  readonly sentences: Sentence[]
  /** The line on which each of them starts. */
  readonly lines: number[]
  readonly faults: Fault[]
}

export interface ReadResult extends Batch {
  readonly format: string
  readonly encoding: string
}

const NO_STATUSES = new Map<LayerId, LayerStatus>()
const SAMPLE_LENGTH = 65_536
const MAX_INTERNED_VALUES = 50_000

/** Reads a file piece by piece. Each call returns what has been completed since the last. Bad input never throws. */
export class CorpusReader {
  /** The format's name. Until enough has been read to detect it, `text`. */
  format: string
  /** Whether a fault has ended the reading, so that there is no point in pushing more. */
  stopped = false
  layout: FileLayout = {}
  /** Warnings for the user, which reject no sentence. */
  readonly remarks: Bilingual[] = []
  private readonly fit?: (sentence: SentenceDraft) => SentenceDraft
  private readonly decoder: LineDecoder
  private reader?: LineReader
  private readonly sample: string[] = []
  private sampleLength = 0
  private batch: Batch = { sentences: [], lines: [], faults: [] }
  private readonly decisions = new Map<string, Decision>()
  private sentenceCount = 0
  private faultCount = 0

  constructor(private readonly options: ReadOptions) {
    this.format = options.format ?? 'text'
    this.decoder = new LineDecoder(
      (text, line) => this.readLine(text, line),
      options.encoding,
      (text, line) => this.readPart(text, line),
    )
    this.fit = options.tagset && tagFitter(options.tagset, (value, origin) => this.decide(value, origin))
  }

  /** Whether Windows-1252 was assumed. Any bytes are valid in that encoding, so the guess cannot be checked. */
  get encodingIsGuessed(): boolean {
    return this.decoder.guessed
  }

  get encoding(): string {
    return this.decoder.encoding
  }

  push(input: Uint8Array | string): Batch {
    return this.attempt(() => this.decoder.push(input))
  }

  end(): Batch {
    return this.attempt(() => {
      this.decoder.end()
      ;(this.reader ?? this.start()).end()
      if (this.sentenceCount || this.faultCount) return
      this.reject(1, 'the file is empty: it holds no sentences', 'el archivo está vacío: no contiene oraciones')
    })
  }

  private attempt(step: () => void): Batch {
    try {
      if (!this.stopped) step()
    } catch (error) {
      if (!(error instanceof InputError)) throw error
      this.stopped = true
      this.batch.faults.push(...error.faults.map((fault) => ({ ...fault, file: this.options.file })))
    }
    const { batch } = this
    this.batch = { sentences: [], lines: [], faults: [] }
    return batch
  }

  private readLine(text: string, line: number): void {
    if (this.reader) return this.reader.read(text, line)
    this.sample.push(text)
    this.sampleLength += text.length + 1
    if (this.sampleLength >= SAMPLE_LENGTH) this.start()
  }

  private readPart(text: string, line: number): boolean {
    if (!this.reader && this.formatOf([...this.sample, text]) !== 'text') return false
    const reader = this.reader ?? this.start([...this.sample, text])
    reader.readPart?.(text, line)
    return reader.readPart !== undefined
  }

  private formatOf(sample: readonly string[]): string {
    const { file, format } = this.options
    return (
      format ??
      detectFormat(
        sample.map((line) => line.slice(0, SAMPLE_LENGTH)),
        file,
      ).name
    )
  }

  private start(sample = this.sample): LineReader {
    const { column, roles, tagset, language, segmentation, segmenter, gold = true } = this.options
    const origin = gold ? 'imported' : 'file'
    this.format = this.formatOf(sample)
    const reader = formatThatCan('read', this.format).read({
      formatIsStated: this.options.format !== undefined,
      sample,
      column,
      roles,
      tagset,
      language,
      segmentation,
      segmenter,
      origin,
      decide: (value) => this.decide(value, origin),
      accept: (draft, line, statuses = NO_STATUSES) => this.accept(draft, line, statuses, origin),
      reject: (line, en, es) => this.reject(line, en, es),
      remark: (en, es) => void (this.remarks.some((remark) => remark.en === en) || this.remarks.push({ en, es })),
      describe: (layout) => void (this.layout = { ...this.layout, ...layout }),
    })
    this.reader = reader
    this.sample.forEach((text, index) => reader.read(text, index + 1))
    return reader
  }

  private decide(value: string, origin: Decision['origin']): Decision {
    let decision = this.decisions.get(value)
    if (!decision) {
      if (this.decisions.size === MAX_INTERNED_VALUES) this.decisions.clear()
      this.decisions.set(value, (decision = { value, origin }))
    }
    return decision
  }

  private accept(
    draft: SentenceDraft,
    line: number,
    statuses: ReadonlyMap<LayerId, LayerStatus>,
    origin: Decision['origin'],
  ): void {
    if (draft.tokens.length > LIMITS.sentenceWords) return this.reject(line, ...TOO_MANY_WORDS)
    // Combining marks written as escapes or entities get past the decoder.
    if (draft.tokens.some(({ form }) => hasTooManyMarks(form)))
      return this.reject(line, TOO_MANY_MARKS.en, TOO_MANY_MARKS.es)
    let sentence: Sentence = { ...(this.fit?.(draft) ?? draft), id: String(++this.sentenceCount) }
    if (draft.chunks) sentence = withChunks(sentence, draft.chunks, origin)
    this.batch.lines.push(line)
    this.batch.sentences.push(origin === 'imported' ? approveImported(sentence, statuses) : omit(sentence, 'approved'))
  }

  private reject(line: number, en: string, es: string): void {
    this.batch.faults.push({ file: this.options.file, line, cause: { en, es } })
    if (++this.faultCount < LIMITS.faults) return
    throw new InputError({
      line,
      cause: {
        en: `reading stopped after ${LIMITS.faults} faults; check that the format is ${this.format}`,
        es: `la lectura se detuvo tras ${LIMITS.faults} errores; comprueba que el formato es ${this.format}`,
      },
    })
  }
}

/** Reads a whole file. Bad input never throws: `faults` lists all that is wrong with it. */
export function readCorpus(input: Uint8Array | string, options: ReadOptions): ReadResult {
  const reader = new CorpusReader(options)
  const batches: Batch[] =
    input.length > LIMITS.fileBytes
      ? [{ sentences: [], lines: [], faults: [{ file: options.file, cause: TOO_LARGE }] }]
      : [reader.push(input), reader.end()]
  return {
    sentences: batches.flatMap(({ sentences }) => sentences),
    lines: batches.flatMap(({ lines }) => lines),
    faults: batches.flatMap(({ faults }) => faults),
    format: reader.format,
    encoding: reader.encoding,
  }
}
