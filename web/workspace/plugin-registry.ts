import { useMemo } from 'react'
import { kindNameOf } from '../../core/corpus/layers/layer'
import { shownLayers } from '../../core/corpus/layers/project-layers'
import { useCorpus } from '../project/corpus'
import type { Plugin } from './plugin'

let plugins: readonly Plugin[] = []
let fetchPlugins = async (): Promise<readonly Plugin[]> => []

/** The app says how to fetch its plug-ins. The list of projects needs none, so they stay out of the first download. */
export function registerPlugins(fetchAll: typeof fetchPlugins): void {
  fetchPlugins = fetchAll
}

export async function loadPlugins(): Promise<void> {
  plugins = await fetchPlugins()
}

type ContributionKind = Exclude<keyof Plugin, 'needs'>
type Contributions<Kind extends ContributionKind> = NonNullable<Plugin[Kind]>[number][]

/** Everything of one kind that the plug-ins contribute, in order. */
export function contributions<Kind extends ContributionKind>(kind: Kind, from = plugins): Contributions<Kind> {
  const all = from.flatMap((plugin): Contributions<Kind> => [...(plugin[kind] ?? [])])
  const orderOf = (contribution: object): number => ('order' in contribution ? Number(contribution.order) : 0)
  return all.sort((a, b) => orderOf(a) - orderOf(b))
}

/** The contributions of the plug-ins that have use in the open project, which depends on the layers that it shows. */
export function useContributions<Kind extends ContributionKind>(kind: Kind): Contributions<Kind> {
  const shown = useCorpus(({ project }) => (project ? shownLayers(project).map(({ id }) => kindNameOf(id)) : []).join())
  return useMemo(() => {
    const useful = plugins.filter(({ needs }) => !needs || shown.split(',').includes(needs))
    return contributions(kind, useful)
  }, [kind, shown])
}
