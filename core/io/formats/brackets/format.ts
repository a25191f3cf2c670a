// Penn Treebank brackets, and the variant with `(tag word lemma)` leaves.
import type { Sentence } from '../../../corpus/sentence'
import type { Format } from '../format'
import { dialectOf } from './dialects'
import { depthChange } from './parse'
import { printBrackets } from './print'
import { isComment, TREE_AFTER, TREE_BEFORE, TreebankReader } from './read'

function recognises(lines: readonly string[], named: boolean): boolean {
  const text = lines.filter((line) => !isComment(line)).join(' ')
  if (!/^[ \t]*\(/.test(text)) return false
  if (named) return true
  // In trees, a closing bracket is nearly always followed by a bracket. In prose, words follow.
  const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0
  const nests = /^[ \t]*\((?:[ \t]*[^ \t()]+)?[ \t]*\([^()]/.test(text) || /^[ \t]*\([ \t]*\([ \t]*\(/.test(text)
  if (nests && dialectOf(lines) === 'untagged')
    return /^[ \t]*\([ \t(]*[A-Z]+[ \t(]/.test(text) && /\)[ \t]*\)/.test(text)
  return nests && count(/\([^ \t()]+[ \t]+[^ \t()]/g) > 4 * count(/\)[ \t]*[^ \t()]/g)
}

/** Lemmas are written only if they may have come with the tree: tools for Penn trees do not expect them. */
function writesLemmas({ tree, tagColumn, tokens }: Sentence): boolean {
  if (!tree || tagColumn) return false
  return 2 * tokens.filter(({ lemma }) => lemma?.origin === 'model').length <= tokens.length
}

function wordlessTrees({ comments = [] }: Sentence, prefix: string): string[] {
  const trees = comments.filter((comment) => comment.startsWith(prefix)).map((comment) => comment.slice(prefix.length))
  return trees.filter((tree) => /^\(.*\)$/.test(tree) && depthChange(tree) === 0)
}

const keepsComments = ({ comments = [] }: Sentence): boolean =>
  comments.every((comment) => comment.startsWith(TREE_BEFORE) || comment.startsWith(TREE_AFTER))

function write(sentence: Sentence): string {
  const printed = printBrackets(sentence, { lemmas: writesLemmas(sentence) })
  const tree = sentence.tree?.forest.length === 1 ? printed : `( ${printed})`
  return `${[...wordlessTrees(sentence, TREE_BEFORE), tree, ...wordlessTrees(sentence, TREE_AFTER)].join('\n')}\n`
}

export const brackets: Format = {
  name: 'brackets',
  title: { en: 'Penn brackets', es: 'Paréntesis de Penn' },
  extensions: ['mrg', 'tbf', 'ptb', 'psd'],
  recognises,
  read: (context) => new TreebankReader(context),
  write: () => ({ write }),
  keeps: (sentence) => [
    'tags',
    'slashesInTags',
    sentence.tree ? 'tree' : 'chunks',
    ...(keepsComments(sentence) ? (['comments'] as const) : []),
    ...(writesLemmas(sentence) ? (['lemmas'] as const) : []),
  ],
}
