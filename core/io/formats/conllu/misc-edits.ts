// A word's MISC as text that a person edits. Items that a layer holds, or that Glosa writes itself, are left out.
import { type Refusal, refuse } from '../../../base/errors'
import { isBuiltIn, kindNameOf, type LayerDefinition } from '../../../corpus/layers/layer'
import { checkWord, withToken } from '../../../corpus/revise'
import type { Sentence } from '../../../corpus/sentence'
import { withColumn } from '../../raw-columns'
import { withSpacing } from './attributes'
import { isReservedKey, miscKeyOf, withoutEmptyPlaces } from './misc-fields'

const NO_SPACE = 'SpaceAfter=No'

const keyOf = (item: string): string => item.split('=', 1)[0]
const itemsOf = (misc: string): string[] => misc.split('|').filter(Boolean)

const isInMultiword = ({ multiwords }: Sentence, word: number): boolean =>
  !!multiwords?.some(({ start, end }) => start <= word && word < end)

function isEditable(item: string, layers: readonly LayerDefinition[]): boolean {
  const key = keyOf(item)
  const isLayer = layers.some(({ id }) => !isBuiltIn(id) && kindNameOf(id) !== 'sentence' && miscKeyOf(id) === key)
  return item === NO_SPACE || (!isReservedKey(key) && !isLayer && withoutEmptyPlaces(item) === item)
}

function storedItems(sentence: Sentence, word: number): string[] {
  const { columns, after } = sentence.tokens[word]
  return itemsOf(withSpacing(columns?.misc ?? '', isInMultiword(sentence, word) ? ' ' : after))
}

export function miscTextOf(sentence: Sentence, word: number, layers: readonly LayerDefinition[]): string {
  return storedItems(sentence, word)
    .filter((item) => isEditable(item, layers))
    .join('|')
}

function checkItem(item: string, others: readonly string[], layers: readonly LayerDefinition[]): Refusal | undefined {
  const key = keyOf(item)
  if (!/^[^\s=]+(?:=[^\t\r\n]+)?$/.test(item))
    return refuse(
      `Write “${item}” as Name=Value, with no space in the name.`,
      `Escribe «${item}» como Nombre=Valor, sin espacios en el nombre.`,
    )
  if (others.some((other) => keyOf(other) === key)) return refuse(`${key} is given twice.`, `${key} aparece dos veces.`)
  if (isEditable(item, layers)) return
  if (key === 'SpaceAfter') return refuse('The only value of SpaceAfter is No.', 'El único valor de SpaceAfter es No.')
  return isReservedKey(key)
    ? refuse(`Glosa writes ${key} itself.`, `Glosa escribe ${key} por su cuenta.`)
    : refuse(`${key} is a layer. Edit it in its own line.`, `${key} es una capa. Edítala en su propia línea.`)
}

/** `SpaceAfter=No` sets the word's spacing. The items that are left out keep their places. */
export function setMisc(
  sentence: Sentence,
  word: number,
  layers: readonly LayerDefinition[],
  typed: string,
): Sentence | Refusal {
  const items = typed.trim() === '_' ? [] : typed.split('|').flatMap((item) => item.trim() || [])
  const refusal =
    checkWord(sentence, word) ?? items.map((item, at) => checkItem(item, items.slice(0, at), layers)).find(Boolean)
  if (refusal) return refusal
  if (items.join('|') === miscTextOf(sentence, word, layers)) return sentence
  const [token, isGlued, isInside] = [sentence.tokens[word], items.includes(NO_SPACE), isInMultiword(sentence, word)]
  if (isGlued && isInside)
    return refuse(
      'A word inside a multiword token has no spacing of its own.',
      'Una palabra de una contracción no tiene espaciado propio.',
    )
  storedItems(sentence, word).forEach((item, at) => isEditable(item, layers) || items.splice(at, 0, item))
  const after = isInside ? token.after : isGlued ? '' : token.after || ' '
  return withToken(sentence, word, { ...withColumn(token, 'misc', items.join('|') || undefined), after })
}
