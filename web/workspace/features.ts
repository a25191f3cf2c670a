import type { Feature } from './feature-record'

let plugins: readonly Feature[] = []

/** The app registers its plug-ins once, before anything is drawn. */
export function registerFeatures(all: readonly Feature[]): void {
  plugins = all
}

/** Everything of one kind that the plug-ins contribute, in order. */
export function contributions<Kind extends keyof Feature>(kind: Kind): NonNullable<Feature[Kind]>[number][] {
  const all = plugins.flatMap((plugin): NonNullable<Feature[Kind]>[number][] => [...(plugin[kind] ?? [])])
  const orderOf = (contribution: object): number => ('order' in contribution ? Number(contribution.order) : 0)
  return all.sort((a, b) => orderOf(a) - orderOf(b))
}
