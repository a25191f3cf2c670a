import type { Edit, SentenceChange } from '../corpus/edit'
import { withMetadata } from '../corpus/packing'
import type { Project } from '../corpus/project'
import type { Sentence } from '../corpus/sentence'
import type { Tagset } from '../corpus/tagset'
import { relabel, type Relabelling } from '../corpus/tagset-edits'
import { relabellingsOf } from '../corpus/tagset-renames'
import { relabelResources, type ResourceReport } from '../pipeline/relabelling/resources'
import { withCurrentLabels } from '../pipeline/relabelling/sentences'
import type { Versions } from './annotators'
import { isAdjudicated, passageFingerprint } from './passage-fingerprint'
import { findPassages } from './passages'

/** The open version of a project, and the other annotators' versions. */
export interface Corpus {
  readonly project: Project
  readonly sentences: readonly Sentence[]
  readonly others: Versions
}

/** A settled passage holds a fingerprint of the annotators' labels, and would be disputed again once they change. */
export function withUpdatedFingerprints(
  { project, sentences, others }: Corpus,
  changes: readonly SentenceChange[],
  tagset: Tagset,
): SentenceChange[] {
  const byId = new Map(changes.map((change) => [change.before?.id, change]))
  const past = relabellingsOf(project.tagset)
  const anySettled = sentences.some(({ adjudicated }) => adjudicated !== undefined)
  for (const passage of anySettled ? findPassages(sentences, others).passages : []) {
    const [first] = passage.gold
    if (!isAdjudicated(passage)) continue
    const versions = new Map([...passage.versions].map(([name, own]) => [name, withCurrentLabels(own, past, tagset)]))
    const adjudicated = passageFingerprint({ ...passage, versions })
    if (adjudicated === passageFingerprint(passage)) continue
    byId.set(first.id, { before: first, after: withMetadata(byId.get(first.id)?.after ?? first, { adjudicated }) })
  }
  return [...byId.values()]
}

/** What the change does to the project's rules, grammars and dictionaries. */
export function resourcesAfter(
  { project, sentences }: Corpus,
  change: Relabelling,
): { resources: Project['resources']; reports: ResourceReport[] } {
  const before = project.tagset
  const isMerge = before[change.list].some(({ name }) => name === change.to)
  const isAlsoWord =
    !!project.resources?.pcfg && sentences.some(({ tokens }) => tokens.some(({ form }) => form === change.from))
  const after = relabel(before, [], change).tagset
  return relabelResources(project, { ...change, isMerge, isAlsoWord, before, after })
}

/** Renames, merges or deletes a label throughout. `edited` may hold other changes to it, still under its old name. */
export function relabelProject(
  corpus: Corpus,
  change: Relabelling,
  edited = corpus.project.tagset,
): Omit<Edit, 'label'> {
  const { project, sentences } = corpus
  const { tagset, sentences: changes } = relabel(edited, sentences, change)
  const { resources } = resourcesAfter(corpus, change)
  return {
    sentences: withUpdatedFingerprints(corpus, changes, tagset),
    project: { before: project, after: { ...project, tagset, ...(resources && { resources }) } },
  }
}
