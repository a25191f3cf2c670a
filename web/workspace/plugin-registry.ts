import type { Plugin } from './plugin'

let plugins: readonly Plugin[] = []

/** The app registers its plug-ins once, before anything is drawn. */
export function registerPlugins(all: readonly Plugin[]): void {
  plugins = all
}

/** Everything of one kind that the plug-ins contribute, in order. */
export function contributions<Kind extends keyof Plugin>(kind: Kind): NonNullable<Plugin[Kind]>[number][] {
  const all = plugins.flatMap((plugin): NonNullable<Plugin[Kind]>[number][] => [...(plugin[kind] ?? [])])
  const orderOf = (contribution: object): number => ('order' in contribution ? Number(contribution.order) : 0)
  return all.sort((a, b) => orderOf(a) - orderOf(b))
}
