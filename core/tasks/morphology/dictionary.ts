// Dictionaries in FreeLing's format: a form, then one or more pairs of lemma and tag.
import type { Fault } from '../../base/errors'
import { type CompiledMorphology, resourceFromForms, type WordForm } from './compiled-resource'

const SECTION = /^<(\/?)(\w+)>$/

export function compileDictionary(text: string): CompiledMorphology {
  const faults: Fault[] = []
  const forms: WordForm[] = []
  let open: { name: string; line: number } | undefined
  text.split('\n').forEach((raw, index) => {
    const line = raw.trim()
    const section = SECTION.exec(line)
    if (section) open = section[1] ? undefined : { name: section[2], line: index + 1 }
    // The other sections, such as <IndexType>, set up FreeLing itself.
    if (section || !line || line.startsWith('##') || (open && open.name !== 'Entries')) return
    const [form, ...pairs] = line.split(/\s+/)
    if (pairs.length === 0 || pairs.length % 2 === 1) {
      const en = `“${form}” must be followed by pairs of a lemma and a tag`
      faults.push({ line: index + 1, cause: { en, es: `a «${form}» deben seguirle pares de lema y etiqueta` } })
      return
    }
    for (let at = 0; at < pairs.length; at += 2) forms.push(formOf(form, pairs[at], pairs[at + 1]))
  })
  if (open && open.name !== 'Entries') {
    const { name, line } = open
    faults.push({ line, cause: { en: `<${name}> is never closed`, es: `<${name}> no se cierra` } })
  }
  return { faults, morphology: resourceFromForms(forms) }
}

/** A contraction, `del de+el SPS00+DA`, stays one token with the tag of its first word. */
function formOf(form: string, lemma: string, tag: string): WordForm {
  const [pieces, tags] = [lemma.split('+'), tag.split('+')]
  const isContraction = pieces.length > 1 && pieces.length === tags.length && [...pieces, ...tags].every(Boolean)
  return isContraction ? { form, lemma: form, tag: tags[0], pieces } : { form, lemma, tag }
}
