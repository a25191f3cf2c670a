import type { Bilingual } from '../base/errors'
import type { LayerId } from './values'

export const COLOURS = ['blue', 'red', 'green', 'purple', 'brown', 'teal', 'grey'] as const
export type Colour = (typeof COLOURS)[number]

export interface LabelDefinition {
  readonly name: string
  readonly meaning?: Bilingual
  /** The key that applies it in the workbench. */
  readonly key?: string
  /** Without one, the workbench picks a colour from the word class. */
  readonly colour?: Colour
}

export interface TagDefinition extends LabelDefinition {
  /** The nearest universal tag. It fills CoNLL-U's UPOS column and picks the tag's colour. */
  readonly upos?: string
  /** Whether the class takes no new words, as with articles and prepositions. */
  readonly closed?: boolean
}

export interface AttributeValue {
  /** One character, in capitals. `0` is never listed: at any position it means "not specified". */
  readonly code: string
  readonly meaning: Bilingual
}

/** One position of a full tag, such as gender. */
export interface Attribute {
  readonly name: Bilingual
  readonly values: readonly AttributeValue[]
}

/** The full tags that start with one character, as in figure 7.1 of Pla (2000). */
export interface Category extends AttributeValue {
  /** How many characters of a full tag make its short form. */
  readonly shortLength: number
  /** From the second character on. */
  readonly attributes: readonly Attribute[]
}

/** For each name that models know, what it is called now. Empty text means that it was deleted. */
export type Renames = readonly (readonly [old: string, current: string])[]

export const LABEL_LISTS = ['tags', 'chunks', 'phrases', 'roles'] as const
export type LabelList = (typeof LABEL_LISTS)[number]

/** A list of the tagset, or a layer that holds its own labels. */
export type ListId = LabelList | LayerId

export function isTagsetList(list: ListId): list is LabelList {
  return (LABEL_LISTS as readonly string[]).includes(list)
}

/** Renames `from`, or merges it into `to` if that exists, or deletes it if `to` is empty. */
export interface Relabelling<List extends ListId = LabelList> {
  readonly list: List
  readonly from: string
  readonly to: string
}

/** With an empty `from`, the whole layer was removed. */
export interface PastRelabelling extends Relabelling<ListId> {
  readonly isMerge: boolean
  /** Worked out from `renamed`, for a tagset of release 0.1.0. */
  readonly isInferred?: boolean
}

export interface Tagset {
  readonly name: string
  /** The tags that taggers choose among. In a positional tagset they are the short forms. */
  readonly tags: readonly TagDefinition[]
  /** The structure of full tags. Read it with `categoriesOf`, which also serves tagsets that were stored without it. */
  readonly categories?: readonly Category[]
  /** The labels of chunks. */
  readonly chunks: readonly LabelDefinition[]
  /** The labels of phrases in a tree. */
  readonly phrases: readonly LabelDefinition[]
  /** Function tags and other roles that a phrase may carry. */
  readonly roles: readonly LabelDefinition[]
  /** The lists that take no new labels while annotating. Read it with `isClosed`. */
  readonly closedLists?: readonly LabelList[]
  /** A starter cannot be trained again under new names, so its answers are translated. */
  readonly renamed?: Readonly<Partial<Record<ListId, Renames>>>
  /** Oldest first, for sentences that were kept under earlier labels. Read it with `relabellingsOf`. */
  readonly relabellings?: readonly PastRelabelling[]
}
