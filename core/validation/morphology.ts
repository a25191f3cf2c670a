// The form of UPOS and FEATS, and values that were chosen for another part of speech.
import { layerTitle } from '../corpus/layers/layer'
import { fieldOf } from '../corpus/layers/word-field'
import { FOLLOW_THE_TAG } from '../corpus/retag'
import type { Token } from '../corpus/sentence'
import { UNIVERSAL_TAGS } from './conventions'
import type { Report } from './problem'
import { featureOf, setOf, type Word } from './words'

const FEATURE = /^[A-Z][A-Za-z\d]*(?:\[[a-z\d]+\])?=[A-Z\d][A-Za-z\d]*(?:,[A-Z\d][A-Za-z\d]*)*$/
/** Nouns may be verbal nouns or participles, and other classes too take tense or mood, but none of these is finite. */
const NEVER_FINITE = setOf('NOUN PROPN DET NUM ADP CCONJ PUNCT')

const isSorted = (items: readonly string[]): boolean =>
  items.every((item, at) => at === 0 || items[at - 1].toLowerCase() <= item.toLowerCase())

export function checkFeatures(bundle: string, word: number, report: Report): void {
  const features = bundle ? bundle.split('|') : []
  const malformed = features.find((feature) => !FEATURE.test(feature))
  if (malformed !== undefined)
    return report(
      'feature-form',
      word,
      `“${malformed}” should be written Name=Value, each with a capital, as in Number=Sing.`,
      `«${malformed}» debe escribirse Rasgo=Valor, ambos con mayúscula, como en Number=Sing.`,
    )
  const names = features.map((feature) => feature.split('=')[0])
  const repeated = names.find((name, at) => names.indexOf(name) < at)
  if (repeated)
    report(
      'repeated-feature',
      word,
      `${repeated} is given twice. Join its values with a comma.`,
      `${repeated} aparece dos veces. Une sus valores con una coma.`,
    )
  else if (!isSorted(features) && !isSorted(names))
    report(
      'feature-order',
      word,
      'The features should be in alphabetical order.',
      'Los rasgos deben ir en orden alfabético.',
    )
  for (const feature of features) {
    const values = feature.split('=')[1].split(',')
    if (!isSorted(values) || new Set(values).size < values.length)
      report(
        'feature-values',
        word,
        `The values in ${feature} should be distinct and in alphabetical order.`,
        `Los valores de ${feature} deben ser distintos e ir en orden alfabético.`,
      )
  }
}

export function checkMorphology(word: Word, token: Token, report: Report): void {
  const { index, upos, feats } = word
  if (upos && !UNIVERSAL_TAGS.has(upos))
    report(
      'unknown-tag',
      index,
      `${upos} is not one of the 17 universal tags.`,
      `${upos} no es una de las 17 etiquetas universales.`,
    )
  checkFeatures(feats, index, report)
  for (const id of FOLLOW_THE_TAG) {
    const { setFor } = fieldOf(token, id) ?? {}
    if (!setFor) continue
    const { en, es } = layerTitle({ id })
    report(
      'set-for-another-tag',
      index,
      `${en}: set when the word was ${setFor}. Choose the value again, or another.`,
      `${es}: valor fijado cuando la palabra era ${setFor}. Vuelve a elegirlo, o elige otro.`,
    )
  }
  if (NEVER_FINITE.has(upos) && featureOf(word, 'VerbForm') === 'Fin' && !fieldOf(token, 'word:feats')?.setFor)
    report(
      'tag-and-features',
      index,
      `A word tagged ${upos} should not have the features of a finite verb.`,
      `Una palabra con la etiqueta ${upos} no debe llevar rasgos de verbo finito.`,
    )
}
