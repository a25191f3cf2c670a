// Tiny model-labelled treebanks, for tests.
import { Random } from '../../base/random'
import type { Sentence } from '../../corpus/sentence'

/** Whether the words' heads make one tree with one root. */
export function isTree(heads: readonly number[]): boolean {
  const reachesRoot = (word: number, steps: number): boolean =>
    word === 0 || (steps > 0 && reachesRoot(heads[word - 1], steps - 1))
  return heads.filter((head) => head === 0).length === 1 && heads.every((head) => reachesRoot(head, heads.length))
}

/** From `form/TAG/head/relation` for each word, all approved. */
export function parsedSentence(line: string, id = line): Sentence {
  const tokens = line.split(' ').map((word) => {
    const [form, tag, head, deprel] = word.split('/')
    return { form, after: ' ', tag: { value: tag, origin: 'imported' }, columns: { head, deprel } } as const
  })
  return { id, tokens, tagColumn: 'upos', approved: { tags: 'imported', dependencies: 'imported' } }
}

const WORDS = { N: ['owl', 'fox', 'vole', 'hare'], V: ['sees', 'hunts', 'fears'], A: ['old', 'grey'] }
const PATTERNS = [
  'the/DET/2/det N/NOUN/3/nsubj V/VERB/0/root ./PUNCT/3/punct',
  'a/DET/3/det A/ADJ/3/amod N/NOUN/4/nsubj V/VERB/0/root the/DET/6/det N/NOUN/4/obj ./PUNCT/4/punct',
  'it/PRON/2/nsubj V/VERB/0/root a/DET/4/det N/NOUN/2/obj at/ADP/6/case night/NOUN/2/obl',
  // The last arc crosses the root's.
  'a/DET/2/det N/NOUN/3/nsubj came/VERB/0/root that/PRON/5/nsubj V/VERB/2/acl:relcl',
]

export function toyTreebank(count: number): Sentence[] {
  const random = new Random(1)
  const pick = (kind: string): string => random.shuffled(WORDS[kind as keyof typeof WORDS])[0]
  return Array.from({ length: count }, (_, index) =>
    parsedSentence(PATTERNS[index % PATTERNS.length].replace(/(?<=^| )[NVA](?=\/)/g, pick), String(index)),
  )
}
