// The open project. Every change to it goes through `perform`, `undo` or `redo`.
import { create } from 'zustand'
import { type Bilingual, isRefusal } from '../../core/base/errors'
import { applyChanges, type Edit, invert, rebase } from '../../core/corpus/edit'
import type { Project } from '../../core/corpus/project'
import type { Sentence } from '../../core/corpus/sentence'
import { notify } from '../lib/notices'

export interface CorpusState {
  readonly project?: Project
  /** Sorted by position. The sentences as stored. `models/suggestions` adds fresh suggestions for display. */
  readonly sentences: readonly Sentence[]
  readonly done: readonly Edit[]
  readonly undone: readonly Edit[]
}

export type EditListener = (edit: Edit, how: 'done' | 'undone' | 'redone') => void

const UNDO_DEPTH = 1000
const REFUSALS = {
  done: { en: 'was not done', es: 'No se ha hecho' },
  undone: { en: 'cannot be undone', es: 'No se puede deshacer' },
  redone: { en: 'cannot be redone', es: 'No se puede rehacer' },
}
const listeners = new Set<EditListener>()

export const useCorpus = create<CorpusState>(() => ({ sentences: [], done: [], undone: [] }))

export const sentencesOf = ({ sentences }: CorpusState): readonly Sentence[] => sentences

export function setCorpus(project: Project | undefined, sentences: readonly Sentence[]): void {
  useCorpus.setState({ project, sentences, done: [], undone: [] })
}

function required(project: Project | undefined): Project {
  if (!project) throw new Error('No project is open')
  return project
}

export function currentProject(): Project {
  return required(useCorpus.getState().project)
}

/** For screens, which exist only while a project is open. */
export function useProject(): Project {
  return required(useCorpus((state) => state.project))
}

/** Calls the listener after each change. An undo arrives as the inverse edit. */
export function onEdit(listener: EditListener): () => void {
  listeners.add(listener)
  return () => listeners.delete(listener)
}

function apply(edit: Edit, how: Parameters<EditListener>[1], history: Pick<CorpusState, 'done' | 'undone'>): void {
  useCorpus.setState(({ project, sentences }) => ({
    ...history,
    project: edit.project?.after ?? project,
    sentences: edit.sentences.length > 0 ? applyChanges(sentences, edit.sentences) : sentences,
  }))
  for (const listener of listeners) listener(edit, how)
}

/** The edit as it applies now. If it no longer applies, the user is told why. */
function applicable(edit: Edit, how: Parameters<EditListener>[1]): Edit | undefined {
  const { project, sentences } = useCorpus.getState()
  const result = rebase(edit, project, sentences)
  if (!isRefusal(result)) return result
  const en = `“${edit.label.en}” ${REFUSALS[how].en}: ${result.refused.en}.`
  const es = `${REFUSALS[how].es} «${edit.label.es}»: ${result.refused.es}.`
  notify({ kind: 'error', text: { en, es } })
  return undefined
}

/** Applies the whole edit and returns true, or refuses it with a notice and returns false. */
export function perform(proposed: Edit): boolean {
  const edit = applicable(proposed, 'done')
  if (edit) apply(edit, 'done', { done: [...useCorpus.getState().done.slice(1 - UNDO_DEPTH), edit], undone: [] })
  return edit !== undefined
}

export function changeProject(label: Bilingual, changes: Partial<Project>): void {
  const before = currentProject()
  perform({ label, sentences: [], project: { before, after: { ...before, ...changes } } })
}

/** For a change that the app makes by itself: it is saved, and is not among the user's undo steps. */
export function amendProject(label: Bilingual, amend: (project: Project) => Project): void {
  const before = currentProject()
  // The steps hold whole projects, so an undo would otherwise revert this change too.
  const amended = (edit: Edit): Edit =>
    edit.project ? { ...edit, project: { before: amend(edit.project.before), after: amend(edit.project.after) } } : edit
  const { done, undone } = useCorpus.getState()
  apply({ label, sentences: [], project: { before, after: amend(before) } }, 'done', {
    done: done.map(amended),
    undone: undone.map(amended),
  })
}

/** A step that is refused is dropped, so that earlier steps can still be undone. */
export function undo(): boolean {
  const { done, undone } = useCorpus.getState()
  const step = done.at(-1)
  const edit = step && applicable(invert(step), 'undone')
  if (edit) apply(edit, 'undone', { done: done.slice(0, -1), undone: [...undone, step] })
  else useCorpus.setState({ done: done.slice(0, -1) })
  return edit !== undefined
}

export function redo(): boolean {
  const { done, undone } = useCorpus.getState()
  const step = undone.at(-1)
  const edit = step && applicable(step, 'redone')
  if (edit) apply(edit, 'redone', { done: [...done, edit], undone: undone.slice(0, -1) })
  else useCorpus.setState({ undone: undone.slice(0, -1) })
  return edit !== undefined
}
