// Word classes as text: `word<TAB>class` on each line, and the tags given to classes as `class<TAB>tag`.
import type { Fault } from '../../base/errors'
import type { Setup } from '../../corpus/project'

export const WORD_CLASSES = 'word-classes'
export const CLASS_TAGS = 'class-tags'

const PAIR = /^([^\t]+)\t(\S+)\s*$/

export function checkPairs(text: string): Fault[] {
  const cause = {
    en: 'a line needs two fields with a tab between',
    es: 'cada línea lleva dos campos separados por un tabulador',
  }
  return text.split('\n').flatMap((line, index) => (!line.trim() || PAIR.test(line) ? [] : { line: index + 1, cause }))
}

export function pairsIn({ resources }: Pick<Setup, 'resources'>, kind: string): Map<string, string> {
  const pairs = new Map<string, string>()
  for (const line of resources?.[kind]?.text.split('\n') ?? []) {
    const match = PAIR.exec(line)
    if (match) pairs.set(match[1], match[2])
  }
  return pairs
}

export function printPairs(pairs: Iterable<readonly [string, string]>): string {
  return Array.from(pairs, (pair) => `${pair.join('\t')}\n`).join('')
}
