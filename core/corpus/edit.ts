// A sentence is small and immutable, so an edit simply holds the values before and after it. Inverting one cannot
// drift, as replaying a split or a re-decoding backwards could.
import { type Bilingual, type Refusal, refuse } from '../base/errors'
import { isSameData, mergeData } from '../base/plain-data'
import type { Project } from './project'
import type { Sentence } from './sentence'

/** With no `before`, the sentence is added. With no `after`, it is removed. With both, they share an id. */
export interface SentenceChange {
  readonly before?: Sentence
  readonly after?: Sentence
}

export interface Edit {
  /** What was done, for the undo menu and the sentence's history. */
  readonly label: Bilingual
  readonly sentences: readonly SentenceChange[]
  readonly project?: { readonly before: Project; readonly after: Project }
  /** Whether the edit can be taken back after a reload. Left out, `isLargeEdit` decides by its size. */
  readonly recoverable?: boolean
}

export function invert({ label, sentences, project }: Edit): Edit {
  return {
    label,
    sentences: sentences.map(({ before, after }) => ({ before: after, after: before })).reverse(),
    ...(project && { project: { before: project.after, after: project.before } }),
  }
}

export function byPosition(a: Sentence, b: Sentence): number {
  const [first, second] = a.position === b.position ? [a.id, b.id] : [a.position ?? '', b.position ?? '']
  return first < second ? -1 : first > second ? 1 : 0
}

/** The index of the sentence in a list sorted by position, or of the place where it would go. */
export function indexByPosition(sentences: readonly Sentence[], sentence: Sentence): number {
  let [low, high] = [0, sentences.length]
  while (low < high) {
    const middle = (low + high) >> 1
    if (byPosition(sentences[middle], sentence) < 0) low = middle + 1
    else high = middle
  }
  return low
}

/** The list after the changes. Both lists are sorted by position. */
export function applyChanges(sentences: readonly Sentence[], changes: readonly SentenceChange[]): Sentence[] {
  const staysInPlace = ({ before, after }: SentenceChange): boolean => !!before && !!after && !byPosition(before, after)
  if (changes.every(staysInPlace)) {
    const result = sentences.slice()
    for (const { after } of changes) if (after) result[indexByPosition(sentences, after)] = after
    return result
  }
  const byId = new Map(sentences.map((sentence) => [sentence.id, sentence]))
  for (const { before, after } of changes) {
    if (after) byId.set(after.id, after)
    else if (before) byId.delete(before.id)
  }
  return [...byId.values()].sort(byPosition)
}

const SENTENCE_CHANGED = refuse('a sentence has changed in the meantime', 'una oración ha cambiado entretanto')
const PROJECT_CHANGED = refuse('the project has changed in the meantime', 'el proyecto ha cambiado entretanto')

/**
 * The edit as it applies to the corpus now. It is refused unless each sentence is still as the edit expects. Changes
 * made to the project since the edit was computed are kept, unless the edit changes the same value.
 */
export function rebase(edit: Edit, project: Project | undefined, sentences: readonly Sentence[]): Edit | Refusal {
  if (!project) return PROJECT_CHANGED
  // Indexing the corpus by id is too slow for a keystroke, and only an added sentence needs it.
  const byId = edit.sentences.every(({ before }) => before) ? undefined : new Map(sentences.map((one) => [one.id, one]))
  const changed = new Map<string, Sentence | undefined>()
  const changes: SentenceChange[] = []
  for (const change of edit.sentences) {
    const { before, after } = change
    const sentence = before ?? after
    if (!sentence) continue
    const { id } = sentence
    const current = changed.has(id)
      ? changed.get(id)
      : byId
        ? byId.get(id)
        : sentences[indexByPosition(sentences, sentence)]
    if (!isSameData(current, before)) return SENTENCE_CHANGED
    changes.push(current === before ? change : { before: current, after })
    changed.set(id, after)
  }
  if (!edit.project || edit.project.before === project) return { ...edit, sentences: changes }
  const { before, after } = edit.project
  let conflicts = before.id !== project.id || before.annotator !== project.annotator
  const merged = mergeData(before, after, project, () => (conflicts = true))
  return conflicts ? PROJECT_CHANGED : { ...edit, sentences: changes, project: { before: project, after: merged } }
}
