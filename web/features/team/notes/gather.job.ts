import { type Note, textOf } from '../../../../core/corpus/sentence'
import { readVersions } from '../../../storage/stored-versions'

export interface FoundNote extends Note {
  readonly annotator: string
  readonly sentence: string
  readonly word?: number
  /** The word, or the text of the sentence. */
  readonly about: string
}

/** The notes and flags in everyone's version. */
export default async function gatherJob(project: string): Promise<FoundNote[]> {
  return [...(await readVersions(project))].flatMap(([annotator, sentences]) =>
    sentences.flatMap((one) => {
      const place = { annotator, sentence: one.id }
      const onWords = one.tokens.flatMap(({ form, note }, word) =>
        note ? { ...note, ...place, word, about: form } : [],
      )
      return one.note ? [{ ...one.note, ...place, about: textOf(one) }, ...onWords] : onWords
    }),
  )
}
