// Hand-written rules, grammars and dictionaries. A project keeps them in `resources`, by kind.
import { type Fault, InputError } from '../base/errors'
import type { Setup } from '../corpus/project'
import { readTagset } from '../corpus/tagsets'
import { checkPairs, CLASS_TAGS, WORD_CLASSES } from '../tasks/clustering/class-lists'
import { PCFG, readGrammar } from '../tasks/constituency/grammars/notation'
import { readConstraints } from '../tasks/disambiguation/constraint-syntax'
import { readMps } from '../tasks/disambiguation/mps-syntax'
import { readSettings } from '../tasks/disambiguation/settings'
import { COMPILERS, MORPHOLOGY_KINDS } from '../tasks/morphology/resources'
import { checkGrammar, GRAMMAR } from '../tasks/spans/grammar/chunker'
import { CHUNK_RULES, readRules } from '../tasks/spans/rules/text'
import { readDictionary, TAG_DICTIONARY } from '../tasks/tagging/lexical/dictionary'

/** What is wrong with a text, by line. */
type Check = (text: string, setup: Setup) => readonly Fault[]

/** To add a kind of resource, give it a line here. */
const CHECKS = new Map<string, Check>([
  [TAG_DICTIONARY, (text) => readDictionary(text).faults],
  [CHUNK_RULES, (text) => readRules(text).faults],
  [GRAMMAR, checkGrammar],
  ['constraints', (text) => readConstraints(text).faults],
  ['mps', (text) => readMps(text).faults],
  ['pipeline', (text) => readSettings(text).faults],
  [PCFG, (text) => readGrammar(text).faults],
  [WORD_CLASSES, checkPairs],
  [CLASS_TAGS, checkPairs],
  ...MORPHOLOGY_KINDS.map((kind): [string, Check] => [kind, (text) => COMPILERS[kind](text).faults]),
])

export const RESOURCE_KINDS: readonly string[] = ['tagset', ...CHECKS.keys()]

export function faultsOfResource(kind: string, text: string, setup: Setup): readonly Fault[] {
  return CHECKS.get(kind)?.(text, setup) ?? []
}

/** The setup with the text as its resource of that kind. Throws the text's faults, naming the file. */
export function withResource<Given extends Setup>(setup: Given, kind: string, text: string, file?: string): Given {
  if (kind === 'tagset') return { ...setup, tagset: { ...readTagset(text, file), renamed: setup.tagset.renamed } }
  const check = CHECKS.get(kind)
  if (!check) {
    const valid = RESOURCE_KINDS.join(', ')
    const en = `there is no kind of resource “${kind}”; the kinds are ${valid}`
    throw new InputError({ cause: { en, es: `no existe el tipo de recurso «${kind}»; los tipos son ${valid}` } })
  }
  const faults = check(text, setup)
  if (faults.length) throw new InputError(faults.map((fault) => ({ ...fault, file })))
  // A grammar that is given is meant to be used, unless another chunker was asked for.
  const methods = kind === GRAMMAR ? { chunk: { method: GRAMMAR }, ...setup.methods } : setup.methods
  return { ...setup, ...(methods && { methods }), resources: { ...setup.resources, [kind]: { text } } }
}
