import type { Bilingual } from '../base/errors'
import type { LayerDefinition } from '../corpus/layers/layer'
import type { OptionValue, Setup, Task } from '../corpus/project'
import type { Sentence } from '../corpus/sentence'

export type NumberArray =
  Float64Array | Float32Array | Int32Array | Uint32Array | Int16Array | Uint16Array | Int8Array | Uint8Array

/** What a model file holds for one model: JSON and named arrays of numbers. Never code. */
export interface ModelData {
  readonly json: unknown
  readonly arrays?: Readonly<Record<string, NumberArray>>
}

/** The named array. Throws unless the array exists, with the given type and length. */
export function arrayOf<Kind extends NumberArray>(
  { arrays }: ModelData,
  name: string,
  type: new (length: number) => Kind,
  length?: number,
): Kind {
  const array = arrays?.[name]
  if (array instanceof type && array.length === (length ?? array.length)) return array
  throw Error(`bad array: ${name}`)
}

/** How much of a long job is done, from 0 to 1. A job is cancelled by ending its worker or process. */
export type Progress = (fraction: number) => void

export interface Trained {
  /** Learns one newly approved sentence, replaying a few `earlier` ones. A model without this method must be retrained. */
  learn?(sentence: Sentence, earlier: readonly Sentence[]): void
  /** Sets which of the sentences already learned belong to the open project, oldest first. */
  setProjectSentences?(sentences: readonly Sentence[]): void
  /** Adopts the setup's resources, which may differ from those used in training. */
  setResources?(setup: Setup): void
  save(): ModelData
}

export interface OptionDefinition {
  readonly name: string
  /** In plain words, for the workbench and for `--help`. */
  readonly meaning: Bilingual
  /** The default's type is the option's type. */
  readonly default: OptionValue
  readonly choices?: readonly string[]
  /** Whether a value outside `choices` is allowed too. */
  readonly open?: boolean
  readonly min?: number
  readonly max?: number
  readonly integer?: boolean
}

export interface Training<Model> {
  /** Each has the layers that the task needs. There may be none: the model then knows only the tagset. */
  readonly sentences: readonly Sentence[]
  /** Checked, with every default filled in. */
  readonly options: Readonly<Record<string, OptionValue>>
  readonly setup: Setup
  /** The layer to learn, where the task has a model for each layer. */
  readonly layer?: LayerDefinition
  /** A model of this same method to continue training, which may be changed in place. */
  readonly starter?: Model
  readonly progress: Progress
}

export interface Method<Model extends Trained> {
  readonly task: Task | 'field' | 'segment' | 'dependency'
  readonly name: string
  readonly title: Bilingual
  readonly description: Bilingual
  readonly options: readonly OptionDefinition[]
  /** Whether, with these options, training should also be given sentences that lack the task's layer. */
  learnsFromText?(options: Training<Model>['options']): boolean
  train(training: Training<Model>): Model
  /** Checks the data, which comes from a file, and throws if it is damaged. */
  load(data: ModelData): Model
}
