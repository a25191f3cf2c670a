// Suggestions are never written into the corpus by the worker. Each is kept beside the immutable sentence that it was
// made for, so a late answer belongs to an old value and cannot overwrite a newer edit.
import { create } from 'zustand'
import type { Sentence } from '../../core/corpus/sentence'
import { withoutSuggestions } from '../../core/io/export-scope'
import type { Suggestion } from '../../core/pipeline/learner'
import { isUnaided } from '../../core/team/annotators'
import { useCorpus } from '../project/corpus'
import { storedSentence, useCursor } from '../project/cursor'
import { taggingModel } from './tagging-model'

export interface ShownSentence {
  /** The open sentence with the model's suggestions: what the user sees, edits and approves. */
  readonly sentence?: Sentence
  readonly layers?: Suggestion['layers']
  /** Whether the model has yet to answer for this very sentence. */
  readonly waiting: boolean
}

export const useShown = create<ShownSentence>(() => ({ waiting: false }))

const suggestionCache = new WeakMap<Sentence, { version: number; suggestion: Suggestion }>()
const requestedVersions = new WeakMap<Sentence, number>()

function sameWords(a: Sentence, b: Sentence | undefined): boolean {
  return a.id === b?.id && a.tokens.length === b.tokens.length
}

/** Spans may have changed since, and their probabilities go by position. */
function withoutProbabilities(layers: Suggestion['layers'] = {}): Suggestion['layers'] {
  return Object.fromEntries(
    Object.entries(layers).map(([id, layer]) => [id, { candidates: layer?.candidates, arcs: layer?.arcs }]),
  )
}

let shownUnaided: Sentence | undefined

function showUnaided(stored: Sentence | undefined): void {
  if (stored && stored === shownUnaided) return
  shownUnaided = stored
  const sentence = stored && withoutSuggestions(stored)
  useShown.setState({
    sentence,
    layers: undefined,
    waiting: false,
  })
}

function show(): void {
  const stored = storedSentence()
  if (isUnaided(useCorpus.getState().project)) return showUnaided(stored)
  const wasUnaided = shownUnaided !== undefined
  shownUnaided = undefined
  const answer = stored && suggestionCache.get(stored)
  const { phase, version } = taggingModel.useStatus.getState()
  const previous = useShown.getState()
  const waiting = stored !== undefined && phase !== 'stopped' && (answer?.version !== version || phase !== 'ready')
  const sentence = answer?.suggestion.sentence ?? stored
  if (!wasUnaided && sentence === previous.sentence && waiting === previous.waiting) return
  // Until the answer comes, the last candidates stay, so that the panel does not blink at each correction.
  const kept = stored && sameWords(stored, previous.sentence) ? previous.layers : undefined
  const layers = answer?.suggestion.layers ?? (kept && withoutProbabilities(kept))
  useShown.setState({ sentence, layers, waiting })
}

/** Asks the model for a sentence's suggestions, unless it has been asked since it last changed. */
export function prepareSuggestion(sentence: Sentence | undefined): void {
  const { phase, version } = taggingModel.useStatus.getState()
  if (!sentence || phase !== 'ready' || requestedVersions.get(sentence) === version) return
  if (isUnaided(useCorpus.getState().project)) return
  requestedVersions.set(sentence, version)
  taggingModel
    .call((api, layers) => api.suggest(sentence, layers))
    .then(
      (suggestion) => {
        suggestionCache.set(sentence, { version, suggestion })
        show()
      },
      // The model reports its own crash, and asks again when it is back.
      () => requestedVersions.delete(sentence),
    )
}

export function keepSuggesting(): () => void {
  const refresh = (): void => {
    show()
    // An edit moves the cursor and teaches the model in one go: only the final state is worth asking about.
    queueMicrotask(() => prepareSuggestion(storedSentence()))
  }
  const stops = [useCorpus.subscribe(refresh), useCursor.subscribe(refresh), taggingModel.useStatus.subscribe(refresh)]
  refresh()
  return () => {
    stops.forEach((stop) => stop())
    shownUnaided = undefined
  }
}
