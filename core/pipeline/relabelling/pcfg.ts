// In a PCFG, a phrase is a non-terminal. A tag is a terminal, or a non-terminal whose rules list words: `NN -> 'owl'`.
import { joinLabel, splitLabel } from '../../corpus/tree-labels'
import { statementsOf, unescapedName, writeSymbol } from '../../tasks/constituency/grammars/notation'
import type { Replacement } from './mentions'
import { allUnsafe, type Rewriting, type TagsetChange } from './rewriting'

export function rewritePcfg(text: string, { list, from, to, isMerge, before, isAlsoWord }: TagsetChange): Rewriting {
  const statements = statementsOf(text)
  const tagSymbols = new Set(before.tags.map(({ name }) => name))
  for (const [head, arrow, ...right] of statements) {
    const listsWords = right.every(
      ({ kind }, at) => kind !== 'name' && (kind !== 'terminal' || right[at - 1]?.kind !== 'terminal'),
    )
    if (arrow?.kind === 'arrow' && !listsWords) tagSymbols.delete(unescapedName(head))
  }
  const renamed = (name: string): string => {
    if (tagSymbols.has(name)) return list === 'tags' && name === from ? to : name
    const parts = splitLabel(name)
    if (list === 'phrases' && parts.category === from) return joinLabel({ ...parts, category: to })
    if (list !== 'roles' || !parts.roles.includes(from)) return name
    return joinLabel({ ...parts, roles: [...new Set(parts.roles.map((role) => (role === from ? to : role)))] })
  }
  const names = new Set(statements.flat().flatMap((token) => (token.kind === 'name' ? unescapedName(token) : [])))
  const replacements: Replacement[] = []
  const unsafe: Replacement[] = []
  let isTaken = false
  for (const tokens of statements) {
    for (const token of tokens) {
      const place = { line: token.line, column: token.column, length: token.text.length }
      if (token.kind === 'name' && renamed(unescapedName(token)) !== unescapedName(token)) {
        const name = renamed(unescapedName(token))
        isTaken ||= !isMerge && names.has(name)
        replacements.push({ ...place, text: writeSymbol({ name, terminal: false }) })
      } else if (token.kind === 'terminal' && list === 'tags' && token.text.slice(1, -1) === from) {
        const head = unescapedName(tokens[0])
        if (tagSymbols.has(head) && (head !== from || isAlsoWord)) continue
        const found = isAlsoWord ? unsafe : replacements
        found.push({ ...place, text: writeSymbol({ name: to, terminal: true }) })
      }
    }
  }
  return to && !isTaken ? { replacements, unsafe } : allUnsafe({ replacements, unsafe })
}
