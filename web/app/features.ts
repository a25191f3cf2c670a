import annotate from '../features/annotate/feature'
import model from '../features/annotate/model/feature'
import navigator from '../features/annotate/navigator/feature'
import automata from '../features/lab/automata/feature'
import lab from '../features/lab/feature'
import grammars from '../features/lab/grammars/feature'
import languageModels from '../features/lab/language-models/feature'
import wordClasses from '../features/lab/word-classes/feature'
import constituency from '../features/layers/constituency/feature'
import parser from '../features/layers/constituency/parser/feature'
import dependency from '../features/layers/dependency/feature'
import layerEditors from '../features/layers/feature'
import backups from '../features/projects/backups/feature'
import exporting from '../features/projects/exporting/feature'
import importing from '../features/projects/importing/feature'
import largeChanges from '../features/projects/large-changes/feature'
import chunkGrammar from '../features/resources/chunk-grammar/feature'
import disambiguation from '../features/resources/disambiguation/feature'
import morphology from '../features/resources/morphology/feature'
import pipeline from '../features/resources/pipeline/feature'
import settings from '../features/resources/settings/feature'
import tagset from '../features/resources/tagset/feature'
import proofreading from '../features/review/proofreading/feature'
import queue from '../features/review/queue/feature'
import validation from '../features/review/validation/feature'
import search from '../features/search/feature'
import team from '../features/team/feature'
import notes from '../features/team/notes/feature'
import type { Plugin } from '../workspace/plugin'
import sharedScreens from './shared-screens'

/** Every feature's plug-in. Their services start in this order. */
export const PLUGINS: readonly Plugin[] = [
  annotate,
  layerEditors,
  automata,
  largeChanges,
  chunkGrammar,
  disambiguation,
  exporting,
  grammars,
  importing,
  backups,
  lab,
  languageModels,
  model,
  morphology,
  navigator,
  notes,
  parser,
  pipeline,
  proofreading,
  queue,
  search,
  settings,
  sharedScreens,
  tagset,
  team,
  constituency,
  dependency,
  validation,
  wordClasses,
]
