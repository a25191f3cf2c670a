// The header of WebAnno TSV 3 declares layers and their features. Each feature has a column.
import type { LayerId } from '../../../corpus/layers/layer'
import { nameFromHeading } from '../../raw-columns'

const DKPRO = 'de.tudarmstadt.ukp.dkpro.core.api'

/** INCEpTION's built-in layers. */
export const TYPES = {
  pos: `${DKPRO}.lexmorph.type.pos.POS`,
  features: `${DKPRO}.lexmorph.type.morph.MorphologicalFeatures`,
  lemma: `${DKPRO}.segmentation.type.Lemma`,
  entity: `${DKPRO}.ner.type.NamedEntity`,
  chunk: `${DKPRO}.syntax.type.chunk.Chunk`,
  dependency: `${DKPRO}.syntax.type.dependency.Dependency`,
} as const

/** Every custom layer of INCEpTION is of spans, so the name of its feature tells the kind of layer that it came from. */
export const FEATURE_OF_KIND = { word: 'wordValue', spans: 'label', sentence: 'sentenceValue' } as const

export interface Column {
  readonly type: string
  readonly feature: string
  /** The layer that takes the values. Absent for relations, chains and slots. */
  readonly layer?: LayerId
  /** Whether an annotation with no value here is still a span. */
  readonly isMain?: boolean
}

const BUILT_IN = new Map<string, LayerId>([
  [`${TYPES.pos}|PosValue`, 'word:xpos'],
  [`${TYPES.pos}|coarseValue`, 'word:upos'],
  [`${TYPES.features}|value`, 'word:feats'],
  [`${TYPES.lemma}|value`, 'lemmas'],
  [`${TYPES.entity}|value`, 'spans:NER'],
  [`${TYPES.chunk}|chunkValue`, 'chunks'],
])

export const shortName = (type: string): string => nameFromHeading(type.slice(type.lastIndexOf('.') + 1)) || 'Layer'

/** The columns that a line of the header declares, or nothing if it is another line. */
export function declaredColumns(line: string): Column[] | undefined {
  const [, kind, declaration] = /^#T_(SP|CH|RL)=(.+)$/s.exec(line) ?? []
  if (!kind) return
  const [type, ...listed] = declaration.split('|')
  const features = listed.some(Boolean) ? listed.filter(Boolean) : ['']
  // A slot takes two columns: its role, and the type of its target.
  const plain = kind === 'SP' ? features.filter((feature) => !/^ROLE_|\./.test(feature)) : []
  const main = plain.find((feature) => /^(?:value|label)$/.test(feature)) ?? plain[0]
  return features.map((feature): Column => {
    if (!plain.includes(feature)) return { type, feature }
    const builtIn = BUILT_IN.get(`${type}|${feature}`)
    if (builtIn) return { type, feature, layer: builtIn, isMain: true }
    if (type === TYPES.features) return { type, feature }
    const name = feature === main ? shortName(type) : `${shortName(type)}_${nameFromHeading(feature)}`
    const layerKind =
      feature === FEATURE_OF_KIND.word ? 'word' : feature === FEATURE_OF_KIND.sentence ? 'sentence' : 'spans'
    return { type, feature, layer: `${layerKind}:${name}`, isMain: feature === main }
  })
}
