import type { SegmentationChoices } from '../../corpus/segmentation'
import type { Sentence, Token } from '../../corpus/sentence'
import { sentenceEnd } from './boundaries'
import type { TokeniserRules } from './conventions'
import { ENGLISH } from './english'
import { SPANISH } from './spanish'
import { UNICODE } from './unicode'

const LINE_BREAKS = /\r\n|[\n\r\u0085\u2028]/g

/**
 * Cuts text into sentences and words, keeping all of its spacing. `language` is a BCP 47 code: English and Spanish
 * have their own conventions, and any other gets Unicode's. The sentences' ids count from 1.
 */
export function segment(text: string, language: string, choices: SegmentationChoices = {}): Sentence[] {
  const conventions = conventionsOf(choices.language ?? language)
  const sentences: Sentence[] = []
  let position = skip(text, 0, true)
  const before = text.slice(0, position)
  let paragraph: Token[] = []
  while (position < text.length) {
    const runEnd = skip(text, position, false)
    const pieces = conventions.cut(text.slice(position, runEnd))
    position = skip(text, runEnd, true)
    const after = text.slice(runEnd, position)
    for (let index = 0; index < pieces.length; index++) {
      paragraph.push({ form: pieces[index], after: index === pieces.length - 1 ? after : '' })
    }
    if (position < text.length && !endsParagraph(after)) continue
    for (let start = 0; start < paragraph.length;) {
      const end = sentenceEnd(paragraph, start, conventions)
      sentences.push({ id: String(sentences.length + 1), ...conventions.words(paragraph.slice(start, end)) })
      start = end
    }
    paragraph = []
  }
  if (before && sentences.length > 0) sentences[0] = { ...sentences[0], before }
  return sentences
}

function conventionsOf(language: string): TokeniserRules {
  const code = language.toLowerCase().split(/[-_]/)[0]
  return code === 'en' ? ENGLISH : code === 'es' ? SPANISH : UNICODE
}

/** The end of the stretch of white space, or of anything else, that starts at `from`. */
function skip(text: string, from: number, space: boolean): number {
  let end = from
  while (end < text.length && isSpace(text.charCodeAt(end)) === space) end++
  return end
}

/** Unicode's white space, with the zero-width space and the byte-order mark, which would be invisible words. */
function isSpace(code: number): boolean {
  if (code <= 0xa0) return code === 0x20 || (code >= 0x09 && code <= 0x0d) || code === 0x85 || code === 0xa0
  return code >= 0x1680 && /[\s\u200b]/.test(String.fromCharCode(code))
}

function endsParagraph(space: string): boolean {
  return space !== ' ' && (/[\f\u2029]/.test(space) || (space.match(LINE_BREAKS)?.length ?? 0) > 1)
}
