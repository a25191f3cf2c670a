// The interface that dictionaries, inflection models and two-level descriptions compile to.
import type { Fault } from '../../base/errors'
import { append } from './lexicon'

/** A form that one of the project's resources describes. */
export interface WordForm {
  readonly form: string
  readonly lemma: string
  /** The full tag. */
  readonly tag: string
  /** As an inflection model names them: `nom/masc/sg`. */
  readonly features?: string
  /** The morphemes, before two-level rules spell them: `fox+s`. */
  readonly lexical?: string
  /** The words of a contraction. */
  readonly pieces?: readonly string[]
}

/** A dictionary, a set of inflection models or a two-level description, compiled. */
export interface MorphologyResource {
  readonly lemmas: readonly string[]
  analyse(form: string): readonly WordForm[]
  generate(lemma: string): readonly WordForm[]
}

/** With faults, the morphology holds what could be read. */
export interface CompiledMorphology {
  readonly faults: readonly Fault[]
  readonly morphology: MorphologyResource
}

export function resourceFromForms(forms: readonly WordForm[]): MorphologyResource {
  const byForm = new Map<string, WordForm[]>()
  const byLemma = new Map<string, WordForm[]>()
  for (const one of forms) {
    append(byForm, one.form, one)
    append(byLemma, one.lemma, one)
  }
  return {
    lemmas: [...byLemma.keys()],
    analyse: (form) => byForm.get(form) ?? [],
    generate: (lemma) => byLemma.get(lemma) ?? [],
  }
}
