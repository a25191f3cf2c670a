// A settled passage stores a fingerprint of the annotators' work, and opens again when that work changes.
import { hashText } from '../base/hash'
import { approvedLayers, fingerprintLayers, withCompanions } from '../corpus/layers/kinds'
import type { LayerId } from '../corpus/layers/layer'
import { sentenceField, sentenceFieldOf } from '../corpus/layers/sentence-field'
import type { Sentence } from '../corpus/sentence'
import type { Passage } from './passages'

const FIRST_LAYERS: readonly LayerId[] = ['tags', 'chunks', 'tree']

/** The sentence fields that a person may have written. The id only names the sentence. */
export function writtenFields(sentence: Sentence): LayerId[] {
  return sentenceField.layersIn(sentence).filter((id) => id !== 'sentence:sent_id')
}

/** Sentence fields have no approval, so an annotator's work shows as a value that the gold version lacks. */
export function newFields(sentence: Sentence, gold: readonly Sentence[]): LayerId[] {
  return writtenFields(sentence).filter(
    (id) => !gold.some((one) => sentenceFieldOf(one, id) === sentenceFieldOf(sentence, id)),
  )
}

export function passageFingerprint({ gold, versions }: Passage): number {
  const work = [...versions].flatMap(([name, sentences]) =>
    sentences.flatMap((sentence) => {
      const fields = sentence.approved ? writtenFields(sentence) : newFields(sentence, gold)
      const ids = [...withCompanions(sentence, approvedLayers(sentence)), ...fields].sort()
      return ids.length > 0 ? [name, fingerprintLayers(sentence, ids)] : []
    }),
  )
  return hashText(JSON.stringify(work))
}

/** The fingerprint that release 0.1.0 stored, so this must not change. It knows three layers. */
function firstFingerprint({ versions }: Passage): number {
  const approvedValues = [...versions].flatMap(([name, sentences]) =>
    sentences.flatMap(({ approved = {}, tokens, chunks, tree }) => {
      const flags = FIRST_LAYERS.map((layer) => !!approved[layer])
      if (!flags.includes(true)) return []
      const words = tokens.map(({ form, tag, fullTag, lemma }) => [form, tag?.value, fullTag?.value, lemma?.value])
      return [[name, flags, words, approved.chunks && chunks, approved.tree && tree?.forest]]
    }),
  )
  return hashText(JSON.stringify(approvedValues, ['label', 'start', 'end', 'children', 'index', 'form']))
}

/** Whether the gold version was adjudicated from the annotators' work as it stands. */
export function isAdjudicated(passage: Passage): boolean {
  const { gold, versions } = passage
  const { adjudicated } = gold[0]
  if (adjudicated === undefined) return false
  if (adjudicated === passageFingerprint(passage)) return true
  const hasLaterWork = (sentence: Sentence): boolean =>
    newFields(sentence, gold).length > 0 ||
    approvedLayers(sentence).some((id) => !FIRST_LAYERS.includes(id) && sentence.approved?.[id] !== 'imported')
  return adjudicated === firstFingerprint(passage) && ![...versions.values()].flat().some(hasLaterWork)
}
