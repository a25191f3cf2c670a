// What a project's layers are called in queries and in the search forms.
import type { Bilingual } from '../base/errors'
import { kindNameOf, type LayerDefinition, type LayerId, layerName, layerTitle } from '../corpus/layers/layer'

export interface Attribute {
  readonly name: string
  readonly layer: LayerDefinition
  /** For an attribute that is derived from the layer's value, such as one feature of a bundle. */
  readonly read?: (value: string) => string
}

/** These layers' own names are plural, and a query asks for one value. */
const SINGULAR: Partial<Record<LayerId, Bilingual & { readonly name: string }>> = {
  tags: { name: 'tag', en: 'Tag', es: 'Etiqueta' },
  fullTags: { name: 'fulltag', en: 'Full tag', es: 'Etiqueta completa' },
  lemmas: { name: 'lemma', en: 'Lemma', es: 'Lema' },
  chunks: { name: 'chunk', en: 'Chunk', es: 'Sintagma' },
  tree: { name: 'phrase', en: 'Phrase', es: 'Constituyente' },
  dependencies: { name: 'deprel', en: 'Relation', es: 'Relación' },
}

export const ATTRIBUTE_NAME = /[\p{L}\p{M}\p{N}_.:-]+/u

/** The title of one of the layer's values. */
export function valueTitle(layer: LayerDefinition): Bilingual {
  return (!layer.title && SINGULAR[layer.id]) || layerTitle(layer)
}

/** Signs that a query cannot hold become `_`, and a name that is taken gets a number. Trees have their own language. */
export function attributesOf(layers: readonly LayerDefinition[]): Attribute[] {
  const taken = new Set(['word', 's'])
  return layers
    .filter(({ id }) => kindNameOf(id) !== 'constituency')
    .map((layer) => {
      const plain =
        SINGULAR[layer.id]?.name ??
        layerName(layer.id).replace(/./gsu, (sign) => (ATTRIBUTE_NAME.test(sign) ? sign : '_'))
      let name = plain
      for (let number = 2; taken.has(name); number++) name = `${plain}_${number}`
      taken.add(name)
      return { name, layer }
    })
}
