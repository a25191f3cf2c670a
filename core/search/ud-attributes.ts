// The names that Universal Dependencies gives to a word's values, whichever of the project's layers holds them.
import type { LayerDefinition, LayerId } from '../corpus/layers/layer'
import type { Tagset } from '../corpus/tagset'
import { UPOS } from '../corpus/tagsets'
import type { Attribute } from './attributes'

/** `upos` and `xpos` where no layer has that name. The tags then give them, as they do in CoNLL-U. */
export function tagAttributes(layers: readonly LayerDefinition[], tagset?: Tagset): Attribute[] {
  const has = (wanted: LayerId): boolean => layers.some(({ id }) => id === wanted)
  const layer = layers.find(({ id }) => id === 'tags')
  if (!layer) return []
  const universal = new Map(tagset?.tags.map(({ name, upos }) => [name, upos]))
  const isUniversal = (tag: string): boolean => UPOS.tags.some(({ name }) => name === tag)
  const hasOwnTags = has('word:upos') || [...universal.keys()].some((tag) => !isUniversal(tag))
  const read = (tag: string): string => universal.get(tag) ?? tag
  return [
    ...(!has('word:upos') && [...universal].some(([tag, upos]) => upos ?? isUniversal(tag))
      ? [{ name: 'upos', layer, read }]
      : []),
    ...(!has('word:xpos') && hasOwnTags ? [{ name: 'xpos', layer }] : []),
  ]
}

/** One feature's value in a bundle, or an empty string. As in Grew, `Number__psor` stands for `Number[psor]`. */
export function featureReader(name: string): (bundle: string) => string {
  const start = `${name.replace(/__(.+)$/, '[$1]')}=`
  return (bundle) =>
    bundle
      .split('|')
      .find((feature) => feature.startsWith(start))
      ?.slice(start.length) ?? ''
}
