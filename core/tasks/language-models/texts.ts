import { InputError } from '../../base/errors'
import type { Sentence } from '../../corpus/sentence'
import { requireText } from './language-model'

export interface Texts {
  readonly train: readonly Sentence[]
  /** For fitting interpolation weights. */
  readonly heldOut: readonly Sentence[]
  readonly test: readonly Sentence[]
}

/** A part that is not given is a tenth of the corpus, cut from its end so that documents mostly stay whole. */
export function divideTexts(corpus: readonly Sentence[], given: Partial<Omit<Texts, 'train'>> = {}): Texts {
  const least = 1 + Number(!given.heldOut) + Number(!given.test)
  if (corpus.length < least) {
    const en = `the corpus needs at least ${least} sentences, and has ${corpus.length}`
    const es = `el corpus necesita al menos ${least} oraciones, y tiene ${corpus.length}`
    throw new InputError({ cause: { en, es } })
  }
  const train = [...corpus]
  const tenth = Math.max(1, Math.round(corpus.length / 10))
  const test = given.test ?? train.splice(-tenth)
  const heldOut = given.heldOut ?? train.splice(-tenth)
  requireText(test, { en: 'to test on', es: 'con las que evaluar' })
  requireText(heldOut, { en: 'in the held-out text', es: 'en el texto reservado' })
  return { train, heldOut, test }
}
