// Several taggers combined, as Pla (2000) proposes in 8.2.1.
import * as v from 'valibot'
import { InputError } from '../../base/errors'
import { ranked, tally } from '../../base/maps'
import type { Setup } from '../../corpus/project'
import type { Sentence } from '../../corpus/sentence'
import type { Method, ModelData, NumberArray, OptionDefinition } from '../../ml/method'
import { checkOptions, type Options } from '../../ml/options'
import type { Tagger, Tagging, TagPins } from './tagger'

const RULES = ['probabilities', 'majority'] as const

const Saved = v.object({
  rule: v.picklist(RULES),
  members: v.pipe(v.array(v.object({ method: v.string(), json: v.optional(v.unknown()) })), v.minLength(1)),
})

interface Member {
  readonly method: string
  readonly tagger: Tagger
}

class VotingTagger implements Tagger {
  constructor(
    readonly members: readonly Member[],
    private readonly rule: (typeof RULES)[number],
  ) {}

  tag(words: readonly string[], pins?: TagPins): string[] {
    return this.analyse(words, pins).tags
  }

  /** The probabilities are the members' mean. Under the majority rule they also settle ties. */
  analyse(words: readonly string[], pins?: TagPins): Tagging {
    const taggings = this.members.map(({ tagger }) => tagger.analyse(words, pins))
    const means = words.map((_, index) => {
      const mean = new Map<string, number>()
      for (const { candidates } of taggings)
        for (const { tag, probability } of candidates[index]) tally(mean, tag, probability / taggings.length)
      return mean
    })
    const tags = means.map((mean, index) => {
      const pin = pins?.[index]
      if (typeof pin === 'string') return pin
      const votes = new Map(mean)
      if (this.rule === 'majority') for (const tagging of taggings) tally(votes, tagging.tags[index])
      return ranked(votes)[0]?.[0] ?? taggings[0].tags[index]
    })
    return { tags, candidates: means.map((mean) => ranked(mean).map(([tag, probability]) => ({ tag, probability }))) }
  }

  learn(sentence: Sentence, earlier: readonly Sentence[]): void {
    for (const { tagger } of this.members) tagger.learn?.(sentence, earlier)
  }

  setProjectSentences(sentences: readonly Sentence[]): void {
    for (const { tagger } of this.members) tagger.setProjectSentences?.(sentences)
  }

  setResources(setup: Setup): void {
    for (const { tagger } of this.members) tagger.setResources?.(setup)
  }

  save(): ModelData {
    const arrays: Record<string, NumberArray> = {}
    const members = this.members.map(({ method, tagger }, index) => {
      const data = tagger.save()
      for (const [name, array] of Object.entries(data.arrays ?? {})) arrays[`${index}.${name}`] = array
      return { method, json: data.json }
    })
    return { json: { rule: this.rule, members }, arrays }
  }
}

const OPTIONS: readonly OptionDefinition[] = [
  {
    name: 'members',
    meaning: {
      en: 'The taggers that vote, joined by +, each with its own options',
      es: 'Los etiquetadores que votan, unidos con +, cada uno con sus opciones',
    },
    default: 'crf + hmm order=3 + hmm specialize=closed',
  },
  {
    name: 'rule',
    meaning: {
      en: 'Whether to add up the members’ probabilities or count their best tags',
      es: 'Si se suman las probabilidades de los miembros o se cuentan sus mejores etiquetas',
    },
    default: 'probabilities',
    choices: RULES,
  },
]

/** The method that combines any of the given ones. */
export function voteAmong(methods: readonly Method<Tagger>[]): Method<Tagger> {
  function find(name: string): Method<Tagger> {
    const method = methods.find((other) => other.name === name)
    if (method) return method
    const valid = methods.map((other) => other.name).join(', ')
    const en = `“${name}” cannot vote; join any of ${valid} with +, as in: crf + hmm order=3`
    const es = `«${name}» no puede votar; une con + cualquiera de ${valid}, como en: crf + hmm order=3`
    throw new InputError({ cause: { en, es } })
  }

  function readMember(text: string): { method: Method<Tagger>; options: Options } {
    const [name, ...settings] = text.trim().split(/\s+/)
    const method = find(name)
    const given = settings.map((setting) => [setting.split('=')[0], setting.split('=').slice(1).join('=')])
    return { method, options: checkOptions(method, Object.fromEntries(given)) }
  }

  return {
    task: 'tag',
    name: 'vote',
    title: { en: 'Vote of several taggers', es: 'Votación de varios etiquetadores' },
    description: {
      en: 'Trains several taggers and combines their answers, so that one’s slip is outvoted by the others.',
      es: 'Entrena varios etiquetadores y combina sus respuestas, de modo que los demás corrigen el fallo de uno.',
    },
    options: OPTIONS,
    train({ starter, progress, ...training }) {
      const wanted = String(training.options.members).split('+').map(readMember)
      const members = wanted.map(({ method, options }, index): Member => {
        const old = starter instanceof VotingTagger ? starter.members[index] : undefined
        const tagger = method.train({
          ...training,
          options,
          starter: old?.method === method.name ? old.tagger : undefined,
          progress: (fraction) => progress((index + fraction) / wanted.length),
        })
        return { method: method.name, tagger }
      })
      return new VotingTagger(members, v.parse(Saved.entries.rule, training.options.rule))
    },
    load({ json, arrays = {} }) {
      const saved = v.parse(Saved, json)
      const members = saved.members.map(({ method, json }, index): Member => {
        const prefix = `${index}.`
        const own = Object.entries(arrays).flatMap(([name, array]) =>
          name.startsWith(prefix) ? [[name.slice(prefix.length), array]] : [],
        )
        return { method, tagger: find(method).load({ json, arrays: Object.fromEntries(own) }) }
      })
      return new VotingTagger(members, saved.rule)
    },
  }
}
