import { approvedWith, type LayerId } from './layers/layer'
import type { Tree } from './tree'
import type { Decision, LabelledSpan, Origin, Span } from './values'

/** Columns that came with a row and that no layer holds, by lower-case name (`feats`, `head`, `misc`…), as written. */
export type Columns = Readonly<Record<string, string>>

/** A remark on a word or a sentence. A flagged one means "come back to this". */
export interface Note {
  readonly text: string
  readonly flagged?: boolean
}

export interface Token {
  readonly form: string
  /** The original text, where it differs from the form: "sin embargo" for `sin_embargo`. */
  readonly surface?: string
  /** The white space that follows in the original text. Within a multiword, only the last word's counts. */
  readonly after: string
  readonly tag?: Decision
  /** The whole positional tag, where `tag` holds its short form. */
  readonly fullTag?: Decision
  readonly lemma?: Decision
  /** The other word fields. Read any field with `fieldOf`. */
  readonly fields?: Readonly<Partial<Record<LayerId, Decision>>>
  /** Who gave the head and relation in `columns`. Absent means imported. */
  readonly arcOrigin?: Origin
  /** Set when a file or a person has said that this word is in no chunk. */
  readonly outsideChunks?: Exclude<Origin, 'model'>
  readonly columns?: Columns
  readonly note?: Note
}

export interface Chunk extends LabelledSpan {
  readonly origin: Origin
}

export interface SpanLayer {
  readonly spans: readonly Chunk[]
  /** Runs of words that a file or a person has said are in no span. */
  readonly outside?: readonly (Span & { readonly origin: Exclude<Origin, 'model'> })[]
}

/** One written token that stands for several words: "del" for `de el`. */
export interface Multiword extends Span {
  readonly form: string
  readonly columns?: Columns
}

/** A CoNLL-U empty node. It follows the first `afterWords` words; several there are numbered in their order. */
export interface EmptyNode {
  readonly afterWords: number
  readonly columns: Columns
}

/** How a layer came to be approved: read by a person, imported as gold, or accepted unseen in bulk. */
export type Approval = 'read' | 'imported' | 'unseen'

export interface Sentence {
  readonly id: string
  readonly tokens: readonly Token[]
  /** The white space before the first word, at the start of a text. */
  readonly before?: string
  readonly multiwords?: readonly Multiword[]
  readonly emptyNodes?: readonly EmptyNode[]
  /** Comment lines as written, `#` included. Sentence fields are among them. */
  readonly comments?: readonly string[]
  /**
   * Set where a CoNLL-U file's `# text` disagrees with its rows: the words and spacing as they were read. Until the
   * words or their spacing are edited, the comment and the rows are both written back unchanged.
   */
  readonly wordsAsRead?: string
  /** Set once a person has split or merged its words, or the sentence itself. */
  readonly resegmented?: boolean
  /** The CoNLL-U column that the tags were read from, and go back to. */
  readonly tagColumn?: 'upos' | 'xpos'
  /** In order and never overlapping. Absent means not chunked yet; empty means chunked, with none found. */
  readonly chunks?: readonly Chunk[]
  /** The other span layers. Read any span layer with `spansOf`. */
  readonly spanLayers?: Readonly<Partial<Record<LayerId, SpanLayer>>>
  readonly tree?: Tree
  readonly approved?: Readonly<Partial<Record<LayerId, Approval>>>
  /** When a person approved the sentence in the workbench, and how many values they had corrected by then. */
  readonly effort?: {
    readonly approvedAt: number
    readonly corrections: number
    /** The corrections in each layer that was approved in the workbench. Release 0.1.0 kept only their sum. */
    readonly byLayer?: Readonly<Partial<Record<LayerId, number>>>
    /** Set if the model was suggesting nothing. */
    readonly unaided?: boolean
  }
  readonly note?: Note
  /** Proofreading suggestions that a person rejected. */
  readonly dismissed?: readonly string[]
  /** In the gold version: a fingerprint of the annotators' work that it was settled from. */
  readonly adjudicated?: number
  /** In a version that holds the work of a second copy: when this state was made. */
  readonly editedAt?: number
  /**
   * Set where merging chose a state that is not the sentence's latest: when that state was made. It applies only while
   * the sentence has this id and this many edits in the history.
   */
  readonly mergeStamp?: {
    readonly id: string
    readonly edits: number
    readonly editedAt: number
    /** The times of the earlier edits, made in other copies, that the state combines. */
    readonly combined?: readonly number[]
  }
  /** The name of the document that the sentence belongs to. */
  readonly document?: string
  /** Its place in a project: a fractional index, which sorts as a plain string. */
  readonly position?: string
}

export function wordsOf(sentence: Sentence): string[] {
  return sentence.tokens.map((token) => token.form)
}

/** Each word's tag, with an empty string where it has none. */
export function tagsOf(sentence: Sentence): string[] {
  return sentence.tokens.map((token) => token.tag?.value ?? '')
}

/** The sentence as it was written, without the white space around it. */
export function textOf({ tokens, multiwords }: Sentence): string {
  let text = ''
  for (let index = 0; index < tokens.length; index++) {
    const multiword = multiwords?.find(({ start }) => start === index)
    if (multiword) index = multiword.end - 1
    text += multiword?.form ?? tokens[index].surface ?? tokens[index].form
    if (index < tokens.length - 1) text += tokens[index].after
  }
  return text
}

export function isApproved(sentence: Sentence, layer: LayerId): boolean {
  return sentence.approved?.[approvedWith(layer)] !== undefined
}

/** Whether a model must leave this value of the layer alone. */
export function isPinned(sentence: Sentence, layer: LayerId, value: { readonly origin: Origin } | undefined): boolean {
  return value !== undefined && (value.origin !== 'model' || isApproved(sentence, layer))
}
