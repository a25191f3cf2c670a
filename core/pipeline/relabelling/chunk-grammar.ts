// A name in a chunk grammar may be a tag, a label, both, or the start of several tags. So a relabelling can change what
// a name matches even where the label is not written. Such a name is replaced by a choice of all that it matched.
import type { Tagset } from '../../corpus/tagset'
import {
  type Definition,
  escapeName,
  type Expression,
  type GrammarLexeme,
  readSyntax,
} from '../../tasks/spans/grammar/syntax'
import { linesOf, type Replacement, sourceRangeOf } from './mentions'
import { allUnsafe, type Rewriting, type TagsetChange } from './rewriting'

interface NameUse {
  readonly piece: GrammarLexeme
  /** After `"word"/`, where a choice cannot stand. */
  readonly followsWord?: boolean
}

interface Matched {
  readonly list: 'tags' | 'chunks'
  readonly name: string
}

function usesIn(expression: Expression | undefined): NameUse[] {
  if (!expression) return []
  if (expression.kind === 'name') return [{ piece: expression.piece }]
  if (expression.kind === 'word') return expression.tag ? [{ piece: expression.tag, followsWord: true }] : []
  return 'items' in expression ? expression.items.flatMap(usesIn) : usesIn(expression.inner)
}

/** What a name matches, given the labels that earlier levels define. */
function matchedBy(text: string, { tags }: Tagset, labels: readonly string[]): Matched[] {
  const exact: Matched[] = []
  if (tags.some(({ name }) => name === text)) exact.push({ list: 'tags', name: text })
  if (labels.includes(text)) exact.push({ list: 'chunks', name: text })
  if (exact.length > 0 || text === '_') return exact
  return tags.filter(({ name }) => name.startsWith(text)).map(({ name }) => ({ list: 'tags', name }))
}

const keyOf = (matched: readonly Matched[]): string =>
  [...new Set(matched.map(({ list, name }) => `${list} ${name}`))].sort().join(' ')

export function rewriteChunkGrammar(text: string, change: TagsetChange): Rewriting {
  const { from, to, before, after } = change
  const lines = linesOf(text)
  const { definitions, chunks } = readSyntax(text)
  const rules = definitions.filter(({ isAbbreviation }) => !isAbbreviation)
  const abbreviations = new Set(definitions.flatMap(({ name, isAbbreviation }) => (isAbbreviation ? name.text : [])))
  const renamed = (list: Matched['list'], name: string): string => (list === change.list && name === from ? to : name)
  const replacements: Replacement[] = []
  const unsafe: GrammarLexeme[] = []

  function rewriteUse({ piece, followsWord }: NameUse, owner: Definition): void {
    const labels = rules.flatMap(({ name, level }) => (owner.isAbbreviation || level < owner.level ? name.text : []))
    const newLabels = labels.map((name) => renamed('chunks', name))
    const matched = matchedBy(piece.text, before, labels)
    const wanted = matched.map(({ list, name }) => ({ list, name: renamed(list, name) })).filter(({ name }) => name)
    const matchesSame = (names: readonly string[]): boolean =>
      keyOf(names.flatMap((name) => matchedBy(name, after, newLabels))) === keyOf(wanted)
    if (matched.length === 0 || (wanted.length > 0 && matchesSame([piece.text]))) return
    const names = [...new Set(wanted.map(({ name }) => name))]
    const choice = names.map(escapeName).join(' | ')
    if (names.length === 0 || !matchesSame(names) || (followsWord && names.length > 1)) unsafe.push(piece)
    else replacements.push({ ...sourceRangeOf(lines, piece), text: names.length > 1 ? `(${choice})` : choice })
  }

  for (const definition of definitions) {
    const uses = [definition.before, definition.body, definition.after].flatMap(usesIn)
    for (const use of uses) if (!abbreviations.has(use.piece.text)) rewriteUse(use, definition)
  }
  for (const piece of change.list === 'chunks' ? [...rules.map(({ name }) => name), ...chunks] : []) {
    if (piece.text === from) replacements.push({ ...sourceRangeOf(lines, piece), text: escapeName(to) })
  }
  const nameClashes = definitions.filter(
    ({ name, isAbbreviation }) => name.text === to && (isAbbreviation || (change.list === 'chunks' && !change.isMerge)),
  )
  if (to && nameClashes.length === 0) return { replacements, unsafe }
  return allUnsafe({ replacements, unsafe: [...unsafe, ...nameClashes.map(({ name }) => name)] })
}
