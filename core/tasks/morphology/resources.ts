// Compiles the morphology resources of a project: dictionary, inflection models and two-level rules.
import type { Setup } from '../../corpus/project'
import type { MorphologyResource } from './compiled-resource'
import { compileDictionary } from './dictionary'
import { compileInflection } from './inflection/inflection'
import { compileTwoLevel } from './two-level/two-level'

/** A text is checked, shown and used in turn, so the last one compiled is kept. */
function memoiseLast<Result>(compile: (text: string) => Result): (text: string) => Result {
  let last: { text: string; result: Result } | undefined
  return (text) => (last = last?.text === text ? last : { text, result: compile(text) }).result
}

/** By kind of resource. */
export const COMPILERS = {
  dictionary: memoiseLast(compileDictionary),
  inflection: memoiseLast(compileInflection),
  'two-level': memoiseLast(compileTwoLevel),
}

export type MorphologyKind = keyof typeof COMPILERS
export const MORPHOLOGY_KINDS = Object.keys(COMPILERS) as MorphologyKind[]

export function morphologyResourcesOf({ resources }: Setup): MorphologyResource[] {
  return MORPHOLOGY_KINDS.flatMap((kind) =>
    resources?.[kind]?.text ? COMPILERS[kind](resources[kind].text).morphology : [],
  )
}
