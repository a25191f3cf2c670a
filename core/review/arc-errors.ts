// Finds doubtful heads and relations. Each arc is judged with the rest of its tree held fixed, so a fix changes one arc.
import { isRefusal } from '../base/errors'
import { setArc } from '../corpus/arc-edits'
import { arcOf } from '../corpus/layers/dependency'
import { type Sentence, wordsOf } from '../corpus/sentence'
import type { LabelledSpan } from '../corpus/values'
import type { Stage } from '../pipeline/stages/stage'
import { type Arc, isSameArc } from '../tasks/dependency/parser'
import { posterior, suspicionOf } from './evidence'
import type { Suspect } from './suspect'
import type { VariationIndex } from './variation-index'

/** An arc that can be compared across sentences: the head's distance and form, and the relation. */
function variationLabel({ tokens }: Sentence, word: number, { head, relation }: Arc): string {
  return [head - 1 - word, tokens[head - 1]?.form, relation].join('\t')
}

/** Roots are left out, since a word's neighbours do not tell whether it is the root. */
export function arcDecisionsOf(sentence: Sentence): LabelledSpan[] {
  return sentence.tokens.flatMap((token, start) => {
    const arc = arcOf(token)
    return arc?.head ? { start, end: start + 1, label: variationLabel(sentence, start, arc) } : []
  })
}

/** Whether the word can take this arc while every other word keeps its own. */
export function keepsOtherArcs(sentence: Sentence, word: number, { head, relation }: Arc): boolean {
  const after = setArc(sentence, word, head, relation)
  const headsIn = ({ tokens }: Sentence): string =>
    tokens.map((token, at) => (at === word ? '' : arcOf(token)?.head)).join()
  return !isRefusal(after) && headsIn(after) === headsIn(sentence)
}

export function detectArcErrors(
  sentence: Sentence,
  { stage, contexts }: { readonly stage?: Stage; readonly contexts: VariationIndex },
): Omit<Suspect, 'sentence'>[] {
  const byWord = stage?.suggest?.(sentence, { words: wordsOf(sentence) }).arcs
  return arcDecisionsOf(sentence).flatMap(({ start, end }) => {
    const [given, candidates] = [arcOf(sentence.tokens[start]), byWord?.[start] ?? []]
    if (!given) return []
    // An arc elsewhere counts only if its head stands here too, at the same distance (Boyd et al., 2008).
    const uses = contexts.of(sentence, { start, end }).flatMap((use) => {
      const [distance, , relation] = use.label.split('\t')
      const arc = { head: start + 1 + Number(distance), relation }
      return variationLabel(sentence, start, arc) === use.label ? { ...use, ...arc } : []
    })
    const allVotes = uses.reduce((sum, { count }) => sum + count, -1)
    const evidenceFor = (arc: Arc): { arc: Arc; probability: number; votes: number; chance: number } => {
      const probability = candidates.find((one) => isSameArc(one, arc))?.probability ?? 0
      const votes = (uses.find((one) => isSameArc(one, arc))?.count ?? 0) - Number(isSameArc(arc, given))
      return { arc, probability, votes, chance: posterior(probability, votes, allVotes) }
    }
    const own = evidenceFor(given)
    const rival = [...candidates, ...uses]
      .filter((arc) => !isSameArc(arc, given))
      .map(evidenceFor)
      .sort((a, b) => b.chance - a.chance)
      .find(({ arc }) => keepsOtherArcs(sentence, start, arc))
    if (!rival) return []
    const example = uses.find((one) => isSameArc(one, rival.arc))?.places[0]
    return {
      layer: 'dependencies',
      start,
      end,
      given: given.relation,
      suggested: rival.arc.relation,
      heads: { given: given.head, suggested: rival.arc.head },
      score: suspicionOf(rival.chance, own.chance),
      probability: rival.probability,
      elsewhere: { given: own.votes, suggested: rival.votes, example },
    } as const
  })
}
