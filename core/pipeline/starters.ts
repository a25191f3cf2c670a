// The models that come with Glosa. This module is light: the first screen lists them without loading any.
import type { Bilingual } from '../base/errors'
import type { Tagset } from '../corpus/tagset'
import { EAGLES_SHORT, PENN, UPOS } from '../corpus/tagsets'

export interface Starter {
  /** The model file is `models/<name>.model`. */
  readonly name: string
  readonly language: string
  readonly title: Bilingual
  readonly credit: string
  readonly licence: string
  readonly tagset: Tagset
  /** The parser has a file of its own, which is loaded only when trees are used. */
  readonly parser?: { readonly credit: string }
}

export function parserFileOf({ name }: Starter): string {
  return `${name}-parser.model`
}

const ENGLISH = {
  language: 'en',
  credit: 'UD English Web Treebank (Silveira et al., 2014); GUM (Zeldes, 2017)',
  licence: 'CC BY-SA 4.0',
  parser: { credit: 'GUM (Zeldes, 2017)' },
}

const ANCORA = 'AnCora 3.0.1 (Taulé, Martí & Recasens, 2008), Universitat de Barcelona'

export const STARTERS: readonly Starter[] = [
  { name: 'en', title: { en: 'English, Penn tags', es: 'Inglés, etiquetas Penn' }, tagset: PENN, ...ENGLISH },
  {
    name: 'en-upos',
    title: { en: 'English, universal tags', es: 'Inglés, etiquetas universales' },
    tagset: UPOS,
    ...ENGLISH,
  },
  {
    name: 'es',
    title: { en: 'Spanish, EAGLES tags', es: 'Español, etiquetas EAGLES' },
    tagset: EAGLES_SHORT,
    language: 'es',
    credit: ANCORA,
    licence: 'ODbL 1.0',
    parser: { credit: ANCORA },
  },
]
