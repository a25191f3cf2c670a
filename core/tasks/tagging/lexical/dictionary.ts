// A dictionary of possible tags, which stands in for a morphological analyser (Pla, 2000, 5.1.2).
// A line has a word, then its tags. A tab after the word lets it hold spaces or start with #; otherwise # is a comment.
import type { Fault } from '../../../base/errors'
import { getOrInsert } from '../../../base/maps'
import type { Sentence } from '../../../corpus/sentence'

export const TAG_DICTIONARY = 'tag-dictionary'

export type Dictionary = ReadonlyMap<string, readonly string[]>

function addTags(dictionary: Map<string, string[]>, word: string, tags: readonly string[]): void {
  const known = getOrInsert(dictionary, word, () => [])
  for (const tag of tags) if (!known.includes(tag)) known.push(tag)
}

export function readDictionary(text: string): { dictionary: Dictionary; faults: Fault[] } {
  const dictionary = new Map<string, string[]>()
  const faults: Fault[] = []
  text.split('\n').forEach((written, index) => {
    const line = written.trim()
    if (!line || (line.startsWith('#') && !line.includes('\t'))) return
    const end = line.includes('\t') ? line.indexOf('\t') : line.search(/\s/)
    if (end > 0) return addTags(dictionary, line.slice(0, end).trim(), line.slice(end).trim().split(/\s+/))
    const en = `“${line}” has no tags; write the word and then its tags, as in: can MD NN`
    const es = `«${line}» no tiene etiquetas; escribe la palabra y después sus etiquetas, como en: vino NC VMI`
    faults.push({ line: index + 1, cause: { en, es } })
  })
  return { dictionary, faults }
}

export function writeDictionary(dictionary: Dictionary): string {
  const words = [...dictionary.keys()].sort()
  return words.map((word) => `${word}\t${dictionary.get(word)?.toSorted().join(' ')}\n`).join('')
}

/** Every tag that each word has in the sentences, added to those of `base`. */
export function dictionaryOf(sentences: readonly Sentence[], base: Dictionary = new Map()): Dictionary {
  const dictionary = new Map([...base].map(([word, tags]) => [word, [...tags]]))
  for (const { tokens } of sentences)
    for (const { form, tag } of tokens) if (tag) addTags(dictionary, form, [tag.value])
  return dictionary
}
