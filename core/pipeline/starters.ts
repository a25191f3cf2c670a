// The models that come with Glosa. This module is light: the first screen lists them without loading any.
import type { Bilingual } from '../base/errors'
import type { LayerDefinition, LayerId } from '../corpus/layers/layer'
import { PRESETS } from '../corpus/layers/presets'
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
  /** The components for `UD_LAYERS` have a file of their own, which is loaded only when one of those layers is used. */
  readonly ud?: { readonly credit: string }
  readonly hasSegmenter?: boolean
  /** The layers that a project of raw text begins with, where `starterLayers` would give too few. */
  readonly layers?: readonly LayerDefinition[]
}

export function parserFileOf({ name }: Starter): string {
  return `${name}-parser.model`
}

export const UD_LAYERS: readonly LayerId[] = ['word:xpos', 'word:feats', 'dependencies']

export function udFileOf({ name }: Starter): string {
  return `${name}-ud.model`
}

const EWT = 'UD English Web Treebank (Silveira et al., 2014)'

const ENGLISH = {
  language: 'en',
  credit: `${EWT}; GUM (Zeldes, 2017)`,
  licence: 'CC BY-SA 4.0',
  parser: { credit: 'GUM (Zeldes, 2017)' },
}

const ANCORA = 'AnCora 3.0.1 (Taulé, Martí & Recasens, 2008), Universitat de Barcelona'

/** A starter whose one file holds all that a UD treebank teaches, its segmentation included. */
function treebankStarter(language: string, name: Bilingual, credit: string): Starter {
  return {
    name: `${language}-upos`,
    language,
    title: { en: `${name.en}, UD trees`, es: `${name.es}, árboles UD` },
    credit,
    licence: 'CC BY-SA 4.0',
    tagset: { ...UPOS, chunks: [] },
    hasSegmenter: true,
    layers: PRESETS.ud.layers.filter(({ id }) => id !== 'word:xpos'),
  }
}

export const STARTERS: readonly Starter[] = [
  { name: 'en', title: { en: 'English, Penn tags', es: 'Inglés, etiquetas Penn' }, tagset: PENN, ...ENGLISH },
  {
    name: 'en-upos',
    title: { en: 'English, universal tags', es: 'Inglés, etiquetas universales' },
    tagset: UPOS,
    ...ENGLISH,
    ud: { credit: EWT },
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
  treebankStarter('es', { en: 'Spanish', es: 'Español' }, 'UD Spanish GSD (McDonald et al., 2013)'),
  treebankStarter('fr', { en: 'French', es: 'Francés' }, 'UD French GSD (Guillaume, de Marneffe & Perrier, 2019)'),
  treebankStarter('pt', { en: 'Portuguese', es: 'Portugués' }, 'UD Portuguese Bosque (Rademaker et al., 2017)'),
]
