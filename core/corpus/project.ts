import type { LayerDefinition } from './layers/layer'
import type { SegmentationChoices } from './segmentation'
import type { Tagset } from './tagset'

export type Task = 'tag' | 'chunk' | 'parse'
export type OptionValue = string | number | boolean

export interface MethodChoice {
  readonly method: string
  readonly options?: Readonly<Record<string, OptionValue>>
}

/** A lexicon, rule set or grammar, kept as the text that the user wrote. */
export interface Resource {
  /** The last version without mistakes, which is the one in use. */
  readonly text: string
  /** A newer version that has mistakes. */
  readonly draft?: string
}

/** Everything that decides how a project's models are built, besides its starter and its approved sentences. */
export interface Setup {
  /** A BCP 47 code, or `und`. */
  readonly language: string
  readonly tagset: Tagset
  /** In the order in which they are shown. Read them with `layersOf`. */
  readonly layers?: readonly LayerDefinition[]
  /** A task that is left out uses its default method. */
  readonly methods?: Readonly<Partial<Record<Task, MethodChoice>>>
  /** How plain text is split. Read it with `segmentationOf`. */
  readonly segmentation?: SegmentationChoices
  /** By kind of resource. */
  readonly resources?: Readonly<Record<string, Resource>>
}

export interface Project extends Setup {
  readonly id: string
  readonly name: string
  readonly createdAt: number
  /** The name of a shipped starter, or the key of a model file that is stored with the project. */
  readonly starter?: string
  /** Whose version of the sentences is open. Empty for the project's own, which is the one that trains and exports. */
  readonly annotator: string
  /** Plain JSON that a feature keeps with the project, under the feature's name. */
  readonly settings?: Readonly<Record<string, unknown>>
}
