// Edits of dependency arcs. None makes a cycle or a second root, so a sentence whose words all have heads stays one tree.
import { type Refusal, refuse } from '../base/errors'
import { withdrawKeepingValues } from './approval'
import { LAYER_IS_APPROVED } from './field-edits'
import { arcOf, type DependencyArc, mapArcs } from './layers/dependency'
import { checkWord } from './revise'
import { isApproved, type Sentence } from './sentence'
import type { Origin } from './values'

export const ROOT_RELATION = 'root'
export const UNSPECIFIED_RELATION = 'dep'

/** Of the arcs that could give way to a new arc, the lowest ranked does. */
const ORIGIN_RANKS: Readonly<Record<Origin, number>> = { model: 0, file: 1, imported: 2, person: 3 }

type Arcs = readonly (DependencyArc | undefined)[]

/** The words from `head` up to a dependent of `word`, or none if `head` is not below `word`. */
function pathUpTo(arcs: Arcs, head: number, word: number): number[] {
  const path: number[] = []
  // The bound stops at a cycle in a faulty file.
  for (let at = head - 1; at >= 0 && path.length <= arcs.length; at = (arcs[at]?.head ?? 0) - 1) {
    if (at === word) return path
    path.push(at)
  }
  return []
}

/** The other words whose arcs cannot stay when `word` takes this head, each with its new arc. */
function displacedArcs(arcs: Arcs, word: number, head: number): Map<number, DependencyArc | undefined> {
  if (head === 0) {
    const demoted = { head: word + 1, relation: UNSPECIFIED_RELATION, origin: 'model' } as const
    return new Map(arcs.flatMap((arc, at) => (arc?.head === 0 && at !== word ? [[at, demoted]] : [])))
  }
  const rankOf = (at: number): number => ORIGIN_RANKS[arcs[at]?.origin ?? 'model']
  const raised = pathUpTo(arcs, head, word)
    .sort((a, b) => rankOf(a) - rankOf(b))
    .at(0)
  if (raised === undefined) return new Map()
  const old = arcs[word]
  const isUsable = old && old.head !== word + 1 && pathUpTo(arcs, old.head, word).length === 0
  return new Map([[raised, isUsable ? { ...old, origin: 'model' } : undefined]])
}

/**
 * Pins a word's head (0 is the root, and words count from 1) and relation. An old root becomes the word's dependent. Where
 * the arc would close a cycle, one word of the cycle takes the word's old place. An arc that gives way so is only a
 * suggestion, and the layer then needs approval again.
 */
export function setArc(sentence: Sentence, word: number, head: number, relation: string): Sentence | Refusal {
  const refusal = checkWord(sentence, word) ?? (head === 0 ? undefined : checkWord(sentence, head - 1))
  if (refusal) return refusal
  if (head === word + 1) return refuse('A word cannot be its own head.', 'Una palabra no puede ser su propio núcleo.')
  if (!/^[^\s|]+$/.test(relation) || relation === '_') {
    return refuse(
      'A relation needs a name, with no space or “|”.',
      'Una relación necesita un nombre, sin espacios ni «|».',
    )
  }
  const displaced = displacedArcs(
    sentence.tokens.map((token) => arcOf(token)),
    word,
    head,
  )
  const opened = displaced.size > 0 ? withdrawKeepingValues(sentence, ['dependencies']) : sentence
  return mapArcs(opened, (arc, at) => {
    if (at === word) return { head, relation, origin: 'person' }
    return displaced.has(at) ? displaced.get(at) : arc
  })
}

/** Unpins a word's arc, so that the model may change it. */
export function releaseArc(sentence: Sentence, word: number): Sentence | Refusal {
  const refusal = checkWord(sentence, word) ?? (isApproved(sentence, 'dependencies') ? LAYER_IS_APPROVED : undefined)
  if (refusal) return refusal
  return mapArcs(sentence, (arc, at) =>
    at === word && arc && arc.origin !== 'model' ? { ...arc, origin: 'model' } : arc,
  )
}
