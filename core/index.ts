// The public library. Its exports must stay compatible, so they use plain records and hide the workbench's own types.
import { InputError } from './base/errors'
import { layersIn } from './corpus/layers/kinds'
import { sentenceField } from './corpus/layers/sentence-field'
import type { SegmentationChoices, SplitText } from './corpus/segmentation'
import type { Sentence as Annotated } from './corpus/sentence'
import { readCorpus as read } from './io/formats/read'
import { writeCorpus as write } from './io/formats/write'
import { detectLayers, liftCorpus } from './io/layers'
import { segmentationOf } from './io/tokenising/settings'
import { evaluate as score } from './metrics/evaluate'
import type { PrecisionRecall } from './metrics/spans'
import { joinModels, loadModel as load, type Model as Parts, saveModel } from './pipeline/model'
import { predictorFor } from './pipeline/predictor'
import { checkTrainingConfig, setupFor, trainingExamplesFor, trainModel } from './pipeline/train-model'

export { InputError }

/** A line of the `jsonl` format. */
export interface Sentence {
  words: string[]
  tags?: string[]
  lemmas?: string[]
  /** The full positional tags, where `tags` holds their short forms. */
  fullTags?: string[]
  /** Words are counted from 0, and the end is excluded. */
  chunks?: [label: string, start: number, end: number][]
  /** In Penn brackets. */
  tree?: string
  /** As in CoNLL-U's FEATS, with `_` for a word that has none. */
  features?: string[]
  /** 0 is the root, and words count from 1. */
  heads?: number[]
  relations?: string[]
  /** Other values of each word, by the field's name, such as `Gloss`. */
  wordFields?: Record<string, (string | null)[]>
  /** Other spans, by the layer's name, such as `NER`. They are counted as chunks are, and may nest. */
  spanLayers?: Record<string, [label: string, start: number, end: number][]>
  /** Text for the whole sentence, by the field's name, such as `text_en`. */
  sentenceFields?: Record<string, string>
  /** The layers that were accepted with nobody reading them. `evaluate` leaves them out of the gold. */
  unseen?: ('tags' | 'chunks' | 'tree')[]
}

/** All but `file` are detected by default. */
export interface ReadOptions {
  /** The name to show in errors. */
  file?: string
  format?: string
  encoding?: string
  /** The CoNLL-U column that holds the tags. */
  column?: 'upos' | 'xpos'
  /** How plain text is split: a language's code, or `whitespace` for spaces and line ends alone. */
  language?: string
  /** Whether keys of MISC, named columns, entity columns and comments are read as layers. By default they are not. */
  allLayers?: boolean
}

export interface TrainOptions {
  task: 'tag' | 'chunk' | 'parse' | 'dependency' | 'spans'
  /** `glosa train --help` lists the methods and their options. */
  method?: string
  options?: Record<string, string | number | boolean>
  language?: string
}

export interface Model {
  readonly language: string
  /** Splits plain text or takes sentences, and fills in their missing layers: `layers`, or else all that the model offers. */
  annotate(
    input: string | readonly Sentence[],
    /** `tags`, `features`, `dependencies`, `chunks`, `tree`, or the name of one of the model's own layers. */
    options?: { layers?: readonly string[] },
  ): Sentence[]
  /** The bytes of a model file. */
  save(): Uint8Array
}

/** Percentages. A score is absent unless both corpora have what it measures. */
export interface Scores {
  tags?: number
  lemmas?: number
  chunks?: { precision: number; recall: number; f1: number }
  brackets?: { precision: number; recall: number; f1: number }
  /** Unlabelled and labelled attachment scores, as in the CoNLL 2018 shared task. */
  dependencies?: { uas: number; las: number }
  /** How many gold sentences were left out of each layer's score, as accepted unseen. */
  unseen?: { tags?: number; chunks?: number; tree?: number }
}

function readWhole(
  input: string | Uint8Array,
  { file = '<input>', format, encoding, column, language, allLayers }: ReadOptions,
  splitting: { segmenter?: SplitText; segmentation?: SegmentationChoices } = {},
): Annotated[] {
  const { sentences, faults } = read(input, { file, format, encoding, column, language, ...splitting })
  if (faults.length > 0) throw new InputError(faults)
  return allLayers ? liftCorpus(sentences, detectLayers(sentences)) : sentences
}

/** Writes every layer of the sentences, sentence fields included. */
function writeAll(sentences: readonly Annotated[], format: string, column?: ReadOptions['column']): string {
  const hasFields = sentences.some((sentence) => sentenceField.layersIn(sentence).length > 0)
  const layers = hasFields ? [...new Set(sentences.flatMap(layersIn))].map((id) => ({ id })) : undefined
  return write(sentences, format, { column, layers })
}

/** Validates the records by reading them as JSON Lines, so a line number in an error is a sentence number. */
function fromRecords(records: readonly Sentence[]): Annotated[] {
  const lines = records.map((record) => JSON.stringify(record))
  return lines.length > 0 ? readWhole(lines.join('\n'), { file: '<sentences>', format: 'jsonl' }) : []
}

function toRecords(sentences: readonly Annotated[], allLayers = true): Sentence[] {
  const lines = (allLayers ? writeAll : write)(sentences, 'jsonl').split('\n').filter(Boolean)
  return lines.map((line) => JSON.parse(line) as Sentence)
}

function modelOf(model: Parts): Model {
  const { language } = model
  const segmenter = model.parts.segment?.trained.splitter()
  const split = (text: string): Annotated[] =>
    text.trim() ? readWhole(text, { format: 'text', language }, { segmenter, segmentation: segmentationOf(model) }) : []
  return {
    language,
    annotate: (input, { layers } = {}) =>
      toRecords((typeof input === 'string' ? split(input) : fromRecords(input)).map(predictorFor(model, { layers }))),
    save: () => saveModel(model),
  }
}

/** Throws an `InputError` that lists every fault. */
export function readCorpus(input: string | Uint8Array, options: ReadOptions = {}): Sentence[] {
  return toRecords(readWhole(input, options), options.allLayers ?? false)
}

export function writeCorpus(sentences: readonly Sentence[], format: string): string {
  return writeAll(fromRecords(sentences), format)
}

/** Converts between formats, keeping what a `Sentence` has no field for, such as contractions and spacing. */
export function convert(input: string | Uint8Array, format: string, options: ReadOptions = {}): string {
  const { column, allLayers } = options
  const sentences = readWhole(input, options)
  return allLayers ? writeAll(sentences, format, column) : write(sentences, format, { column })
}

/** Further files add their components to the first model, such as a starter's parser. */
export function loadModel(file: Uint8Array | ArrayBuffer, ...more: (Uint8Array | ArrayBuffer)[]): Model {
  const [first, ...others] = [file, ...more].map((bytes) => load(new Uint8Array(bytes), '<model>'))
  return modelOf(joinModels(first, ...others))
}

export function train(sentences: readonly Sentence[], { task, method, options = {}, language }: TrainOptions): Model {
  const recipe = checkTrainingConfig(task, method, options)
  const lessons = trainingExamplesFor(recipe, fromRecords(sentences))
  return modelOf(trainModel(task, setupFor(recipe, lessons, language), lessons))
}

/** Both corpora must have the same words in the same sentences. */
export function evaluate(gold: readonly Sentence[], predicted: readonly Sentence[]): Scores {
  const { tags, lemmas, chunks, brackets, attachment, unseen } = score(fromRecords(gold), fromRecords(predicted))
  const rates = ({ precision, recall, f1 }: PrecisionRecall): Scores['chunks'] => ({ precision, recall, f1 })
  return {
    ...(tags && { tags: tags.accuracy }),
    ...(lemmas && { lemmas: lemmas.accuracy }),
    ...(chunks && { chunks: rates(chunks) }),
    ...(brackets && { brackets: rates(brackets.all) }),
    ...(attachment && { dependencies: { uas: attachment.uas.accuracy, las: attachment.las.accuracy } }),
    ...(unseen && { unseen }),
  }
}
