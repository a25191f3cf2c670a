import * as v from 'valibot'
import type { OptionDefinition } from '../../../ml/method'
import type { Options } from '../../../ml/options'
import { UNKNOWN_WORD_MODELS, type UnknownWordModel } from './lexical-model'

export const UNKNOWN_OPTION: OptionDefinition = {
  name: 'unknown',
  meaning: {
    en: 'What a new word is judged by: its ending and capitals, the tags of rare words, or only its ambiguity class',
    es: 'Cómo se juzga una palabra nueva: por su terminación y mayúsculas, por las palabras raras o solo por su clase de ambigüedad',
  },
  default: 'endings',
  choices: UNKNOWN_WORD_MODELS,
}

export function unknownWordModel(options: Options): UnknownWordModel {
  return v.parse(v.picklist(UNKNOWN_WORD_MODELS), options.unknown)
}

/** A model keeps its options, since loading is given nothing but the model's own data. */
export const SavedOptions = v.record(v.string(), v.union([v.string(), v.number(), v.boolean()]))
