// Runs the rules that users write, so that no rule can hold up the page.
import '../lib/workers/transfer-errors'
import { expose } from 'comlink'
import type { Setup } from '../../core/corpus/project'
import { isApproved, type Sentence, tagsOf, wordsOf } from '../../core/corpus/sentence'
import type { Tagset } from '../../core/corpus/tagset'
import type { TreeNode } from '../../core/corpus/tree'
import type { LabelledSpan } from '../../core/corpus/values'
import { chunkPinsOf } from '../../core/ml/pins'
import { type Disambiguation, Disambiguator } from '../../core/tasks/disambiguation/disambiguator'
import type { Reading } from '../../core/tasks/morphology/analyser'
import { Cascade } from '../../core/tasks/spans/grammar/cascade'
import { alphabetOf } from '../../core/tasks/spans/grammar/chunker'
import { compileGrammar } from '../../core/tasks/spans/grammar/compile'
import { Matcher } from '../../core/tasks/spans/rules/matcher'
import { readRules } from '../../core/tasks/spans/rules/text'

export interface ChunkGrammar {
  readonly text: string
  readonly tagset: Tagset
}

export interface GrammarOutput {
  readonly chunks: LabelledSpan[]
  readonly forest: TreeNode[]
}

/** Compiles again only when the rules have changed. */
function memoizeLast<Source, Compiled>(compile: (source: Source) => Compiled): (source: Source) => Compiled {
  let last: { key: string; compiled: Compiled } | undefined
  return (source) => {
    const key = JSON.stringify(source)
    if (last?.key !== key) last = { key, compiled: compile(source) }
    return last.compiled
  }
}

const disambiguatorOf = memoizeLast((setup: Setup) => new Disambiguator(setup))
const cascadeOf = memoizeLast(({ text, tagset }: ChunkGrammar) => new Cascade(compileGrammar(text, alphabetOf(tagset))))
const matcherOf = memoizeLast((text: string) => new Matcher(readRules(text).rules))

const api = {
  disambiguate(setup: Setup, sentence: Sentence, readings: readonly (readonly Reading[])[]): Disambiguation {
    const disambiguator = disambiguatorOf(setup)
    // An approved sentence has no ambiguity left, so the rules are run on its words without their tags.
    return isApproved(sentence, 'tags')
      ? disambiguator.run(wordsOf(sentence), readings)
      : disambiguator.runOn(sentence, readings)
  },

  applyGrammar(grammar: ChunkGrammar, sentences: readonly Sentence[], { keepsPins = false } = {}): GrammarOutput[] {
    const cascade = cascadeOf(grammar)
    return sentences.map((sentence) => {
      const input = [wordsOf(sentence), tagsOf(sentence), keepsPins ? chunkPinsOf(sentence) : undefined] as const
      return { chunks: cascade.chunks(...input), forest: cascade.forest(...input) }
    })
  },

  chunksByGrammar(
    grammar: ChunkGrammar,
    sentences: readonly (readonly [words: string[], tags: string[]])[],
  ): LabelledSpan[][] {
    const cascade = cascadeOf(grammar)
    return sentences.map(([words, tags]) => cascade.chunks(words, tags))
  },

  chunksByRules(text: string, sentences: readonly (readonly [words: string[], tags: string[]])[]): LabelledSpan[][] {
    const matcher = matcherOf(text)
    return sentences.map(([words, tags]) => matcher.match(words, tags))
  },
}

export type RulesApi = typeof api
expose(api)
