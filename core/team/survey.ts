// A team's progress: what is left to adjudicate, and how far the annotators agree.
import { approvedLayers } from '../corpus/layers/kinds'
import type { LayerDefinition } from '../corpus/layers/layer'
import { type Approval, isApproved, type Sentence } from '../corpus/sentence'
import { isUnseen } from '../corpus/unseen'
import type { ScoringOptions } from '../metrics/evaluate'
import { type Agreement, measureAgreement } from '../metrics/layer-agreement'
import { adjudicate, hasAnswers, versionsToAdjudicate } from './adjudicate'
import { GOLD, isRead, ownerOf } from './annotators'
import type { Difference } from './differences'
import { isAdjudicated, newFields, writtenFields } from './passage-fingerprint'
import { type Passage, segmentationOf } from './passages'

export interface AdjudicationStatus {
  /** `agreed` includes what only one annotator was given. `awaited` has no difference, but an annotator is not done. */
  readonly status: 'untouched' | 'awaited' | 'agreed' | 'disputed' | 'settled'
  readonly differences: readonly Difference[]
}

export function adjudicationStatusOf(passage: Passage, layers?: readonly LayerDefinition[]): AdjudicationStatus {
  const { gold, versions } = passage
  if (![...versions.values()].some((own) => hasAnswers(own, gold))) return { status: 'untouched', differences: [] }
  if (isAdjudicated(passage)) return { status: 'settled', differences: [] }
  const voting = versionsToAdjudicate(passage)
  const { differences, sentences } =
    voting.length > 1 ? adjudicate(passage, undefined, layers) : { differences: [], sentences: voting[0][1] }
  if (differences.length > 0) return { status: 'disputed', differences }
  // Layers that were already approved when assigned are nobody's work.
  const hasWorked = (own: readonly Sentence[]): boolean =>
    own.some((one) => newFields(one, gold).length > 0) ||
    own.some(({ approved = {} }) => Object.values(approved).some((how) => how !== 'imported'))
  const working = [...versions].filter(([name]) => name === ownerOf(name)).map(([, own]) => hasWorked(own))
  const addsNothing = sentences.every((one, at) =>
    approvedLayers(one).every((layer) => gold[at] && isApproved(gold[at], layer)),
  )
  if (addsNothing && !working.includes(true)) return { status: 'untouched', differences }
  return { status: working.includes(false) ? 'awaited' : 'agreed', differences }
}

export interface TeamAgreement extends Omit<Agreement, 'misaligned'> {
  /** Passages that two annotators did, and that are left out because they cut them into different words. */
  readonly misaligned: number
  /** The sentences that were compared, counted once for each annotator, and how many were done with suggestions. */
  readonly judged: number
  readonly aided: number
  /** The sentences with a layer accepted unseen that another version has approved too, once for each annotator. */
  readonly unseen: number
}

/** Agreement among these versions, by the layers that a person read. The gold one counts by any approval but unseen. */
export function teamAgreement(
  passages: readonly Passage[],
  annotators: readonly string[],
  { tagset, includeUnseen, layers }: ScoringOptions & { readonly layers?: readonly LayerDefinition[] } = {},
): TeamAgreement {
  const rows = annotators.map((): (Sentence | undefined)[] => [])
  let [misaligned, judged, aided, unseen] = [0, 0, 0, 0]
  for (const { gold, versions } of passages) {
    const copies = annotators.map((name) => (name === GOLD ? gold : (versions.get(name) ?? [])))
    const compared = [...new Set(copies.flat().flatMap(approvedLayers))].filter(
      (layer) => copies.filter((own) => own.some((one) => isApproved(one, layer))).length > 1,
    )
    unseen += copies.flat().filter((one) => compared.some((layer) => isUnseen(one, layer))).length
    const given = annotators.map((name, at) => {
      const counts = (how: Approval | undefined): boolean =>
        how === 'read' || (!!includeUnseen && how === 'unseen') || (name === GOLD && how === 'imported')
      const own = copies[at].map((sentence): Sentence => {
        const read = approvedLayers(sentence).filter((layer) => counts(sentence.approved?.[layer]))
        return { ...sentence, approved: Object.fromEntries(read.map((layer) => [layer, 'read'])) }
      })
      const isMeasured = (id: string): boolean => !layers || layers.some((layer) => layer.id === id)
      return own.some((one) => isRead(one) || writtenFields(one).some(isMeasured)) ? own : undefined
    })
    const present = given.filter((own) => own !== undefined)
    if (present.length < 2) continue
    if (new Set(present.map(segmentationOf)).size > 1) {
      misaligned++
      continue
    }
    rows.forEach((row, at) => row.push(...present[0].map((_, index) => given[at]?.[index])))
    const read = given.flatMap((own, at) => (annotators[at] !== GOLD && own) || []).filter(isRead)
    judged += read.length
    aided += read.filter(({ effort }) => effort && !effort.unaided).length
  }
  return { ...measureAgreement(rows, tagset, layers), misaligned, judged, aided, unseen }
}
