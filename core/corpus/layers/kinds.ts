import type { Sentence } from '../sentence'
import { constituency } from './constituency'
import { dependency } from './dependency'
import type { LayerKind } from './kind'
import { approvedWith, type KindName, kindNameOf, type LayerId } from './layer'
import { sentenceField } from './sentence-field'
import { spans } from './spans'
import { wordField } from './word-field'

const KINDS: Readonly<Record<KindName, LayerKind>> = {
  word: wordField,
  spans,
  constituency,
  dependency,
  sentence: sentenceField,
}

export function kindOf(id: LayerId): LayerKind {
  return KINDS[kindNameOf(id)]
}

/** The layers that have any value or an approval in the sentence, whether or not its project lists them. */
export function layersIn(sentence: Sentence): LayerId[] {
  const filled = Object.values(KINDS).flatMap((kind) => kind.layersIn(sentence))
  return [...new Set([...filled, ...approvedLayers(sentence)])]
}

export function approvedLayers({ approved = {} }: Sentence): LayerId[] {
  return (Object.keys(approved) as LayerId[]).filter((id) => approved[id])
}

/** Whether the layer has its values. Tags and dependencies count only when every word has one. */
export function hasLayer(sentence: Sentence, id: LayerId): boolean {
  return kindOf(id).isComplete(sentence, id)
}

/** The layers, and the sentence's other layers that share their approval. */
export function withCompanions(sentence: Sentence, ids: readonly LayerId[]): LayerId[] {
  return [...new Set([...ids, ...layersIn(sentence).filter((id) => ids.includes(approvedWith(id)))])]
}

/** Changes whenever a word, or a value of one of the layers, does. */
export function fingerprintLayers(sentence: Sentence, ids: readonly LayerId[]): string {
  const words = JSON.stringify(sentence.tokens.map(({ form }) => form))
  return [words, ...ids.map((id) => id + kindOf(id).fingerprint(sentence, id))].join('\n')
}

/** Applies a step to each layer in turn. */
export function acrossLayers(
  sentence: Sentence,
  ids: readonly LayerId[],
  step: (kind: LayerKind, sentence: Sentence, id: LayerId) => Sentence,
): Sentence {
  return ids.reduce((result, id) => step(kindOf(id), result, id), sentence)
}
