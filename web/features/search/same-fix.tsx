// After a correction, looks for the same word between the same neighbours, still tagged otherwise.
import type { Sentence } from '../../../core/corpus/sentence'
import { sameContextAs } from '../../../core/search/same-context'
import { showDialog } from '../../lib/dialog'
import type { Notice } from '../../lib/notices'
import { withSuggestions } from '../../models/tagging-model'
import { useCorpus } from '../../project/corpus'
import { ChangeDialog } from './ChangeDialog'
import type { Found } from './searcher'
import { t } from './texts'

const STEP_MS = 4
/** The model is asked about each, while the user goes on working. */
const MOST_PLACES = 200

async function placesLike(corrected: Sentence, word: number, signal: AbortSignal): Promise<Found[]> {
  const { sentences } = useCorpus.getState()
  const wordsIn = sameContextAs(corrected, word)
  const tag = corrected.tokens[word].tag?.value
  const places: Omit<Found, 'shown'>[] = []
  for (let sentence = 0; sentence < sentences.length && places.length < MOST_PLACES;) {
    for (
      const until = performance.now() + STEP_MS;
      sentence < sentences.length && performance.now() < until;
      sentence++
    ) {
      const stored = sentences[sentence]
      // The open sentence is still being edited, which would outdate the offer.
      if (stored.id === corrected.id) continue
      for (const start of wordsIn(stored))
        if (stored.tokens[start].tag?.value !== tag) places.push({ sentence, start, end: start + 1, stored })
    }
    await new Promise((later) => setTimeout(later))
    signal.throwIfAborted()
  }
  const shown = await withSuggestions(
    places.map(({ stored }) => stored),
    { signal, progress: () => undefined },
  )
  return places
    .map((place, index) => ({ ...place, shown: shown[index] }))
    .filter((place) => place.shown.tokens[place.start].tag?.value !== tag)
}

export async function sameFixOffer(
  corrected: Sentence,
  word: number,
  signal: AbortSignal,
): Promise<Notice | undefined> {
  const found = await placesLike(corrected, word, signal)
  if (found.length === 0) return undefined
  const { form, tag } = corrected.tokens[word]
  return {
    text: t('sameContext', { count: found.length, form }),
    action: { title: t('sameFix'), run: () => showDialog(<ChangeDialog found={found} tag={tag?.value} />) },
  }
}
