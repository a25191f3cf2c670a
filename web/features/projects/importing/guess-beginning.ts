import { type Sentence, tagsOf, textOf } from '../../../../core/corpus/sentence'
import type { Tagset } from '../../../../core/corpus/tagset'
import { UPOS } from '../../../../core/corpus/tagsets'
import { guessLanguage } from '../../../../core/io/formats/guess-language'
import { shareOf } from '../../../../core/io/lines'
import { readSource } from '../../../../core/io/sources'
import { STARTERS } from '../../../../core/pipeline/starters'
import { sourceOf } from '../../../workspace/reading-files/file-source'
import type { Choices } from './choices'

export interface Guess {
  readonly language: string
  /** Both are absent if no starter suits the text. */
  readonly starter?: string
  readonly tagset?: Tagset
}

const OPENING_SENTENCES = 200
const LEAST_FIT = 0.9
/** A text with fewer words may well lack its language's commonest ones. */
const TELLING_WORDS = 60

/** The starter for the language and the tags that the files start with. `usual` is the language to assume in doubt. */
export async function guessBeginning(
  files: readonly File[],
  choicesFor: (name: string) => Choices | undefined,
  usual: string,
): Promise<Guess> {
  async function opening(tagset?: Tagset): Promise<Sentence[]> {
    for (const file of files) {
      for await (const { sentences } of readSource(sourceOf(file), (name) => ({ ...choicesFor(name), tagset }))) {
        if (sentences.length) return sentences.slice(0, OPENING_SENTENCES)
      }
    }
    return []
  }

  const sentences = await opening()
  const found = guessLanguage(sentences.map(textOf).join(' '))
  const isShort = sentences.flatMap(({ tokens }) => tokens).length < TELLING_WORDS
  const language = found === 'und' && isShort ? usual : found
  const own = STARTERS.filter((starter) => starter.language === language)
  // Universal tags say nothing of the language, but Penn and EAGLES tags do.
  const others = found === 'und' ? STARTERS.filter((other) => !own.includes(other) && other.tagset !== UPOS) : []
  const isTagged = sentences.some(({ tokens }) => tokens.some(({ tag, columns }) => tag ?? columns?.xpos))
  for (const starter of isTagged ? [...own, ...others] : own) {
    const names = new Set(starter.tagset.tags.map(({ name }) => name))
    const tags = isTagged ? (await opening(starter.tagset)).flatMap(tagsOf).filter(Boolean) : []
    // Letters such as N and V are in many tagsets, and single out none.
    const fits = shareOf(tags, (tag) => names.has(tag)) >= LEAST_FIT && tags.some((tag) => /\w\w/.test(tag))
    if (isTagged && !fits) continue
    return { language: starter.language, starter: starter.name, tagset: starter.tagset }
  }
  return { language: found }
}
