// The kinds of text in which a project describes its words.
import type { Setup } from '../../corpus/project'
import { compileDictionary } from './dictionary'
import { compileInflection } from './inflection/inflection'
import { compileTwoLevel } from './two-level/two-level'
import type { WrittenMorphology } from './written'

/** A text is checked, shown and used in turn, so the last one compiled is kept. */
function remembering<Result>(compile: (text: string) => Result): (text: string) => Result {
  let last: { text: string; result: Result } | undefined
  return (text) => (last = last?.text === text ? last : { text, result: compile(text) }).result
}

/** By kind of resource. */
export const COMPILERS = {
  dictionary: remembering(compileDictionary),
  inflection: remembering(compileInflection),
  'two-level': remembering(compileTwoLevel),
}

export type MorphologyKind = keyof typeof COMPILERS
export const MORPHOLOGY_KINDS = Object.keys(COMPILERS) as MorphologyKind[]

export function writtenFor({ resources }: Setup): WrittenMorphology[] {
  return MORPHOLOGY_KINDS.flatMap((kind) =>
    resources?.[kind]?.text ? COMPILERS[kind](resources[kind].text).morphology : [],
  )
}
