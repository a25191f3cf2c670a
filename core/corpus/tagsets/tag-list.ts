import { normalised } from '../../base/combining-marks'
import { type Fault, InputError } from '../../base/errors'
import type { TagDefinition } from '../tagset'

interface Entry {
  readonly name: string
  readonly meaning?: string
}

// A tag has at least one character, so a line may start with the tag `:` or `=`. In `. : NN VB` the colon is one more
// tag, as a meaning has letters that are not capitals. `VER:pres` is a tag, as in TreeTagger's tagsets.
const WITH_MEANING = [
  /^([^\t ]+) *\t(.*)$/su,
  /^(\S+) +[:=](?=.* \p{Lu}?[\p{Ll}\p{Lo}]) (.+)$/su,
  /^(\S+)[:=] (?=.*[\p{Ll}\p{Lo}])(.+)$/su,
  /^([^\s=]+)=(?=.*[\p{Ll}\p{Lo}])(.+)$/su,
  /^([^\s:]+):([^\s:]+ \p{Ll}[^:]*)$/su,
]

/** Reads tags separated by spaces or commas, or one a line with a meaning after a tab, a colon or `=`. */
export function parseTagList(text: string, file?: string): TagDefinition[] {
  const tags = new Map<string, TagDefinition>()
  const faults: Fault[] = []
  const lines = normalised(text).split(/\r\n|\r|\n/)
  for (const [index, line] of lines.entries()) {
    const fault = (en: string, es: string): number => faults.push({ file, line: index + 1, cause: { en, es } })
    if (line.includes('\0') || line.includes('\ufffd')) {
      fault('this is not plain text in UTF-8', 'esto no es texto sin formato en UTF-8')
      break
    }
    for (const { name, meaning } of entriesOf(line.trim())) {
      const earlier = tags.get(name)?.meaning?.en
      if (earlier && meaning && earlier !== meaning) {
        fault(`the tag ${name} already means “${earlier}”`, `la etiqueta ${name} ya significa «${earlier}»`)
      } else if (!earlier) tags.set(name, { name, ...(meaning && { meaning: { en: meaning, es: meaning } }) })
    }
  }
  if (faults.length > 0) throw new InputError(faults)
  if (tags.size === 0) {
    throw new InputError({ file, line: 1, cause: { en: 'the list has no tags', es: 'la lista no tiene etiquetas' } })
  }
  return [...tags.values()]
}

function entriesOf(line: string): Entry[] {
  // A row copied from a spreadsheet is tags between tabs.
  const isRow = line.split('\t').length > 2 && line === line.toUpperCase()
  for (const pattern of isRow ? [] : WITH_MEANING) {
    const [, name, meaning] = pattern.exec(line) ?? []
    if (name) return [{ name, meaning: meaning.trim().replaceAll('\t', ' ') }]
  }
  return line.split(/\s+/).flatMap(namesIn)
}

/** A comma that stands alone is a tag. One that touches a tag separates, except in STTS's `$,`. */
function namesIn(piece: string): Entry[] {
  if (/^\$?,,?$/.test(piece)) return [{ name: piece.replace(',,', ',') }]
  return piece.split(',').flatMap((name) => (name ? [{ name }] : []))
}
