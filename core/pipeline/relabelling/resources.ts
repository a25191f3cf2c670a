// Carries a relabelling into the project's rules, grammars and dictionaries.
import type { Fault } from '../../base/errors'
import type { Resource, Setup } from '../../corpus/project'
import type { Tagset } from '../../corpus/tagset'
import { tagCategoryOf } from '../../corpus/tagsets'
import { CLASS_TAGS } from '../../tasks/clustering/class-lists'
import { PCFG } from '../../tasks/constituency/grammars/notation'
import { symbolsOfTagset } from '../../tasks/disambiguation/cohort'
import { MORPHOLOGY_KINDS } from '../../tasks/morphology/resources'
import { GRAMMAR, shippedGrammar } from '../../tasks/spans/grammar/chunker'
import { TAG_DICTIONARY } from '../../tasks/tagging/lexical/dictionary'
import { faultsOfResource } from '../resources'
import { rewriteChunkGrammar } from './chunk-grammar'
import { linesOf, MENTIONS, type Replacement, withReplacements } from './mentions'
import { rewritePcfg } from './pcfg'
import { allUnsafe, type Rewriting, type TagsetChange } from './rewriting'

/** Word lists are not checked: they can be megabytes long, and renaming a tag cannot make them faulty. */
const WORD_LISTS = ['dictionary', TAG_DICTIONARY, CLASS_TAGS]

/** What a relabelling does to one resource. Lines count from 1, in the draft if there is one. */
export interface ResourceReport {
  readonly kind: string
  readonly rewritten: readonly number[]
  /** The lines that the user must correct by hand. */
  readonly unsafe: readonly number[]
}

/** In rules, a symbol also stands for the tags that have it as their universal tag, or as a value. */
function namesOtherTags({ from, to, isMerge, before }: TagsetChange): boolean {
  const tags = before.tags.filter(({ name }) => name !== from && name !== to)
  const symbols = symbolsOfTagset({ ...before, tags })
  return symbols.has(from) || (!isMerge && symbols.has(to))
}

function rewriteMentions(kind: string, text: string, change: TagsetChange): Rewriting {
  const { list, from, to, before } = change
  // A dictionary of a positional tagset holds full tags, which stay as they are, as in the corpus.
  const isFullTag = (MORPHOLOGY_KINDS as readonly string[]).includes(kind) && tagCategoryOf(before, from)
  const mentions = isFullTag ? [] : (MENTIONS.get(kind)?.(text) ?? [])
  const replacements: Replacement[] = []
  const unsafe: Replacement[] = []
  for (const mention of mentions.filter((one) => one.list === list && one.name === from)) {
    const spelling = to && mention.spell(to)
    const found = spelling ? replacements : unsafe
    found.push({ ...mention, text: spelling ?? '' })
  }
  const isAmbiguous = ['constraints', 'mps'].includes(kind) && namesOtherTags(change)
  return isAmbiguous ? allUnsafe({ replacements, unsafe }) : { replacements, unsafe }
}

function rewrite(kind: string, text: string, change: TagsetChange): Rewriting {
  if (kind === GRAMMAR) return rewriteChunkGrammar(text, change)
  return kind === PCFG ? rewritePcfg(text, change) : rewriteMentions(kind, text, change)
}

const lineNumbers = (places: Rewriting['unsafe']): number[] =>
  [...new Set(places.map(({ line }) => line))].sort((a, b) => a - b)

function relabelText(
  kind: string,
  given: string,
  setup: Setup,
  change: TagsetChange,
): ResourceReport & { text: string } {
  if (kind !== GRAMMAR && kind !== PCFG && !MENTIONS.has(kind)) return { kind, text: given, rewritten: [], unsafe: [] }
  // The readers count columns in the normalised text.
  const old = given.normalize()
  const faultsOf = (text: string, tagset: Tagset): readonly Fault[] =>
    WORD_LISTS.includes(kind) ? [] : faultsOfResource(kind, text, { ...setup, tagset })
  const faults = faultsOf(old, change.before)
  let rewriting = rewrite(kind, old, change)
  const text = withReplacements(old, rewriting.replacements)
  // A merge may repeat a rule, for example. A chunk grammar still works with an unknown name on an unsafe line.
  const known = new Set([...faults, ...(kind === GRAMMAR ? rewriting.unsafe : [])].map(({ line }) => line))
  const after = text === old ? [] : faultsOf(text, change.after)
  if (after.some(({ line }) => !known.has(line))) rewriting = allUnsafe(rewriting)
  const rewritten = lineNumbers(rewriting.replacements)
  const lines = linesOf(text)
  const unparsed = faults.flatMap(({ line }) => (line && lines[line - 1]?.includes(change.from) ? { line } : []))
  return {
    kind,
    text: rewritten.length > 0 ? text : given,
    rewritten,
    unsafe: lineNumbers([...rewriting.unsafe, ...unparsed]),
  }
}

/** A grammar that comes with Glosa names the old labels, so a project that uses one gets a copy of its own. */
function resourcesInUse({ resources = {}, methods }: Setup, { before }: TagsetChange): Record<string, Resource> {
  const text = methods?.chunk?.method === GRAMMAR && !resources[GRAMMAR]?.text && shippedGrammar(before)
  return text ? { ...resources, [GRAMMAR]: { ...resources[GRAMMAR], text } } : resources
}

export function relabelResources(
  setup: Setup,
  change: TagsetChange,
): { resources: Setup['resources']; reports: ResourceReport[] } {
  let { resources } = setup
  const reports: ResourceReport[] = []
  for (const [kind, resource] of Object.entries(resourcesInUse(setup, change))) {
    const used = relabelText(kind, resource.text, setup, change)
    const draft = resource.draft === undefined ? undefined : relabelText(kind, resource.draft, setup, change)
    const { rewritten, unsafe } = draft ?? used
    if (rewritten.length + unsafe.length > 0) reports.push({ kind, rewritten, unsafe })
    if (used.text !== resource.text || draft?.text !== resource.draft || (unsafe.length > 0 && !resources?.[kind]))
      resources = { ...resources, [kind]: { text: used.text, ...(draft && { draft: draft.text }) } }
  }
  return { resources, reports }
}
