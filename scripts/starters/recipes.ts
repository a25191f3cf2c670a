// What each part of each starter learns from. Only the training parts of the open corpora may appear here.
import { deriveChunks } from '../../core/corpus/derive-chunks'
import type { LayerDefinition } from '../../core/corpus/layers/layer'
import { withChunks } from '../../core/corpus/layers/spans'
import type { MethodChoice } from '../../core/corpus/project'
import type { Sentence } from '../../core/corpus/sentence'
import { wrapperOf } from '../../core/corpus/tree'
import type { TagColumn } from '../../core/io/formats/format'
import { liftCorpus } from '../../core/io/layers'
import type { ComponentName } from '../../core/pipeline/components'
import { withShortTags } from '../../core/tasks/morphology/short-tags'
import { corpus } from './corpora'

export interface Recipe {
  readonly starter: string
  readonly task: ComponentName
  readonly choice?: MethodChoice
  /** The layer to learn, where the task has a component for each layer. */
  readonly layer?: LayerDefinition
  /** The layers of the project that it is trained for, which decide what a word field reads. */
  readonly layers?: readonly LayerDefinition[]
  sentences(): Sentence[]
}

const english = (column: TagColumn): Sentence[] => [
  ...corpus('ewt/train.conllu', column),
  ...corpus('gum/train.conllu', column),
]

/** Something of each tree in a treebank, on the words and tags of a file that holds the same sentences. */
function aligned(
  treebank: string,
  tagged: readonly Sentence[],
  join: (sentence: Sentence, parsed: Sentence) => Sentence,
): Sentence[] {
  const trees = corpus(treebank)
  const sentences = tagged.flatMap((sentence, index) =>
    trees[index]?.tokens.length === sentence.tokens.length ? join(sentence, trees[index]) : [],
  )
  if (sentences.length < 0.99 * trees.length) throw new Error(`${treebank} does not line up with its tagged file`)
  return sentences
}

const chunked = (treebank: string, tagged: readonly Sentence[]): Sentence[] =>
  aligned(treebank, tagged, (sentence, parsed) => withChunks(sentence, deriveChunks(parsed), 'person'))

/** Without the ROOT around each, which would only be in a linguist's way. */
const gumTrees = (column: TagColumn): Sentence[] =>
  aligned('gum/train.mrg', corpus('gum/train.conllu', column), (sentence, { tree: { forest } = { forest: [] } }) => ({
    ...sentence,
    tree: { forest: wrapperOf(forest)?.children ?? forest },
  }))

const gumChunks = (column: TagColumn): Sentence[] => chunked('gum/train.mrg', corpus('gum/train.conllu', column))
const ancora = (): Sentence[] => corpus('ancora/train.conll')
const choice = { method: 'crf', options: { prune: 0.1, epochs: 8 } }
const englishTagger = {
  task: 'tag',
  choice: { method: 'crf', options: { prune: 0.15, epochs: 8, dropout: 0.35 } },
} as const
const lexicon = { task: 'morphology', choice: { method: 'lexicon' } } as const
const parser = (prune: number): Pick<Recipe, 'task' | 'choice'> => ({
  task: 'parse',
  choice: { method: 'crf', options: { prune, epochs: 4 } },
})

const XPOS: LayerDefinition = { id: 'word:xpos' }
const FEATURES: LayerDefinition = { id: 'word:feats', values: 'features' }

/** The word fields and the dependencies of a UD treebank. */
function udLayers(starter: string, treebank: string, fields: readonly LayerDefinition[]): Recipe[] {
  const own: LayerDefinition[] = [...fields, { id: 'dependencies' }]
  const layers: LayerDefinition[] = [{ id: 'tags' }, { id: 'lemmas', values: 'text' }, ...own]
  const sentences = (): Sentence[] => liftCorpus(corpus(`${treebank}/train.conllu`, 'upos'), layers)
  return own.map((layer) => ({
    starter,
    task: fields.includes(layer) ? 'field' : 'dependency',
    layer,
    layers,
    sentences,
  }))
}

/** These treebanks have no XPOS, or one that spells out the syntax. */
function udStarter(language: string): Recipe[] {
  const [starter, treebank] = [`${language}-upos`, `ud/${language}`]
  const sentences = (): Sentence[] => corpus(`${treebank}/train.conllu`, 'upos')
  const tasks = ['segment', 'tag', 'morphology'] as const
  return [...tasks.map((task) => ({ starter, task, sentences })), ...udLayers(starter, treebank, [FEATURES])]
}

export const RECIPES: readonly Recipe[] = [
  { starter: 'en', ...lexicon, sentences: () => english('xpos') },
  { starter: 'en-upos', ...lexicon, sentences: () => english('upos') },
  { starter: 'es', ...lexicon, sentences: () => corpus('ancora/train.tbf').map(withShortTags) },
  { starter: 'en', ...englishTagger, sentences: () => english('xpos') },
  { starter: 'en', task: 'chunk', choice, sentences: () => gumChunks('xpos') },
  { starter: 'en-upos', ...englishTagger, sentences: () => english('upos') },
  { starter: 'en-upos', task: 'chunk', choice, sentences: () => gumChunks('upos') },
  { starter: 'es', task: 'tag', choice, sentences: ancora },
  { starter: 'es', task: 'chunk', choice, sentences: () => chunked('ancora/train.tbf', ancora()) },
  { starter: 'en', ...parser(0.08), sentences: () => gumTrees('xpos') },
  { starter: 'en-upos', ...parser(0.08), sentences: () => gumTrees('upos') },
  { starter: 'es', ...parser(4.5 / 32), sentences: () => corpus('ancora/train.tbf').map(withShortTags) },
  ...udLayers('en-upos', 'ewt', [XPOS, FEATURES]),
  ...['es', 'fr', 'pt'].flatMap(udStarter),
]
