// What each part of each starter learns from. Only the training parts of the open corpora may appear here.
import { deriveChunks } from '../../core/corpus/derive-chunks'
import { withChunks } from '../../core/corpus/layers/spans'
import type { MethodChoice } from '../../core/corpus/project'
import type { Sentence } from '../../core/corpus/sentence'
import { wrapperOf } from '../../core/corpus/tree'
import type { TagColumn } from '../../core/io/formats/format'
import type { ComponentName } from '../../core/pipeline/components'
import { withShortTags } from '../../core/tasks/morphology/short-tags'
import { corpus } from './corpora'

export interface Recipe {
  readonly starter: string
  readonly task: ComponentName
  readonly choice: MethodChoice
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
]
