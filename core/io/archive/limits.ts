// Size limits shared by the archive reader and writer, so that every archive written can be read back.
import type { Bilingual } from '../../base/errors'
import type { Sentence } from '../../corpus/sentence'
import { tracesOf } from '../../corpus/size'
import { LIMITS, TOO_MANY_TRACES, TOO_MANY_WORDS } from '../limits'

export const ARCHIVE_TOO_LARGE: Bilingual = {
  en: `the archive is larger than ${LIMITS.archiveBytes / 1e6} MB`,
  es: `el archivo ocupa más de ${LIMITS.archiveBytes / 1e6} MB`,
}

/** Why a sentence is too large, if it is. */
export function sentenceSizeFault(sentence: Sentence): Bilingual | undefined {
  const [en, es] =
    sentence.tokens.length > LIMITS.sentenceWords
      ? TOO_MANY_WORDS
      : tracesOf(sentence) > LIMITS.sentenceTraces
        ? TOO_MANY_TRACES
        : []
  return en && es ? { en, es } : undefined
}

/**
 * The fewest bytes of an archive whose files unpack to `total` bytes, of which `text` are read as whole texts. The total
 * has no limit of its own, since a project has none.
 */
export function leastArchiveSize(total: number, text: number): number {
  const least = (size: number, ratio: number): number =>
    size > LIMITS.freelyUnpackedBytes ? Math.ceil(size / ratio) : 0
  return Math.max(least(total, LIMITS.packingRatio), least(text, LIMITS.wholeTextRatio))
}
