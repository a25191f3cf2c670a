// The words of a TEI `<w>` or `<pc>`, with the attributes of the class att.linguistic.
import type { LayerId } from '../../../corpus/layers/layer'
import { withField } from '../../../corpus/layers/word-field'
import type { Token } from '../../../corpus/sentence'
import type { ReadContext } from '../format'
import { childElements, cleanValue, type XmlElement } from './elements'

/** Elements whose content is not part of the running text. */
export const ASIDES = new Set(
  'note fw del desc figDesc gap incident kinesic vocal linkGrp spanGrp interpGrp fs standOff facsimile'.split(' '),
)
export const ALTERNATIVES = new Set(['choice', 'app'])
export const READ_ATTRIBUTES = new Set('pos lemma msd join norm xml:id xml:space n'.split(' '))

export const isWord = ({ name }: XmlElement): boolean => name === 'w' || name === 'pc'

const holdsWords = (element: XmlElement): boolean => isWord(element) || childElements(element).some(holdsWords)

/** The editor's reading, unless only another has words. */
export function chosenReading(element: XmlElement): XmlElement | undefined {
  const all = childElements(element).filter(({ name }) => !ASIDES.has(name))
  const readings = all.some(holdsWords) ? all.filter(holdsWords) : all
  return readings.find(({ name }) => /^(?:corr|reg|expan|lem)$/.test(name)) ?? readings.at(0)
}

/** Marks a break inside a word. XML cannot hold this character. */
const NO_BREAK = '\uffff'

function textIn(node: XmlElement | string | undefined): string {
  if (typeof node !== 'object') return node ?? ''
  if (ASIDES.has(node.name)) return ''
  if (/^[lpc]b$/.test(node.name)) return NO_BREAK
  if (ALTERNATIVES.has(node.name)) return textIn(chosenReading(node))
  // White space with a line end between child elements is only indentation.
  return node.children
    .map((child) => (typeof child === 'string' && !child.trim() && child.includes('\n') ? '' : textIn(child)))
    .join('')
}

export const formOf = (element: XmlElement): string =>
  cleanValue(textIn(element).split(NO_BREAK).map(cleanValue).join(''))

/** Where there is no `pos`, the tag is the UPosTag in `msd`, as in ParlaMint, or else `ana`. */
export function tagAttributeOf({ attributes: { pos, msd, ana } }: XmlElement): 'pos' | 'msd' | 'ana' | undefined {
  return pos ? 'pos' : /UPosTag=/i.test(msd ?? '') ? 'msd' : ana ? 'ana' : undefined
}

export function tokenOf(element: XmlElement, form: string, { decide }: ReadContext): Token {
  const { pos, lemma, msd, ana, norm } = element.attributes
  const items = cleanValue(msd).split('|').filter(Boolean)
  const universal = items.find((item) => /^UPosTag=/i.test(item))
  const rest = items.filter((item) => item !== universal)
  const upos = universal?.slice('UPosTag='.length)
  const values: [LayerId, string | undefined][] = [
    ['tags', pos || upos || ana?.replace(/(^| )#/g, '$1')],
    ['word:upos', pos && upos],
    ['lemmas', lemma],
    [rest.every((item) => item.includes('=')) ? 'word:feats' : 'word:msd', rest.join('|')],
    ['word:norm', cleanValue(norm) === form ? undefined : norm],
  ]
  return values.reduce<Token>(
    (token, [id, value]) => (cleanValue(value) ? withField(token, id, decide(cleanValue(value))) : token),
    { form, after: ' ' },
  )
}

/** The words inside a contraction. An annotated word whose parts have no annotation is one word. */
export function innerWords(element: XmlElement): XmlElement[] {
  const inner = childElements(element).flatMap((child) =>
    isWord(child) ? (innerWords(child).length > 0 ? innerWords(child) : child) : [],
  )
  const isAnnotated = (word: XmlElement): boolean => !!(tagAttributeOf(word) ?? word.attributes.lemma)
  return inner.length > 1 && (inner.some(isAnnotated) || !isAnnotated(element)) ? inner : []
}
