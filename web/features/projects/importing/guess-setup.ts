import { type Sentence, tagsOf, textOf } from '../../../../core/corpus/sentence'
import type { Tagset } from '../../../../core/corpus/tagset'
import { UPOS } from '../../../../core/corpus/tagsets'
import { guessLanguage } from '../../../../core/io/formats/guess-language'
import { shareOf } from '../../../../core/io/lines'
import { readSource } from '../../../../core/io/sources'
import { type Starter, STARTERS } from '../../../../core/pipeline/starters'
import { sourceOf } from '../../../workspace/reading-files/file-source'
import type { FileOptions } from './file-options'

export interface GuessedSetup {
  readonly language: string
  /** Both are absent if no starter suits the text. */
  readonly starter?: string
  readonly tagset?: Tagset
  readonly layers?: Starter['layers']
}

const SAMPLE_SENTENCES = 200
const MIN_TAG_COVERAGE = 0.9
/** A shorter text may lack the frequent words that identify its language. */
const MIN_WORDS_FOR_LANGUAGE = 60

/** The starter for the language and the tags that the files start with. `fallback` is the language of a text too short to tell. */
export async function guessSetup(
  files: readonly File[],
  choicesFor: (name: string) => FileOptions | undefined,
  fallback: string,
): Promise<GuessedSetup> {
  async function readSample(tagset?: Tagset): Promise<Sentence[]> {
    for (const file of files) {
      for await (const { sentences } of readSource(sourceOf(file), (name) => ({ ...choicesFor(name), tagset }))) {
        if (sentences.length) return sentences.slice(0, SAMPLE_SENTENCES)
      }
    }
    return []
  }

  const sentences = await readSample()
  const found = guessLanguage(sentences.map(textOf).join(' '))
  const isShort = sentences.flatMap(({ tokens }) => tokens).length < MIN_WORDS_FOR_LANGUAGE
  const language = found === 'und' && isShort ? fallback : found
  const own = STARTERS.filter((starter) => starter.language === language)
  // Universal tags say nothing of the language, but Penn and EAGLES tags do.
  const others =
    found === 'und' || own.length === 0
      ? STARTERS.filter((other) => !own.includes(other) && other.tagset.name !== UPOS.name)
      : []
  const isTagged = sentences.some(({ tokens }) => tokens.some(({ tag, columns }) => tag ?? columns?.xpos))
  for (const starter of isTagged ? [...own, ...others] : own) {
    const names = new Set(starter.tagset.tags.map(({ name }) => name))
    const tags = isTagged ? (await readSample(starter.tagset)).flatMap(tagsOf).filter(Boolean) : []
    // Letters such as N and V are in many tagsets, and single out none.
    const fits = shareOf(tags, (tag) => names.has(tag)) >= MIN_TAG_COVERAGE && tags.some((tag) => /\w\w/.test(tag))
    if (isTagged && !fits) continue
    return { language: starter.language, starter: starter.name, tagset: starter.tagset, layers: starter.layers }
  }
  return { language: found }
}
