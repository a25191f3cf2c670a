import { create } from 'zustand'
import { indexByPosition } from '../../core/corpus/edit'
import type { LayerId } from '../../core/corpus/layers/layer'
import { mainLayer, showsLayer } from '../../core/corpus/layers/project-layers'
import type { Project } from '../../core/corpus/project'
import type { Sentence } from '../../core/corpus/sentence'
import type { Span } from '../../core/corpus/values'
import { safeLocalStorage } from '../lib/local-storage'
import { FIRST_SCREEN, showScreen } from '../lib/route'
import { onEdit, useCorpus } from './corpus'

export interface Cursor {
  /** The index of the open sentence in the project. */
  readonly sentence: number
  readonly word: number
  /** The other end of a selection of words, which includes both ends. */
  readonly anchor?: number
  /** The line or span layer that the keys act on among the words. Read it with `layerInHand`. */
  readonly layer?: LayerId
  /** Which part of the annotation screen the keys act on. */
  readonly region: 'words' | 'tree'
}

export const useCursor = create<Cursor>(() => ({ sentence: 0, word: 0, region: 'words' }))

/** The open sentence as it is stored, without fresh suggestions. */
export function storedSentence(): Sentence | undefined {
  return useCorpus.getState().sentences[useCursor.getState().sentence]
}

function layerAt({ layer, region }: Cursor, project: Project | undefined): LayerId | undefined {
  const wanted = region === 'tree' ? 'tree' : layer
  return project && (wanted && showsLayer(project, wanted) ? wanted : mainLayer(project))
}

/** The layer that the user is working on. A project that shows no layer has none. */
export function layerInHand(): LayerId | undefined {
  return layerAt(useCursor.getState(), useCorpus.getState().project)
}

export function useLayerInHand(): LayerId | undefined {
  const project = useCorpus((state) => state.project)
  return useCursor((cursor) => layerAt(cursor, project))
}

export function selectionOf({ word, anchor }: Pick<Cursor, 'word' | 'anchor'>): Span | undefined {
  return anchor === undefined ? undefined : { start: Math.min(word, anchor), end: Math.max(word, anchor) + 1 }
}

const clamp = (index: number, length: number): number => Math.max(0, Math.min(index, length - 1))

export function moveToSentence(index: number, word = 0): void {
  const { sentences } = useCorpus.getState()
  const sentence = clamp(index, sentences.length)
  useCursor.setState({ sentence, word: clamp(word, sentences[sentence]?.tokens.length ?? 0), anchor: undefined })
}

export function moveToWord(word: number, anchor?: number): void {
  useCursor.setState({ word: clamp(word, storedSentence()?.tokens.length ?? 0), anchor, region: 'words' })
}

/** Takes a line in hand, at this word or else at the cursor's. */
export function moveToValue(layer: LayerId, word = useCursor.getState().word): void {
  useCursor.setState({ layer })
  moveToWord(word)
}

/** Opens a sentence in the annotation screen, from any screen. */
export function revealSentence(id: string, word = 0): void {
  const index = useCorpus.getState().sentences.findIndex((sentence) => sentence.id === id)
  if (index < 0) return
  moveToSentence(index, word)
  showScreen(FIRST_SCREEN)
}

/** Returns to where the user left the project, and keeps the cursor on its sentence through edits. */
export function trackCursor(project: string): () => void {
  const key = `glosa.cursor.${project}`
  const lastOpenId = safeLocalStorage.getItem(key)
  moveToSentence(useCorpus.getState().sentences.findIndex(({ id }) => id === lastOpenId))
  let open = storedSentence()

  const stopRemembering = useCursor.subscribe(() => {
    const sentence = storedSentence()
    if (sentence && sentence.id !== open?.id) safeLocalStorage.setItem(key, sentence.id)
    open = sentence
  })
  const stopFollowing = onEdit(({ sentences: changes }, how) => {
    // An undo or redo of up to two sentences moves the cursor to them.
    const touched = how !== 'done' && changes.length <= 2 ? changes.find(({ after }) => after)?.after : undefined
    const target = touched ?? open
    const word = target?.id === open?.id ? useCursor.getState().word : 0
    moveToSentence(target ? indexByPosition(useCorpus.getState().sentences, target) : 0, word)
  })
  return () => {
    stopRemembering()
    stopFollowing()
  }
}
