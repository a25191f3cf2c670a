// How people have annotated each word or phrase. A layer's counts are made when they are first wanted and updated on
// each edit, since a pass over the corpus at each move of the cursor would be too slow.
import { useEffect } from 'react'
import { create } from 'zustand'
import type { LayerId } from '../../../core/corpus/layers/layer'
import { spansOf } from '../../../core/corpus/layers/spans'
import { fieldOf } from '../../../core/corpus/layers/word-field'
import { isApproved, type Sentence } from '../../../core/corpus/sentence'
import { isSettled, type Span } from '../../../core/corpus/values'
import { onEdit, useCorpus } from '../../project/corpus'
import { wordsIn } from '../../workspace/open-sentence'

export interface Occurrence extends Span {
  readonly sentence: Sentence
}

export interface Use {
  /** The words, as first seen. */
  readonly text: string
  readonly value: string
  count: number
  examples: Occurrence[]
}

interface LayerIndex {
  readonly byText: Map<string, Use[]>
  readonly commonestByValue: Map<string, Use[]>
  /** Updates are applied in order, so that a sentence is never subtracted before it was added. */
  readonly queue: [Sentence, 1 | -1][]
  next: number
  isCounted: boolean
}

/** A few more than are shown, since the open sentence and later edits take some away. */
const EXAMPLES_KEPT = 4
const COMMONEST_KEPT = 3
const STEP_MS = 4
const FIRST_PAUSE_MS = 200

const indexes = new Map<LayerId, LayerIndex>()
const useVersion = create<{ version: number }>(() => ({ version: 0 }))
let timer: ReturnType<typeof setTimeout> | undefined

function forEachConfirmed(
  sentence: Sentence,
  id: LayerId,
  visit: (text: string, value: string, start: number, end: number) => void,
): void {
  const approved = isApproved(sentence, id)
  sentence.tokens.forEach((token, word) => {
    const decision = fieldOf(token, id)
    if (decision?.value && (approved || isSettled(decision))) visit(token.form, decision.value, word, word + 1)
  })
  for (const span of spansOf(sentence, id) ?? []) {
    if (approved || isSettled(span)) visit(wordsIn(sentence, span), span.label, span.start, span.end)
  }
}

function keepIfCommon({ commonestByValue }: LayerIndex, use: Use): void {
  const kept = commonestByValue.get(use.value) ?? []
  if (kept.includes(use) || (kept.length === COMMONEST_KEPT && kept.every(({ count }) => count >= use.count))) return
  commonestByValue.set(use.value, [...kept, use].sort((a, b) => b.count - a.count).slice(0, COMMONEST_KEPT))
}

function count(id: LayerId, index: LayerIndex, sentence: Sentence, change: 1 | -1): void {
  forEachConfirmed(sentence, id, (text, value, start, end) => {
    const key = text.toLowerCase()
    let known = index.byText.get(key)
    if (!known) index.byText.set(key, (known = []))
    let use = known.find((other) => other.value === value)
    if (!use) known.push((use = { text, value, count: 0, examples: [] }))
    use.count += change
    if (change < 0) use.examples = use.examples.filter((example) => example.sentence.id !== sentence.id)
    else if (use.examples.length < EXAMPLES_KEPT && use.examples.at(-1)?.sentence !== sentence) {
      use.examples.push({ sentence, start, end })
    }
    keepIfCommon(index, use)
  })
}

function work(): void {
  clearTimeout(timer)
  const until = performance.now() + STEP_MS
  for (const [id, index] of indexes) {
    for (; index.next < index.queue.length; index.next++) {
      if (performance.now() > until) return void (timer = setTimeout(work))
      count(id, index, ...index.queue[index.next])
    }
    index.queue.length = index.next = 0
    index.isCounted = true
  }
  useVersion.setState(({ version }) => ({ version: version + 1 }))
}

/** Has the layer counted, and draws the component again whenever counts change. */
export function useCounts(id: LayerId): void {
  useVersion()
  useEffect(() => {
    if (indexes.has(id)) return
    const queue = useCorpus.getState().sentences.map((sentence): [Sentence, 1] => [sentence, 1])
    clearTimeout(timer)
    timer = setTimeout(work, indexes.size === 0 ? FIRST_PAUSE_MS : 0)
    indexes.set(id, { byText: new Map(), commonestByValue: new Map(), queue, next: 0, isCounted: false })
  }, [id])
}

/** The values of these words in the other sentences, commonest first. Undefined until the layer is counted. */
export function usesOf(id: LayerId, text: string, except: Sentence): Use[] | undefined {
  const index = indexes.get(id)
  if (!index?.isCounted) return undefined
  const key = text.toLowerCase()
  const own: string[] = []
  forEachConfirmed(except, id, (other, value) => other.toLowerCase() === key && own.push(value))
  return (index.byText.get(key) ?? [])
    .map((use) => ({
      ...use,
      count: use.count - own.filter((other) => other === use.value).length,
      examples: use.examples.filter(({ sentence }) => sentence.id !== except.id),
    }))
    .filter((use) => use.count > 0)
    .sort((a, b) => b.count - a.count)
}

/** Words or phrases that often have this label in the project. */
export function examplesOf(id: LayerId, label: string): string[] {
  const uses = indexes.get(id)?.commonestByValue.get(label) ?? []
  return uses
    .filter((use) => use.count > 0)
    .sort((a, b) => b.count - a.count)
    .map(({ text }) => text)
}

export function trackWordUses(): () => void {
  const stop = onEdit(({ sentences }) => {
    for (const { queue } of indexes.values()) {
      for (const { before, after } of sentences) {
        if (before) queue.push([before, -1])
        if (after) queue.push([after, 1])
      }
    }
    clearTimeout(timer)
    if (sentences.length === 1 && [...indexes.values()].every(({ queue }) => queue.length <= 2)) work()
    else timer = setTimeout(work)
  })
  return () => {
    stop()
    clearTimeout(timer)
    indexes.clear()
  }
}
