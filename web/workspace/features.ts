import type { Feature } from './feature-record'

let features: readonly Feature[] = []

/** The app lists its features once, before anything is drawn. */
export function registerFeatures(all: readonly Feature[]): void {
  features = all
}

/** Everything of one kind that the features contribute. */
export function contributions<Kind extends keyof Feature>(kind: Kind): NonNullable<Feature[Kind]>[number][] {
  const all = features.flatMap((feature): NonNullable<Feature[Kind]>[number][] => [...(feature[kind] ?? [])])
  const orderOf = (contribution: object): number => ('order' in contribution ? Number(contribution.order) : 0)
  return all.sort((a, b) => orderOf(a) - orderOf(b))
}
