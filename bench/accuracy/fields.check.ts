// Glosses, which were tuned on the first half of the Bambara treebank.
import { getOrInsert, ranked, tally } from '../../core/base/maps'
import { percent } from '../../core/base/percent'
import { kindOf } from '../../core/corpus/layers/kinds'
import type { LayerDefinition, LayerId } from '../../core/corpus/layers/layer'
import { fieldValues } from '../../core/corpus/layers/word-field'
import type { Setup } from '../../core/corpus/project'
import type { Sentence, Token } from '../../core/corpus/sentence'
import { UPOS } from '../../core/corpus/tagsets'
import { liftLayers } from '../../core/io/layers'
import { Learner } from '../../core/pipeline/learner'
import { type Check, corpus, type Figure } from './check'

const GLOSS: LayerDefinition = { id: 'word:Gloss', values: 'text' }

const setupWith = (...layers: LayerDefinition[]): Setup => ({ language: 'und', tagset: UPOS, layers })

/** A sentence with no value in the field is gold too. */
function goldIn(file: string, layer: LayerDefinition): Sentence[] {
  return corpus(file).map((read) => ({
    ...liftLayers(read, [{ id: 'tags' }, layer]),
    approved: { tags: 'imported', [layer.id]: 'imported' } as const,
  }))
}

function without(sentence: Sentence, ...ids: LayerId[]): Sentence {
  return { ...ids.reduce((one, id) => kindOf(id).blank(one, id), sentence), approved: {} }
}

/** The most frequent earlier gloss of the word with its tag, or failing that of the word. Case is ignored. */
class MostFrequentGloss {
  private readonly counts = new Map<string, Map<string, number>>()

  suggest({ tokens }: Sentence): string[] {
    return tokens.map((token) => {
      const [counts] = this.keysOf(token).flatMap((key) => this.counts.get(key) ?? [])
      return counts ? ranked(counts)[0][0] : ''
    })
  }

  learn({ tokens }: Sentence, glosses: readonly string[]): void {
    tokens.forEach((token, word) => {
      for (const key of this.keysOf(token))
        tally(
          getOrInsert(this.counts, key, () => new Map<string, number>()),
          glosses[word],
        )
    })
  }

  private keysOf({ form, tag }: Token): string[] {
    return [...(tag ? [`${form.toLowerCase()}\t${tag.value}`] : []), form.toLowerCase()]
  }
}

/** Each sentence is glossed from nothing but the sentences before it, and then learned. */
function glossing(hasTags: boolean, atLeast: readonly number[]): Figure[] {
  const sentences = goldIn('bambara/test.conllu', GLOSS)
  const setup = hasTags ? setupWith({ id: 'tags' }, GLOSS) : setupWith(GLOSS)
  const learner = new Learner(setup, undefined, [], [GLOSS.id])
  const baseline = new MostFrequentGloss()
  const middle = Math.floor(sentences.length / 2)
  return [sentences.slice(0, middle), sentences.slice(middle)].flatMap((half, index) => {
    let [words, right, baselineRight] = [0, 0, 0]
    for (const sentence of half) {
      const gold = fieldValues(sentence, GLOSS.id)
      const given = hasTags ? without(sentence, GLOSS.id) : without(sentence, GLOSS.id, 'tags')
      const countRight = (values: string[]): number => values.filter((value, word) => value === gold[word]).length
      words += gold.length
      right += countRight(fieldValues(learner.annotate(given), GLOSS.id))
      baselineRight += countRight(baseline.suggest(given))
      learner.learn(sentence)
      baseline.learn(given, gold)
    }
    const name = `${hasTags ? 'with' : 'without'} tags, half ${index + 1}`
    return [
      { name: `${name}: glosses`, value: percent(right, words), atLeast: atLeast[index] },
      { name: `${name}: lead over the most frequent gloss`, value: percent(right - baselineRight, words), atLeast: 2 },
    ]
  })
}

export const CHECKS: readonly Check[] = [
  { name: 'Bambara glosses', measure: () => [...glossing(false, [82, 87.2]), ...glossing(true, [84.8, 89.6])] },
]
