// UD's features for a positional tag of EAGLES or PAROLE, found by the English names of its attributes and values.
import { withFeatures } from '../field-values'
import type { Tagset } from '../tagset'
import { attributesOf, tagCategoryOf } from './positional'

/** A key with a category's letter is for that category alone. UD leaves out common gender and invariable number. */
const FEATURES = new Map(
  Object.entries({
    'gender masculine': 'Gender=Masc',
    'gender feminine': 'Gender=Fem',
    'gender neuter': 'Gender=Neut',
    'number singular': 'Number=Sing',
    'number plural': 'Number=Plur',
    'person first person': 'Person=1',
    'person second person': 'Person=2',
    'person third person': 'Person=3',
    'mood indicative': 'Mood=Ind VerbForm=Fin',
    'mood subjunctive': 'Mood=Sub VerbForm=Fin',
    'mood imperative': 'Mood=Imp VerbForm=Fin',
    'mood conditional': 'Mood=Cnd VerbForm=Fin',
    'mood infinitive': 'VerbForm=Inf',
    'mood gerund': 'VerbForm=Ger',
    'mood participle': 'Tense=Past VerbForm=Part',
    'tense present': 'Tense=Pres',
    'tense imperfect': 'Tense=Imp',
    'tense future': 'Tense=Fut',
    'tense past': 'Tense=Past',
    'tense conditional': 'Mood=Cnd',
    'case nominative': 'Case=Nom',
    'case accusative': 'Case=Acc',
    'case dative': 'Case=Dat',
    'case oblique': 'Case=Acc PrepCase=Pre',
    'possessor one possessor': 'Number[psor]=Sing',
    'possessor several possessors': 'Number[psor]=Plur',
    'politeness polite': 'Polite=Form',
    'degree comparative': 'Degree=Cmp',
    'degree superlative': 'Degree=Sup',
    'function participle': 'VerbForm=Part',
    'type article': 'Definite=Def PronType=Art',
    'type definite': 'Definite=Def PronType=Art',
    'T type indefinite': 'Definite=Ind PronType=Art',
    'type indefinite': 'PronType=Ind',
    'type demonstrative': 'PronType=Dem',
    'type possessive': 'Poss=Yes PronType=Prs',
    'type personal': 'PronType=Prs',
    'type interrogative': 'PronType=Int',
    'type relative': 'PronType=Rel',
    'type exclamative': 'PronType=Exc',
    'type numeral': 'NumType=Card',
    'type cardinal': 'NumType=Card',
    'type ordinal': 'NumType=Ord',
    'type negative': 'Polarity=Neg',
  }),
)

/** Empty if the tag implies no feature. */
export function featuresOfFullTag(tagset: Tagset, fullTag: string): string {
  const category = tagCategoryOf(tagset, fullTag)?.code
  const features = attributesOf(tagset, fullTag).flatMap(({ attribute, value }) => {
    const key = `${attribute.name.en} ${value?.meaning.en}`
    return FEATURES.get(`${category} ${key}`) ?? FEATURES.get(key) ?? []
  })
  return withFeatures('', features.join(' ')) ?? ''
}
