// After a correction, looks for the same word between the same neighbours, still tagged otherwise.
import type { Sentence } from '../../../core/corpus/sentence'
import { sameContextAs } from '../../../core/search/same-context'
import { showDialog } from '../../lib/dialog'
import type { Notice } from '../../lib/notices'
import { withSuggestions } from '../../models/tagging-model'
import { useCorpus } from '../../project/corpus'
import { ChangeDialog } from './ChangeDialog'
import type { SentenceHit } from './searcher'
import { t } from './texts'

const STEP_MS = 4
/** A limit, since the model tags each occurrence while the user goes on working. */
const MOST_OCCURRENCES = 200

async function similarOccurrences(corrected: Sentence, word: number, signal: AbortSignal): Promise<SentenceHit[]> {
  const { sentences } = useCorpus.getState()
  const wordsIn = sameContextAs(corrected, word)
  const tag = corrected.tokens[word].tag?.value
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
        if (stored.tokens[start].tag?.value !== tag) occurrences.push({ sentence, start, end: start + 1, stored })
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
    .filter((place) => place.shown.tokens[place.start].tag?.value !== tag)
}

export async function sameFixOffer(
  corrected: Sentence,
  word: number,
  signal: AbortSignal,
): Promise<Notice | undefined> {
  const found = await similarOccurrences(corrected, word, signal)
  if (found.length === 0) return undefined
  const { form, tag } = corrected.tokens[word]
  return {
    text: t('sameContext', { count: found.length, form }),
    action: { title: t('sameFix'), run: () => showDialog(<ChangeDialog found={found} tag={tag?.value} />) },
  }
}
