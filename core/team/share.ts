// Assigns sentences to annotators, and builds the archive that each annotator receives.
import { Random } from '../base/random'
import { approvedLayers } from '../corpus/layers/kinds'
import type { Project } from '../corpus/project'
import { compact } from '../corpus/revise'
import type { Sentence } from '../corpus/sentence'
import type { Archive } from '../io/archive/archive'
import { GOLD, isRead, isUnaided, ownerOf, sharedFieldsOf, type Versions } from './annotators'
import { blindCopy } from './blind-copy'
import { findPassages } from './passages'

/** The overlap is drawn in runs, so that each sentence is read with its neighbours. */
const LONGEST_RUN = 10

export interface AssignmentPlan {
  readonly annotators: readonly string[]
  /** The fraction of the sentences that goes to more than one annotator. */
  readonly overlap: number
  /** How many annotators get each overlapping sentence. */
  readonly readers: number
}

/** For each annotator, the indices of their sentences, in order. Loads differ by one sentence at most. */
export function assignSentences(count: number, { annotators, overlap, readers }: AssignmentPlan): number[][] {
  const people = annotators.length
  const common = people > 1 ? Math.round(count * overlap) : 0
  const run = Math.max(1, Math.min(LONGEST_RUN, Math.floor(common / (2 * people))))
  const runs = new Random(count).shuffled(Array.from({ length: Math.ceil(count / run) }, (_, at) => at * run))
  const drawn = runs.flatMap((start) => Array.from({ length: Math.min(run, count - start) }, (_, at) => start + at))
  const [shared, sole] = [drawn.slice(0, common), drawn.slice(common)].map((part) => part.sort((a, b) => a - b))
  const assignments = annotators.map((): number[] => [])
  const each = Math.min(readers, people)
  shared.forEach((sentence, place) => {
    // Each stretch starts one annotator further round the ring, so everyone is compared with both neighbours.
    const first = Math.floor((place * people) / common)
    for (let step = 0; step < each; step++) assignments[(first + step) % people].push(sentence)
  })
  const loads = assignments.map(({ length }) => length)
  for (let left = sole.length; left > 0; left--) loads[loads.indexOf(Math.min(...loads))]++
  let next = 0
  return assignments.map((assigned, at) =>
    assigned.concat(sole.slice(next, (next += loads[at] - assigned.length))).sort((a, b) => a - b),
  )
}

/** The ids of the gold sentences whose text an annotator has, however either version has split or joined it since. */
export function heldBy(annotator: string, versions: Versions): Set<string> {
  const own = versions.get(annotator) ?? []
  const { passages } = findPassages(versions.get(GOLD) ?? [], new Map([[annotator, own]]))
  return new Set([...own, ...passages.flatMap(({ gold }) => gold)].map(({ id }) => id))
}

/**
 * As in `blindCopy`, only listed fields are copied. Resources and a starter of the project's own may have
 * been learned from the gold version, so they go only to an annotator who is to see suggestions.
 */
function projectFor({ project, files }: Archive, annotator: string, id: string): Project {
  const { name, createdAt, language, tagset, layers, starter, methods, segmentation, resources, settings } = project
  const basics = { id, name: `${name} – ${annotator}`, createdAt, language, tagset, layers, annotator }
  if (isUnaided(project, annotator)) {
    const isShipped = !files.some(({ key }) => key === starter)
    return compact({ ...basics, starter: isShipped ? starter : undefined, settings: { unaided: [annotator] } })
  }
  const own = compact({ unaided: [], wordClasses: settings?.wordClasses })
  return compact({ ...basics, starter, methods, segmentation, resources, settings: own })
}

/** A project of its own for one annotator, with their sentences and nobody else's work. */
export function shareOf(archive: Archive, annotator: string, id: string): Archive {
  const project = projectFor(archive, annotator, id)
  const history = archive.history.filter((entry) => entry.annotator === annotator)
  const touched = new Set(history.flatMap(({ sentences }) => sentences))
  const goldIds = new Set(archive.versions.get(GOLD)?.map((sentence) => sentence.id))
  // Suggestions may have been turned off since sharing out, and release 0.1.0 left gold columns in these versions.
  const withheld = (sentence: Sentence): Sentence =>
    touched.has(sentence.id) || isRead(sentence) || !goldIds.has(sentence.id)
      ? sentence
      : blindCopy(sentence, {
          kept: [...approvedLayers(sentence), ...sharedFieldsOf(archive.project)],
          unaided: isUnaided(project),
        })
  const versions = [...archive.versions].filter(([name]) => ownerOf(name) === annotator)
  return {
    project,
    savedAt: archive.savedAt,
    versions: new Map(versions.map(([name, own]) => [name, name === annotator ? own.map(withheld) : own])),
    history,
    files: archive.files.filter(({ key }) => key === project.starter),
  }
}
