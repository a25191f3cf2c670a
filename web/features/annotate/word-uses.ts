// How people have tagged each word. The counts are made once and updated on each edit, since a pass over the corpus
// at each move of the cursor would be too slow.
import { create } from 'zustand'
import { isApproved, type Sentence } from '../../../core/corpus/sentence'
import { isSettled } from '../../../core/corpus/values'
import { onEdit, useCorpus } from '../../project/corpus'

export interface WordOccurrence {
  readonly sentence: Sentence
  readonly word: number
}

export interface TagUse {
  readonly tag: string
  count: number
  examples: WordOccurrence[]
}

/** A few more than are shown, since the open sentence and later edits take some away. */
const EXAMPLES_KEPT = 4
const STEP_MS = 4
const FIRST_PAUSE_MS = 200

const uses = new Map<string, TagUse[]>()

/** Incremented when the counts change. 0 until the whole corpus is counted. */
export const useUsesVersion = create<{ version: number }>(() => ({ version: 0 }))

function forEachConfirmedTag(sentence: Sentence, visit: (form: string, tag: string, word: number) => void): void {
  const approved = isApproved(sentence, 'tags')
  sentence.tokens.forEach(({ form, tag }, word) => {
    if (tag && (approved || isSettled(tag))) visit(form.toLowerCase(), tag.value, word)
  })
}

function count(sentence: Sentence, change: 1 | -1): void {
  forEachConfirmedTag(sentence, (form, tag, word) => {
    let known = uses.get(form)
    if (!known) uses.set(form, (known = []))
    let use = known.find((other) => other.tag === tag)
    if (!use) known.push((use = { tag, count: 0, examples: [] }))
    use.count += change
    if (change < 0) use.examples = use.examples.filter((example) => example.sentence.id !== sentence.id)
    else if (use.examples.length < EXAMPLES_KEPT) use.examples.push({ sentence, word })
  })
}

/** The word's tags in the other sentences, commonest first. */
export function usesOf(written: string, except: Sentence): TagUse[] {
  const form = written.toLowerCase()
  const own: string[] = []
  forEachConfirmedTag(except, (other, tag) => other === form && own.push(tag))
  return (uses.get(form) ?? [])
    .map(({ tag, count, examples }) => ({
      tag,
      count: count - own.filter((other) => other === tag).length,
      examples: examples.filter(({ sentence }) => sentence.id !== except.id),
    }))
    .filter((use) => use.count > 0)
    .sort((a, b) => b.count - a.count)
}

export function trackWordUses(): () => void {
  // Updates are applied in order, so that a sentence is never subtracted before it was added.
  const queue = useCorpus.getState().sentences.map((sentence): [Sentence, 1 | -1] => [sentence, 1])
  let next = 0
  let timer: ReturnType<typeof setTimeout>
  const work = (): void => {
    for (const until = performance.now() + STEP_MS; next < queue.length; next++) {
      if (performance.now() > until) return void (timer = setTimeout(work))
      count(...queue[next])
    }
    queue.length = next = 0
    useUsesVersion.setState(({ version }) => ({ version: version + 1 }))
  }
  timer = setTimeout(work, FIRST_PAUSE_MS)
  const stop = onEdit(({ sentences }) => {
    for (const { before, after } of sentences) {
      if (before) queue.push([before, -1])
      if (after) queue.push([after, 1])
    }
    clearTimeout(timer)
    if (sentences.length === 1 && queue.length <= 2) work()
    else timer = setTimeout(work)
  })
  return () => {
    stop()
    clearTimeout(timer)
    uses.clear()
    useUsesVersion.setState({ version: 0 })
  }
}
