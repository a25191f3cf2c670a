import { percent } from '../../core/base/percent'
import { Random } from '../../core/base/random'
import type { Sentence } from '../../core/corpus/sentence'
import { inferTagset } from '../../core/corpus/tagsets'
import { findSuspects } from '../../core/review/proofread'
import { type Check, corpus, type Figure } from './check'

/** Gives 1% of the words another tag that the same word has elsewhere, and names their places. */
function plantErrors(clean: readonly Sentence[], words: number): { sentences: Sentence[]; planted: Set<string> } {
  const random = new Random(1)
  const tagsByWord = new Map<string, Set<string>>()
  for (const { form, tag } of clean.flatMap(({ tokens }) => tokens))
    tagsByWord.set(form, (tagsByWord.get(form) ?? new Set<string>()).add(tag?.value ?? ''))
  const ambiguous = clean.flatMap(({ tokens }, sentence) =>
    tokens.flatMap(({ form }, word) => ((tagsByWord.get(form)?.size ?? 0) > 1 ? `${sentence} ${word}` : [])),
  )
  const planted = new Set(random.shuffled(ambiguous).slice(0, Math.round(words / 100)))
  const sentences = clean.map((sentence, index) => ({
    ...sentence,
    tokens: sentence.tokens.map((token, word) => {
      if (!planted.has(`${index} ${word}`)) return token
      const others = [...(tagsByWord.get(token.form) ?? [])].filter((tag) => tag !== token.tag?.value)
      return { ...token, tag: { value: others[random.below(others.length)], origin: 'person' as const } }
    }),
  }))
  return { sentences, planted }
}

function plantedErrorsFound(name: string): Figure[] {
  const clean = corpus(name)
  const words = clean.reduce((sum, { tokens }) => sum + tokens.length, 0)
  const { sentences, planted } = plantErrors(clean, words)
  const top = findSuspects({ language: 'und', tagset: inferTagset(clean) }, sentences).slice(0, words / 50)
  const found = top.filter(({ sentence, start }) => planted.has(`${sentence} ${start}`)).length
  return [{ name: '% of planted errors in the top 2% of words', value: percent(found, planted.size), atLeast: 80 }]
}

export const CHECKS: readonly Check[] = [
  { name: 'suspects-ewt', measure: () => plantedErrorsFound('ewt/train.conllu') },
  { name: 'suspects-ancora', measure: () => plantedErrorsFound('ancora/train.conll') },
]
