// A layer of the user's own.
import { type Refusal, refuse } from '../../base/errors'
import type { LabelDefinition } from '../tagset'
import { isBuiltIn, isLayerId, type LayerDefinition } from './layer'
import { clashes } from './presets'
import { sentenceField } from './sentence-field'

export const OWN_KINDS = ['list', 'text', 'spans', 'sentence'] as const
export type OwnKind = (typeof OWN_KINDS)[number]

/** Names that files and queries already use for something else. */
const RESERVED = /^(?:id|word|form|tag|lemma|chunk|upos|xpos|feats|head|deprel|deps|misc)$/i

/** The title gives the layer's name in files, which never changes afterwards. */
export function defineLayer(
  existing: readonly LayerDefinition[],
  {
    kind,
    title: typed,
    labels = [],
    nested,
  }: { kind: OwnKind; title: string; labels?: readonly LabelDefinition[]; nested?: boolean },
): LayerDefinition | Refusal {
  const title = typed.trim().normalize()
  const name = title.replace(/[\s=|]+/g, '_')
  const id = `${kind === 'list' || kind === 'text' ? 'word' : kind}:${name}`
  if (!isLayerId(id)) return refuse('The layer needs a title.', 'La capa necesita un título.')
  const isReserved =
    kind === 'sentence'
      ? sentenceField.layersIn({ id, tokens: [], comments: [`# ${name} = x`] }).length === 0
      : isBuiltIn(name) || RESERVED.test(name)
  if (isReserved || existing.some((layer) => clashes(layer, { id })))
    return refuse(`The name “${name}” is taken.`, `El nombre «${name}» ya está en uso.`)
  const options: Record<OwnKind, Partial<LayerDefinition>> = {
    list: { labels, ...(labels.length > 0 && { closed: true }) },
    text: { values: 'text' },
    spans: { labels, ...(nested && { nested }) },
    sentence: {},
  }
  return { id, ...(title !== name && { title }), ...options[kind] }
}
