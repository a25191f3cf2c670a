import { deflateSync, strFromU8, strToU8 } from 'fflate'
import * as v from 'valibot'
import type { Sentence } from '../corpus/sentence'
import { wordFingerprintOf } from '../corpus/word-fingerprint'
import { joinBytes } from '../io/decode'
import { inflatePieces } from '../io/inflate'
import { LIMITS } from '../io/limits'
import { type Vocabulary, vocabularyOf } from './tags'

/** A summary of a model's training data, enough to detect unknown words and test sentences seen in training. */
export interface TrainingSummary {
  readonly vocabulary: Vocabulary
  readonly fingerprints: ReadonlySet<number>
}

const Saved = v.object({
  version: v.literal(1),
  vocabulary: v.array(v.tuple([v.string(), v.array(v.string())])),
  fingerprints: v.array(v.number()),
})

export function summariseTraining(training: readonly Sentence[]): TrainingSummary {
  return { vocabulary: vocabularyOf(training), fingerprints: new Set(training.map(wordFingerprintOf)) }
}

export function saveTrainingSummary({ vocabulary, fingerprints }: TrainingSummary): Uint8Array {
  return deflateSync(
    strToU8(JSON.stringify({ version: 1, vocabulary: [...vocabulary], fingerprints: [...fingerprints] })),
  )
}

/** Undefined if the bytes are unreadable: the training data is then unknown, as for an imported model. */
export function loadTrainingSummary(bytes: Uint8Array): TrainingSummary | undefined {
  try {
    const maxBytes = Math.max(LIMITS.freelyUnpackedBytes, LIMITS.wholeTextRatio * bytes.length)
    const json = strFromU8(joinBytes([...inflatePieces(bytes, maxBytes)]))
    const { vocabulary, fingerprints } = v.parse(Saved, JSON.parse(json))
    return { vocabulary: new Map(vocabulary), fingerprints: new Set(fingerprints) }
  } catch {
    return undefined
  }
}
