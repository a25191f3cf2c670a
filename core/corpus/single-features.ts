// Features one at a time: the changes that can be made to a word's bundle, likeliest first.
import { getOrInsert, tally } from '../base/maps'
import { withFeatures } from './field-values'
import type { LayerId } from './layers/layer'
import { fieldOf } from './layers/word-field'
import type { Sentence, Token } from './sentence'

/** UD's commonest features and values, which are offered before a project has used them. */
const UNIVERSAL_FEATURES = Object.entries({
  Abbr: 'Yes',
  Animacy: 'Anim Hum Inan Nhum',
  Aspect: 'Hab Imp Iter Perf Prog Prosp',
  Case: 'Nom Acc Gen Dat Abl Abs Erg Ins Loc Par Voc',
  Definite: 'Def Ind Com Cons Spec',
  Degree: 'Pos Cmp Sup Abs Equ',
  Evident: 'Fh Nfh',
  Foreign: 'Yes',
  Gender: 'Masc Fem Neut Com',
  Mood: 'Ind Sub Imp Cnd Jus Opt Pot',
  Number: 'Sing Plur Dual Coll Ptan',
  NumType: 'Card Ord Frac Mult',
  Person: '1 2 3 0',
  Polarity: 'Neg Pos',
  Polite: 'Form Infm',
  Poss: 'Yes',
  PronType: 'Prs Art Dem Ind Int Rel Neg Tot Rcp Emp Exc',
  Reflex: 'Yes',
  Tense: 'Pres Past Fut Imp Pqp',
  Typo: 'Yes',
  VerbForm: 'Fin Inf Part Ger Conv Sup Vnoun',
  Voice: 'Act Pass Mid Cau',
}).flatMap(([name, values]) => values.split(' ').map((value) => `${name}=${value}`))

export interface FeatureChange {
  /** `+Number=Plur` adds or changes a feature, and `-Number=Plur` removes it. */
  readonly name: string
  readonly probability?: number
}

interface Evidence {
  readonly bundle: string
  /** The model's bundles for the word. */
  readonly candidates: readonly { readonly tag: string; readonly probability: number }[]
  /** How often the word's part of speech has had each single feature. */
  readonly counts: ReadonlyMap<string, number>
}

const singlesOf = (bundle: string): string[] => (bundle ? bundle.split('|') : [])

export const isFeatureChange = (text: string): boolean => /^[+-]/.test(text)

export const partOfSpeechOf = (token: Token): string => (fieldOf(token, 'word:upos') ?? token.tag)?.value ?? ''

/** For each part of speech, how often it has each single feature. */
export function countFeatures(sentences: readonly Sentence[], id: LayerId): Map<string, Map<string, number>> {
  const byTag = new Map<string, Map<string, number>>()
  for (const { tokens } of sentences) {
    for (const token of tokens) {
      const counts = getOrInsert(byTag, partOfSpeechOf(token), () => new Map<string, number>())
      for (const single of singlesOf(fieldOf(token, id)?.value ?? '')) tally(counts, single)
    }
  }
  return byTag
}

/** `typed` is a sign, and then the start of a feature's name or value, or a whole new feature. */
export function featureChanges(typed: string, { bundle, candidates, counts }: Evidence): FeatureChange[] {
  const [sign, query] = [typed.charAt(0), typed.slice(1).trim()]
  const probabilities = new Map<string, number>()
  for (const { tag, probability } of candidates)
    for (const single of singlesOf(tag)) tally(probabilities, single, probability)
  const present = singlesOf(bundle)
  const known = new Set([...probabilities.keys(), ...counts.keys(), ...UNIVERSAL_FEATURES])
  const offered = sign === '-' ? present : [...known].filter((single) => !present.includes(single))
  const matches = (single: string): boolean =>
    [single, single.slice(single.indexOf('=') + 1)].some((text) => text.toLowerCase().startsWith(query.toLowerCase()))
  const probabilityOf = (single: string): number | undefined =>
    sign === '-' && candidates.length > 0 ? 1 - (probabilities.get(single) ?? 0) : probabilities.get(single)
  const ranked = offered
    .filter(matches)
    .sort((a, b) => (probabilityOf(b) ?? 0) - (probabilityOf(a) ?? 0) || (counts.get(b) ?? 0) - (counts.get(a) ?? 0))
  const isNew = sign === '+' && /^[^\s=|]+=[^\s=|]+$/.test(query) && !ranked.includes(query)
  return [...ranked, ...(isNew ? [query] : [])].map((single) => ({
    name: sign + single,
    probability: probabilityOf(single),
  }))
}

/** The changed bundle, in UD's order. */
export function withFeatureChange(bundle: string, change: string): string {
  const single = change.slice(1)
  if (change.startsWith('+')) return withFeatures(bundle, single) ?? bundle
  return singlesOf(bundle)
    .filter((other) => other !== single)
    .join('|')
}
