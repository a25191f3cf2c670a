// After a correction, looks for the same word between the same neighbours, still annotated otherwise.
import { findLayer } from '../../../core/corpus/layers/project-layers'
import { fieldOf } from '../../../core/corpus/layers/word-field'
import type { Sentence } from '../../../core/corpus/sentence'
import { valueTitle } from '../../../core/search/attributes'
import { type CorrectedWord, sameContextAs } from '../../../core/search/same-context'
import { showDialog } from '../../lib/dialog'
import type { Notice } from '../../lib/notices'
import { withSuggestions } from '../../models/tagging-model'
import { currentProject, useCorpus } from '../../project/corpus'
import { ChangeDialog } from './ChangeDialog'
import { titleInText } from './layers'
import type { SentenceHit } from './searcher'
import { t } from './texts'

const STEP_MS = 4
/** A limit, since the model tags each occurrence while the user goes on working. */
const MOST_OCCURRENCES = 200

async function similarOccurrences(
  corrected: Sentence,
  { field, word }: CorrectedWord,
  signal: AbortSignal,
): Promise<SentenceHit[]> {
  const { sentences } = useCorpus.getState()
  const wordsIn = sameContextAs(corrected, word)
  const value = fieldOf(corrected.tokens[word], field)?.value
  const differs = ({ tokens }: Sentence, at: number): boolean => fieldOf(tokens[at], field)?.value !== value
  const occurrences: Omit<SentenceHit, 'shown'>[] = []
  for (let sentence = 0; sentence < sentences.length && occurrences.length < MOST_OCCURRENCES;) {
    for (
      const until = performance.now() + STEP_MS;
      sentence < sentences.length && performance.now() < until;
      sentence++
    ) {
      const stored = sentences[sentence]
      // The open sentence is still being edited, which would outdate the offer.
      if (stored.id === corrected.id) continue
      for (const start of wordsIn(stored))
        if (differs(stored, start)) occurrences.push({ sentence, start, end: start + 1, stored })
    }
    await new Promise((later) => setTimeout(later))
    signal.throwIfAborted()
  }
  const shown = await withSuggestions(
    occurrences.map(({ stored }) => stored),
    { signal, progress: () => undefined },
  )
  return occurrences
    .map((place, index) => ({ ...place, shown: shown[index] }))
    .filter((place) => differs(place.shown, place.start))
}

export async function sameFixOffer(
  corrected: Sentence,
  place: CorrectedWord,
  signal: AbortSignal,
): Promise<Notice | undefined> {
  const found = await similarOccurrences(corrected, place, signal)
  if (found.length === 0) return undefined
  const { field, word } = place
  const [token, layer] = [corrected.tokens[word], findLayer(currentProject(), field) ?? { id: field }]
  const proposed = { field, value: fieldOf(token, field)?.value ?? '' }
  return {
    text: t('sameContext', { count: found.length, form: token.form, layer: titleInText(layer, valueTitle(layer)) }),
    action: { title: t('sameFix'), run: () => showDialog(<ChangeDialog found={found} proposed={proposed} />) },
  }
}
