// Plants faults in a corpus, and measures how far up the navigator each of its surprisal orders brings them.
import { sumOf } from '../../core/base/maps'
import { percent } from '../../core/base/percent'
import { Random } from '../../core/base/random'
import type { Sentence, Token } from '../../core/corpus/sentence'
import { surprisalsOf } from '../../core/tasks/language-models/surprisal'
import { SUMMARIES } from '../../core/tasks/language-models/surprisal-measures'
import { type Check, corpus, type Figure } from './check'

interface Planting {
  readonly name: string
  readonly summary: keyof typeof SUMMARIES
  readonly atLeast: number
  /** The token at `word` has five letters or more, and is neither first nor last. */
  plant(tokens: readonly Token[], word: number): readonly Token[]
}

/** Of so many sentences, one gets each kind of fault. */
const PERIOD = 40

function measure(): Figure[] {
  const random = new Random(1)
  const foreign = corpus('ancora/test.conll')
  function swapLetters({ form, ...rest }: Token): Token {
    const at = 1 + random.below(form.length - 2)
    return { ...rest, form: form.slice(0, at) + form[at + 1] + form[at] + form.slice(at + 2) }
  }
  const plantings: Planting[] = [
    {
      name: 'two letters swapped',
      summary: 'peak',
      atLeast: 70,
      plant: (all, at) => all.with(at, swapLetters(all[at])),
    },
    {
      name: 'two words joined',
      summary: 'peak',
      atLeast: 80,
      plant: (all, at) => all.toSpliced(at, 2, { ...all[at], form: all[at].form + all[at + 1].form }),
    },
    { name: 'cut short', summary: 'ending', atLeast: 85, plant: (all, at) => all.slice(0, at) },
    { name: 'Spanish', summary: 'mean', atLeast: 95, plant: () => foreign[random.below(foreign.length)].tokens },
  ]
  const planted = new Map<number, Planting>()
  const sentences = corpus('gum/train.conllu').map((sentence, at): Sentence => {
    const { tokens } = sentence
    const words = [...tokens.keys()].slice(1, -1).filter((word) => /^\p{L}{5,}$/u.test(tokens[word].form))
    const planting = plantings.at(at % PERIOD)
    if (!planting || words.length === 0) return sentence
    planted.set(at, planting)
    return { ...sentence, tokens: planting.plant(tokens, words[random.below(words.length)]) }
  })
  const bits = surprisalsOf(sentences)
  return plantings.map((planting) => {
    const figures = bits.map(SUMMARIES[planting.summary])
    const sound = figures.filter((_, at) => !planted.has(at))
    const faulty = figures.filter((_, at) => planted.get(at) === planting)
    const above = sumOf(faulty.map((figure) => sound.filter((other) => other < figure).length))
    const name = `${planting.name}, % of untouched sentences below it`
    return { name, value: percent(above, faulty.length * sound.length), atLeast: planting.atLeast }
  })
}

export const CHECKS: readonly Check[] = [{ name: 'planted faults', measure }]
