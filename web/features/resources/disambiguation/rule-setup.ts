import type { Setup } from '../../../../core/corpus/project'

/** What the rules need of a project. Its dictionaries are too large to send to a worker for each sentence. */
export function ruleSetupOf({ language, tagset, resources = {} }: Setup): Setup {
  const needed = Object.entries(resources).filter(([kind]) => ['constraints', 'mps', 'pipeline'].includes(kind))
  return { language, tagset, resources: Object.fromEntries(needed) }
}
