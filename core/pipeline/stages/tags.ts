import { acrossLayers, fingerprintLayers } from '../../corpus/layers/kinds'
import { showsLayer } from '../../corpus/layers/project-layers'
import { isApproved, type Sentence } from '../../corpus/sentence'
import { isSettled } from '../../corpus/values'
import { chunkPinsOf, tagPinsOf, withSuggestedTags } from '../../ml/pins'
import { Disambiguator } from '../../tasks/disambiguation/disambiguator'
import { LemmaPredictor } from '../../tasks/morphology/lemma-predictor'
import type { Morphology } from '../../tasks/morphology/morphology'
import type { TagCandidate, Tagger, TagPins } from '../../tasks/tagging/tagger'
import { renamingFor } from '../renaming'
import type { Pass, Stage, StageContext } from './stage'

/** The chance that all the tags that no person has settled are right, were they independent. */
function tagConfidence(sentence: Sentence, candidates: readonly TagCandidate[][]): number {
  if (isApproved(sentence, 'tags')) return 1
  return sentence.tokens.reduce((confidence, { tag }, index) => {
    if (isSettled(tag)) return confidence
    return confidence * (candidates[index].find((candidate) => candidate.tag === tag?.value)?.probability ?? 0)
  }, 1)
}

export function tagStage({ setup, trained, joint, readingsForRules }: StageContext<Tagger>): Stage {
  const disambiguator = Disambiguator.ifUsed(setup)
  function pinsOf(sentence: Sentence, pass: Pass): TagPins {
    if (!isApproved(sentence, 'tags')) pass.ruling = disambiguator?.decide(sentence, readingsForRules(pass.words))
    return pass.ruling?.pins ?? tagPinsOf(sentence)
  }
  return {
    annotate(sentence, pass) {
      if (isApproved(sentence, 'tags')) return sentence
      const pins = pinsOf(sentence, pass)
      const both = joint()?.annotate(pass.words, pins, chunkPinsOf(sentence))
      pass.jointChunks = both?.chunks
      const tags = both?.tags ?? trained()?.tag(pass.words, pins)
      return tags ? withSuggestedTags(sentence, tags) : sentence
    },
    suggest(given, pass) {
      const pins = pinsOf(given, pass)
      const both = joint()?.analyse(pass.words, pins, chunkPinsOf(given))
      pass.jointChunks = both?.chunks
      const tagging = both ?? trained()?.analyse(pass.words, pins)
      if (!tagging) return { sentence: given, candidates: pass.words.map(() => []) }
      const { tags, candidates } = tagging
      const sentence = isApproved(given, 'tags') ? given : withSuggestedTags(given, tags)
      return { sentence, candidates, doubt: 1 - tagConfidence(sentence, candidates) }
    },
  }
}

const LEMMA_LAYERS = ['fullTags', 'lemmas'] as const

/** Full tags and lemmas follow the short tags. */
export function lemmaStage({ setup, trained }: StageContext<Morphology>): Stage {
  const morphology = trained()
  const unwanted = setup.layers ? LEMMA_LAYERS.filter((id) => !showsLayer(setup, id)) : []
  if (!morphology || unwanted.length === LEMMA_LAYERS.length) return { annotate: (sentence) => sentence }
  const renaming = renamingFor(setup.tagset)
  const predictor = new LemmaPredictor(renaming?.modelSetup(setup) ?? setup, morphology)
  const fingerprint = (sentence: Sentence): string => fingerprintLayers(sentence, ['tags', ...LEMMA_LAYERS])
  return {
    annotate(sentence, { ruling }) {
      const filled = renaming?.withOldTags(sentence, (old) => predictor.suggest(old)) ?? predictor.suggest(sentence)
      const ruled = ruling?.enforce(filled) ?? filled
      if (ruled === sentence || unwanted.length === 0) return ruled
      // Each of the two is chosen with the other's help, so both are predicted.
      const wanted = acrossLayers(ruled, unwanted, (kind, one, id) => kind.copy(sentence, id, one))
      return fingerprint(wanted) === fingerprint(sentence) ? sentence : wanted
    },
  }
}
