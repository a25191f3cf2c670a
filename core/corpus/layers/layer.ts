// A layer is data: an id, which also gives its kind, a title and its labels. Behaviour belongs to the kinds (kinds.ts).
import type { Bilingual } from '../../base/errors'
import type { LabelDefinition } from '../tagset'
import type { LayerId } from '../values'

export type KindName = 'word' | 'spans' | 'constituency' | 'dependency' | 'sentence'

/** The layers that have a place of their own in a sentence, in models and in most formats. */
const BUILT_IN = {
  tags: { kind: 'word', title: { en: 'Tags', es: 'Etiquetas' } },
  fullTags: { kind: 'word', title: { en: 'Full tags', es: 'Etiquetas completas' } },
  lemmas: { kind: 'word', title: { en: 'Lemmas', es: 'Lemas' } },
  chunks: { kind: 'spans', title: { en: 'Chunks', es: 'Sintagmas' } },
  tree: { kind: 'constituency', title: { en: 'Tree', es: 'Árbol' } },
  dependencies: { kind: 'dependency', title: { en: 'Dependencies', es: 'Dependencias' } },
} as const

export type { LayerId }

export interface LayerDefinition {
  readonly id: LayerId
  /** The user's own title. Read it with `layerTitle`. */
  readonly title?: string
  /** What a word field holds: a label from a list (the default), a bundle of features, or free text. */
  readonly values?: 'label' | 'features' | 'text'
  /** Read them with `labelsOf`, since the labels of tags, chunks and phrases are in the tagset. */
  readonly labels?: readonly LabelDefinition[]
  /** Whether the list takes no new labels while annotating. */
  readonly closed?: boolean
  /** Whether a span may lie inside another. Spans never cross. */
  readonly nested?: boolean
  /** For a gloss line: the field of morphemes that it lines up with at the hyphens. */
  readonly alignsWith?: LayerId
  /** A hidden layer is kept and exported, but neither shown, suggested nor approved. */
  readonly hidden?: boolean
}

export const CHUNKS: LayerDefinition = { id: 'chunks' }

/** The titles of CoNLL-U's own columns, and of the presets' layers. */
const COLUMN_TITLES = new Map<LayerId, Bilingual>([
  ['word:upos', { en: 'UPOS', es: 'UPOS' }],
  ['word:xpos', { en: 'XPOS', es: 'XPOS' }],
  ['word:feats', { en: 'Features', es: 'Rasgos' }],
  ['word:MSeg', { en: 'Morphemes', es: 'Morfemas' }],
  ['word:Gloss', { en: 'Gloss', es: 'Glosa' }],
  ['spans:NER', { en: 'Entities', es: 'Entidades' }],
  ['sentence:translation', { en: 'Translation', es: 'Traducción' }],
])

export function isBuiltIn(id: string): id is keyof typeof BUILT_IN {
  return Object.hasOwn(BUILT_IN, id)
}

/** A name must fit in a MISC key, a comment's key and a column heading. */
export function isLayerId(id: string): id is LayerId {
  return isBuiltIn(id) || /^(?:(?:word|spans):[^\s=|]+|sentence:[^\s=](?:[^\r\n=]*[^\s=])?)$/.test(id)
}

export function kindNameOf(id: LayerId): KindName {
  return isBuiltIn(id) ? BUILT_IN[id].kind : (id.slice(0, id.indexOf(':')) as KindName)
}

/** The layer's name in files, queries and on the command line. */
export function layerName(id: LayerId): string {
  return id.slice(id.indexOf(':') + 1)
}

export function layerTitle({ id, title }: LayerDefinition): Bilingual {
  const usual = isBuiltIn(id) ? BUILT_IN[id].title : COLUMN_TITLES.get(id)
  return title || !usual ? { en: title || layerName(id), es: title || layerName(id) } : usual
}

/** The layer whose approval covers this layer. Lemmas and full tags follow from the tags, and are approved with them. */
export function approvedWith(id: LayerId): LayerId {
  return id === 'lemmas' || id === 'fullTags' ? 'tags' : id
}
