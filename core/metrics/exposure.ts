import { deflateSync, strFromU8, strToU8 } from 'fflate'
import * as v from 'valibot'
import type { Sentence } from '../corpus/sentence'
import { fingerprintOf } from '../corpus/word-fingerprint'
import { joinBytes } from '../io/decode'
import { inflatePieces } from '../io/inflate'
import { LIMITS } from '../io/limits'
import { type Vocabulary, vocabularyOf } from './tags'

/** What a model saw in training, without the sentences themselves: enough to tell new words and new sentences. */
export interface Exposure {
  readonly vocabulary: Vocabulary
  readonly fingerprints: ReadonlySet<number>
}

const Saved = v.object({
  version: v.literal(1),
  vocabulary: v.array(v.tuple([v.string(), v.array(v.string())])),
  fingerprints: v.array(v.number()),
})

export function exposureTo(training: readonly Sentence[]): Exposure {
  return { vocabulary: vocabularyOf(training), fingerprints: new Set(training.map(fingerprintOf)) }
}

export function saveExposure({ vocabulary, fingerprints }: Exposure): Uint8Array {
  return deflateSync(
    strToU8(JSON.stringify({ version: 1, vocabulary: [...vocabulary], fingerprints: [...fingerprints] })),
  )
}

/** Nothing if the bytes cannot be read: the model's training is then unknown, as any outside model's is. */
export function loadExposure(bytes: Uint8Array): Exposure | undefined {
  try {
    const most = Math.max(LIMITS.freelyUnpackedBytes, LIMITS.wholeTextRatio * bytes.length)
    const json = strFromU8(joinBytes([...inflatePieces(bytes, most)]))
    const { vocabulary, fingerprints } = v.parse(Saved, JSON.parse(json))
    return { vocabulary: new Map(vocabulary), fingerprints: new Set(fingerprints) }
  } catch {
    return undefined
  }
}
