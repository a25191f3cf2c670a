// Changing a label edits only the version that is open. Other sentences (annotators' versions, deleted documents,
// shares) are kept with the tagset's relabellings of their time, and are brought up to date when they are read. To
// rewrite them at once would miss the shares, and would make merging or deleting a label impossible to undo.
import type { Sentence } from '../../corpus/sentence'
import type { PastRelabelling, Tagset } from '../../corpus/tagset'
import { relabelSentence, relabelSetup } from '../../corpus/tagset-edits'
import { relabellingsOf } from '../../corpus/tagset-renames'
import type { Archive } from '../../io/archive/archive'
import { layerRemovedBy, withoutLayer } from './layer-removal'

export function isSameRelabelling(one: PastRelabelling, other: PastRelabelling): boolean {
  return one.list === other.list && one.from === other.from && one.to === other.to
}

/** Whether two relabellings involve the same label, so that their order matters. */
export function shareLabel(one: PastRelabelling, other: PastRelabelling): boolean {
  return one.list === other.list && [one.from, one.to].some((name) => name && [other.from, other.to].includes(name))
}

/** The steps from the labels after `past` to the tagset's. A rename that the tagset has not had is reversed. */
export function stepsSince(past: readonly PastRelabelling[] = [], tagset: Tagset): PastRelabelling[] {
  const missed = [...relabellingsOf(tagset)]
  const extra: PastRelabelling[] = []
  for (const step of past) {
    // A step that both have had is skipped, unless its result depends on an earlier step that only one has had.
    const at = missed.findIndex((other) => isSameRelabelling(step, other))
    if (at >= 0 && ![...extra, ...missed.slice(0, at)].some((other) => shareLabel(step, other))) missed.splice(at, 1)
    else extra.push(step)
  }
  const reversed = extra
    .filter(({ to, isMerge, isInferred }) => to && !isMerge && !isInferred)
    .map((step) => ({ ...step, from: step.to, to: step.from }))
    .reverse()
  return [...reversed, ...missed]
}

/** Applies the relabellings in order. Returns the same object if none affects the sentence. */
export function afterSteps(sentence: Sentence, steps: readonly PastRelabelling[], tagset: Tagset): Sentence {
  return steps.reduce((result, step) => {
    const removed = layerRemovedBy(step)
    return removed ? withoutLayer(result, removed) : relabelSentence(result, tagset, step)
  }, sentence)
}

/** Brings sentences that were stored after the relabellings `past` up to the tagset's labels. */
export function withCurrentLabels(
  sentences: readonly Sentence[],
  past: readonly PastRelabelling[] | undefined,
  tagset: Tagset,
): Sentence[] {
  const steps = stepsSince(past, tagset)
  return sentences.map((sentence) => afterSteps(sentence, steps, tagset))
}

/** Another copy of the project, with its sentences and its lists of labels under the names that `tagset` has. */
export function archiveWithCurrentLabels(archive: Archive, tagset: Tagset): Archive {
  const { project, versions } = archive
  const past = relabellingsOf(project.tagset)
  const theirs = stepsSince(past, tagset).reduce((result, step) => {
    const removed = layerRemovedBy(step)
    if (!removed) return relabelSetup(result, [], step).setup
    const relabellings = [...relabellingsOf(result.tagset), step]
    const layers = result.layers?.filter(({ id }) => id !== removed)
    return { ...result, tagset: { ...result.tagset, relabellings }, ...(layers && { layers }) }
  }, project)
  return {
    ...archive,
    project: theirs,
    versions: new Map([...versions].map(([name, sentences]) => [name, withCurrentLabels(sentences, past, tagset)])),
  }
}
