import type { Bilingual } from '../../base/errors'
import type { LayerDefinition, LayerId } from '../../corpus/layers/layer'
import type { SegmentationChoices, SplitText } from '../../corpus/segmentation'
import type { Sentence } from '../../corpus/sentence'
import type { Tagset } from '../../corpus/tagset'
import type { Decision } from '../../corpus/values'
import type { ZipEntry } from '../zip'
import type { Role } from './columns/roles'
import type { Content } from './content'
import type { LayerStatus } from './status-comment'

export type TagColumn = 'upos' | 'xpos'

export type Writable<Value> = { -readonly [Key in keyof Value]: Value[Key] }

/** A sentence as a reader finds it, before it has an id and approvals. */
export type SentenceDraft = Writable<Omit<Sentence, 'id'>>

/** What a reader decided about a file's layout, for the user to see and change. */
export interface FileLayout {
  readonly column?: TagColumn
  /** How the running text is split, if the file has any. */
  readonly splitting?: {
    readonly language: string
    readonly choices: SegmentationChoices
    readonly isGuessed: boolean
    /** Whether a trained segmenter corrects the rules. */
    readonly isLearned: boolean
  }
  readonly table?: {
    readonly roles: readonly Role[]
    readonly header?: readonly string[]
    /** The first few rows, for a preview. */
    readonly rows: readonly (readonly string[])[]
  }
}

export interface ReadContext {
  /** Whether the user named the format, instead of leaving it to detection. */
  readonly formatIsStated: boolean
  /** The first lines of the file, for whatever must be known before reading. They are also read like the rest. */
  readonly sample: readonly string[]
  readonly column?: TagColumn
  readonly roles?: readonly Role[]
  readonly tagset?: Tagset
  readonly language?: string
  readonly segmentation?: SegmentationChoices
  readonly segmenter?: SplitText
  /** The origin of every value in the file. */
  readonly origin: 'imported' | 'file'
  /** Wraps a value with `origin`. Equal values share one object, to save memory. */
  decide(value: string): Decision
  /** Emits a valid sentence that starts on `line`, with the statuses that the file gives its layers. */
  accept(sentence: SentenceDraft, line: number, statuses?: ReadonlyMap<LayerId, LayerStatus>): void
  reject(line: number, en: string, es: string): void
  /** Adds a warning, such as that markup is left out. Repeats are dropped. */
  remark(en: string, es: string): void
  describe(layout: FileLayout): void
}

export interface LineReader {
  /** Lines come decoded, in NFC and without their ends. Joined with line feeds, they give the whole text. */
  read(text: string, line: number): void
  /** For a reader that can take a very long line in parts, each cut after a space. `read` gets the last part. */
  readPart?(text: string, line: number): void
  end(): void
}

export interface WriteOptions {
  /** The CoNLL-U column for tags that were not read from one. By default, UPOS for universal tags and else XPOS. */
  readonly column?: TagColumn
  /** Maps tags to UPOS. By default it is inferred from the tags. */
  readonly tagset?: Tagset
  /** Whether to say, where the format can, which layers are approved and which are only suggested. Unseen layers are always marked. */
  readonly markStatus?: boolean
  /** Whether a word's full positional tag, where it has one, is written as its tag. */
  readonly fullTags?: boolean
  /** Whether CoNLL-U's FEATS, where it is empty, is filled from the word's positional tag. */
  readonly featuresFromTags?: boolean
  /** The project's layers: no others are written. By default, all that the sentences have, but for sentence fields. */
  readonly layers?: readonly LayerDefinition[]
}

export interface SentenceWriter {
  write(sentence: Sentence): string
  end?(): string
  /** What the format could have kept, but found no column for, since the sample did not have it. */
  missed?(): readonly Content[]
}

export interface Format {
  readonly name: string
  readonly title: Bilingual
  /** Without the dot. The first is the one to save with. */
  readonly extensions: readonly string[]
  /** The base format, if this format is only another way to write it. */
  readonly variantOf?: string
  /** For a format that is a zip: the text to read, in pieces, or nothing if the zip is something else. */
  unpack?(entries: readonly ZipEntry[]): Iterable<string> | undefined
  /** Whether lines like these, even with faults, are in this format. `named` says that the extension suggests it. */
  recognises(filledLines: readonly string[], named: boolean): boolean
  read?(context: ReadContext): LineReader
  /** `sample` holds the first sentences, for choices that must be the same throughout the file. `whole`: no more follow. */
  write?(options: WriteOptions, sample: readonly Sentence[], whole: boolean): SentenceWriter
  /** What a file in this format keeps of the sentence. */
  keeps(sentence: Sentence): readonly Content[]
  /** Whether it keeps a layer that `Content` does not name. By default it keeps none. */
  keepsLayer?(id: LayerId): boolean
  /** What this format alone would lose of the sentence, if anything. */
  loses?(sentence: Sentence): Bilingual | undefined
}

/** Why a line is rejected. */
export type Cause = readonly [en: string, es: string]
