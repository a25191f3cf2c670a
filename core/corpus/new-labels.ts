// What stands between a mistyped label and the corpus: closed lists, and the labels that were probably meant.
import type { LabelDefinition, LabelList, Tagset } from './tagset'
import { UPOS } from './tagsets/upos'

/** Universal Dependencies fixes its 17 tags, so a list that holds them all cannot be opened. */
export function isAlwaysClosed(tagset: Tagset, list: LabelList): boolean {
  return list === 'tags' && UPOS.tags.every(({ name }) => tagset.tags.some((tag) => tag.name === name))
}

/** Whether the list takes no new labels while annotating. The tagset's own page can always add one. */
export function isClosed(tagset: Tagset, list: LabelList): boolean {
  return !!tagset.closedLists?.includes(list) || isAlwaysClosed(tagset, list)
}

export function withListClosed(tagset: Tagset, list: LabelList, closed: boolean): Tagset {
  const others = (tagset.closedLists ?? []).filter((one) => one !== list)
  return { ...tagset, closedLists: closed ? [...others, list] : others }
}

/** Damerau-Levenshtein distance (optimal string alignment): swapping two neighbouring letters costs one. */
export function editDistance(from: string, to: string): number {
  const [a, b] = [[...from], [...to]]
  const rows = [Array.from({ length: b.length + 1 }, (_, j) => j)]
  for (let i = 1; i <= a.length; i++) {
    const row = (rows[i] = [i])
    for (let j = 1; j <= b.length; j++) {
      row[j] = Math.min(rows[i - 1][j] + 1, row[j - 1] + 1, rows[i - 1][j - 1] + Number(a[i - 1] !== b[j - 1]))
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1])
        row[j] = Math.min(row[j], rows[i - 2][j - 2] + 1)
    }
  }
  return rows[a.length][b.length]
}

export interface NearLabel extends LabelDefinition {
  /** Whether what was typed looks like a misspelling of this label's name or meaning. */
  readonly isLikelyMeant: boolean
}

const MOST_TYPING_ERRORS = 0.4

/** The labels whose name, or a word of whose meaning, is spelled most like what was typed. The nearest comes first. */
export function nearestLabels(labels: readonly LabelDefinition[], typed: string, count: number): NearLabel[] {
  const wanted = typed.toLowerCase()
  const distanceTo = (text: string): number =>
    editDistance(wanted, text.toLowerCase()) / Math.max(wanted.length, text.length)
  return labels
    .map((label) => {
      const words = label.meaning ? `${label.meaning.en} ${label.meaning.es}`.split(/[^\p{L}]+/u) : []
      const byName = distanceTo(label.name)
      const byMeaning = words.map(distanceTo).filter((distance) => distance <= MOST_TYPING_ERRORS)
      return { label, byName, distance: Math.min(byName, ...byMeaning) }
    })
    .sort((a, b) => a.distance - b.distance || a.byName - b.byName)
    .slice(0, count)
    .map(({ label, distance }) => ({ ...label, isLikelyMeant: distance <= MOST_TYPING_ERRORS }))
}
