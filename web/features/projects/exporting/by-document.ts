import type { Sentence } from '../../../../core/corpus/sentence'

/** Each document's sentences under a file name that is safe on any system, and unique even if case is ignored. */
export function filesByDocument(sentences: readonly Sentence[], extension: string): Map<string, Sentence[]> {
  const files = new Map<string, Sentence[]>()
  const byDocument = new Map<string, Sentence[]>()
  const taken = new Set<string>()
  for (const sentence of sentences) {
    const name = sentence.document ?? ''
    if (byDocument.get(name)?.push(sentence)) continue
    const plain = name.replace(/\.[a-z]{2,6}$/i, '').replace(/[\\/:*?"<>|\p{Cc}]|^\.+/gu, '-')
    const stem = [...plain].slice(0, 100).join('') || 'document'
    let unique = stem
    for (let copy = 2; taken.has(unique.toLowerCase()); copy++) unique = `${stem} (${copy})`
    taken.add(unique.toLowerCase())
    const own = [sentence]
    byDocument.set(name, own)
    files.set(`${unique}.${extension}`, own)
  }
  return files
}
