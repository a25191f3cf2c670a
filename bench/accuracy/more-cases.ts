// Reads the cases of a folder whose expected.json may give flags, accept a refusal, or narrow what is compared.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { isDeepStrictEqual, parseArgs } from 'node:util'
import { tagsOf, wordsOf } from '../../core/corpus/sentence'
import { readCorpus } from '../../core/io/formats/read'

type Pairs = readonly (readonly [string, string])[]

interface Case {
  readonly file: string
  readonly args?: string[]
  readonly sentences: readonly { readonly words: string[]; readonly tags?: string[] }[]
  readonly orError?: boolean
  readonly compare?: 'boundaries' | 'hasWords' | 'noWordSpans' | 'sameSentence'
  readonly hasWords?: readonly string[]
  readonly noWordSpans?: Pairs
  readonly sameSentence?: Pairs
}

const plain = (words: readonly string[]): string[] => words.map((word) => word.replace(/\p{Cf}/gu, '').normalize())
const letters = (words: readonly string[]): string => words.join('').replace(/[_\s]/g, '')

function readsRightly(folder: string, { file, args = [], sentences: expected, ...rule }: Case): boolean {
  const { values } = parseArgs({ args, options: { language: { type: 'string' }, from: { type: 'string' } } })
  const options = { file, language: values.language, format: values.from }
  const { sentences, faults } = readCorpus(readFileSync(join(folder, file)), options)
  if (faults.length > 0) return rule.orError === true
  const found = sentences.map((sentence) => plain(wordsOf(sentence)))
  const wanted = expected.map(({ words }) => plain(words))
  const all = found.flat()
  switch (rule.compare) {
    case 'boundaries':
      return isDeepStrictEqual(found.map(letters), wanted.map(letters))
    case 'hasWords':
      return rule.hasWords?.every((word) => all.includes(word)) ?? false
    case 'noWordSpans':
      return rule.noWordSpans?.every((pair) => !all.some((word) => pair.every((part) => word.includes(part)))) ?? false
    case 'sameSentence':
      return (
        rule.sameSentence?.every((pair) =>
          found.some((words) => pair.every((part) => words.some((word) => word.replace(/\.$/, '') === part))),
        ) ?? false
      )
    case undefined:
      return (
        isDeepStrictEqual(found, wanted) &&
        expected.every(({ tags }, at) => !tags || isDeepStrictEqual(tagsOf(sentences[at]), tags))
      )
  }
}

export function misreadCases(folder: string): string[] {
  const cases = JSON.parse(readFileSync(join(folder, 'expected.json'), 'utf8')) as Case[]
  return cases.filter((one) => !readsRightly(folder, one)).map(({ file }) => file)
}
