// Analyses and generates forms as stem plus ending, from inflection models in the style of SMORPH (Aït-Mokhtar).
import type { CompiledMorphology, WordForm } from '../compiled-resource'
import { append } from '../lexicon'
import { type Ending, readInflection, type Stem } from './notation'

/** Finds forms from their stems and endings, so that the forms are never listed. */
export class Paradigms {
  readonly byText = new Map<string, Stem[]>()
  readonly byLemma = new Map<string, Stem[]>()

  constructor(stems: readonly Stem[]) {
    for (const stem of stems) {
      append(this.byText, stem.text, stem)
      append(this.byLemma, stem.lemma, stem)
    }
  }

  /** The forms whose stem and ending are exactly these. */
  match(stemText: string, endingText: string): WordForm[] {
    return (this.byText.get(stemText) ?? []).flatMap((stem) =>
      stem.endings.filter(({ text }) => text === endingText).map((ending) => formOf(stem, ending)),
    )
  }
}

export function formOf({ lemma, text }: Stem, { text: ending, features, tag }: Ending): WordForm {
  return { form: text + ending, lemma, tag, features }
}

export function compileInflection(text: string): CompiledMorphology {
  const { stems, faults } = readInflection(text)
  const paradigms = new Paradigms(stems)
  const longest = stems.reduce((most, stem) => Math.max(most, stem.text.length), 0)
  return {
    faults,
    morphology: {
      lemmas: [...paradigms.byLemma.keys()],
      analyse(form) {
        const found: WordForm[] = []
        for (let cut = Math.min(form.length, longest); cut >= 0; cut--) {
          found.push(...paradigms.match(form.slice(0, cut), form.slice(cut)))
        }
        return found
      },
      generate: (lemma) =>
        (paradigms.byLemma.get(lemma) ?? []).flatMap((stem) => stem.endings.map((ending) => formOf(stem, ending))),
    },
  }
}
