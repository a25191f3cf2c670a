// Surprisal is computed only while the panel or the navigator shows it, and again when any words change.
import { create } from 'zustand'
import type { SentenceChange } from '../../../../core/corpus/edit'
import type { Sentence } from '../../../../core/corpus/sentence'
import { SUMMARIES } from '../../../../core/tasks/language-models/surprisal-measures'
import { describeError } from '../../../lib/i18n/errors'
import { formatNumber } from '../../../lib/i18n/numbers'
import { notify } from '../../../lib/notices'
import { runJob } from '../../../lib/workers/run-job'
import { onEdit, useCorpus } from '../../../project/corpus'
import type { Command } from '../../../ui/commands/command'
import { relist } from '../../../workspace/listing'
import type { SentenceMeasure } from '../../../workspace/plugin'
import { t } from './messages'

interface Scored {
  /** The sentence as it was when scored. */
  readonly sentence: Sentence
  /** The surprisal of each word, then of the end of the sentence. */
  readonly bits: readonly number[]
}

interface SurprisalState {
  readonly isShown: boolean
  /** By sentence id. */
  readonly scored: ReadonlyMap<string, Scored>
  readonly words: number
  readonly progress?: number
}

const PAUSE_MS = 800

export const useSurprisal = create<SurprisalState>(() => ({ isShown: false, scored: new Map(), words: 0 }))

export function haveSameWords(a: Sentence | undefined, b: Sentence | undefined): boolean {
  if (!a || !b || a.tokens.length !== b.tokens.length) return false
  return a.tokens.every(({ form }, word) => form === b.tokens[word].form)
}

async function score(signal: AbortSignal): Promise<void> {
  const { sentences } = useCorpus.getState()
  const progress = (fraction: number): void => useSurprisal.setState({ progress: fraction })
  progress(0)
  try {
    const all = await runJob('language-models/surprisal', undefined, {
      sentences,
      signal,
      progress,
    })
    if (signal.aborted) return
    const scored = new Map<string, Scored>()
    let next = 0
    for (const sentence of sentences)
      scored.set(sentence.id, { sentence, bits: [...all.subarray(next, (next += sentence.tokens.length + 1))] })
    useSurprisal.setState({ scored, words: all.length - sentences.length, progress: undefined })
  } catch (error) {
    if (signal.aborted) return
    useSurprisal.setState({ progress: undefined })
    notify({ kind: 'error', text: describeError(error) })
  }
}

function keepScoring(): () => void {
  let running: AbortController | undefined
  let timer: ReturnType<typeof setTimeout> | undefined
  function halt(): void {
    clearTimeout(timer)
    running?.abort()
  }
  function restart(delay: number): void {
    halt()
    timer = setTimeout(score, delay, (running = new AbortController()).signal)
  }
  const changesWords = ({ before, after }: SentenceChange): boolean => !haveSameWords(before, after)
  const stopFollowing = onEdit(({ sentences }) => sentences.some(changesWords) && restart(PAUSE_MS))
  restart(0)
  return () => {
    halt()
    stopFollowing()
    useSurprisal.setState({ scored: new Map(), words: 0, progress: undefined })
  }
}

let watchers = 0
let stopScoring: (() => void) | undefined

/** The panel and the navigator share one background job. */
export function watchSurprisal(): () => void {
  if (watchers++ === 0) stopScoring = keepScoring()
  return () => void (--watchers === 0 && stopScoring?.())
}

function measureOf(kind: keyof typeof SUMMARIES): SentenceMeasure {
  const store = create<{ values: ReadonlyMap<string, number> }>(() => ({ values: new Map() }))
  function publish({ scored }: SurprisalState): void {
    store.setState({ values: new Map(Array.from(scored, ([id, { bits }]) => [id, SUMMARIES[kind](bits)])) })
  }
  return {
    id: `surprisal-${kind}`,
    title: t.both(kind),
    store,
    format: (bits) => formatNumber(bits, bits < 100 ? 1 : 0),
    service() {
      publish(useSurprisal.getState())
      const stops = [
        useSurprisal.subscribe((now, before) => now.scored !== before.scored && publish(now)),
        watchSurprisal(),
      ]
      return () => stops.forEach((stop) => stop())
    },
  }
}

export const SURPRISAL_MEASURES = (['mean', 'peak', 'ending'] as const).map(measureOf)

export const toggleSurprisal: Command = {
  id: 'toggle-surprisal',
  group: 'surprisal',
  title: t.both('toggle'),
  run: () => useSurprisal.setState(({ isShown }) => ({ isShown: !isShown })),
}

export const SURPRISAL_COMMANDS: readonly Command[] = [
  toggleSurprisal,
  ...(['byMean', 'byPeak', 'byEnding'] as const).map((title, at): Command => {
    const measure = SURPRISAL_MEASURES[at]
    return {
      id: `order-by-${measure.id}`,
      group: 'surprisal',
      title: t.both(title),
      run() {
        useSurprisal.setState({ isShown: true })
        relist({ measure, sort: { id: 'measure', desc: true } })
      },
    }
  }),
]
