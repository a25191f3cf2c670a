import { percent } from '../../core/base/percent'
import { Random } from '../../core/base/random'
import { countWords } from '../../core/corpus/gold'
import { arcOf, mapArcs } from '../../core/corpus/layers/dependency'
import type { LayerDefinition } from '../../core/corpus/layers/layer'
import type { Sentence } from '../../core/corpus/sentence'
import { inferTagset } from '../../core/corpus/tagsets'
import { liftCorpus } from '../../core/io/layers'
import { keepsOtherArcs } from '../../core/review/arc-errors'
import { findSuspects } from '../../core/review/proofread'
import { isSameArc } from '../../core/tasks/dependency/parser'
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

/** Gives 1% of the words a wrong head near the right one, or the relation of another word with the same tag. */
function plantedArcsFound(): Figure[] {
  const layers: LayerDefinition[] = [{ id: 'tags' }, { id: 'dependencies' }]
  const sentences = liftCorpus(corpus('ewt/dev.conllu').slice(0, 300), layers)
  const [random, words, planted] = [new Random(1), countWords(sentences), new Set<string>()]
  const places = sentences.flatMap(({ tokens }, sentence) => tokens.map((token, word) => ({ token, sentence, word })))
  for (const { token, sentence, word } of random.shuffled(places)) {
    const arc = arcOf(token)
    const peers = places.filter((other) => other.token.tag?.value === token.tag?.value)
    const relation = arcOf(peers[random.below(peers.length)].token)?.relation
    if (!arc?.head || !relation || relation === 'root') continue
    const wrong = planted.size % 2 ? { ...arc, relation } : { ...arc, head: arc.head + random.below(5) - 2 }
    if (isSameArc(arc, wrong) || !keepsOtherArcs(sentences[sentence], word, wrong)) continue
    sentences[sentence] = mapArcs(sentences[sentence], (old, at) => (at === word ? wrong : old))
    if (planted.add(`${sentence} ${word}`).size >= words / 100) break
  }
  const setup = { language: 'en', tagset: inferTagset(sentences), layers }
  const top = findSuspects(setup, sentences, { layers: ['dependencies'] }).slice(0, words / 20)
  const found = top.filter(({ sentence, start }) => planted.has(`${sentence} ${start}`)).length
  return [{ name: '% of planted arcs in the top 5% of words', value: percent(found, planted.size), atLeast: 70 }]
}

export const CHECKS: readonly Check[] = [
  { name: 'suspects-ewt', measure: () => plantedErrorsFound('ewt/train.conllu') },
  { name: 'suspects-arcs', measure: plantedArcsFound },
  { name: 'suspects-ancora', measure: () => plantedErrorsFound('ancora/train.conll') },
]
