import type { SegmentationChoices } from '../../corpus/segmentation'
import type { Sentence, Token } from '../../corpus/sentence'
import { sentenceEnd } from './boundaries'
import type { TokeniserRules } from './conventions'
import { rulesFor, WHITESPACE } from './rules'
import { cutAcrossLayout, hasLayout, runEnd, spacingEnd } from './runs'
import { isAlreadySpaced } from './unspaced'

const LINE_BREAKS = /\r\n|[\n\r\u0085\u2028]/g
/** How far to look, each way, for another spelling of a word that is broken at a line end. */
const CONTEXT = 3000

/**
 * Cuts text into sentences and words, keeping all of its spacing. `language` is a BCP 47 code or `whitespace`, and the
 * language of `choices` goes before it. The sentences' ids count from 1.
 */
export function segment(text: string, language: string, choices: SegmentationChoices = {}): Sentence[] {
  const code = choices.language ?? language
  const spacesOnly = code === WHITESPACE || !!choices.spacesOnly
  const perLine = code === WHITESPACE || !!choices.sentencePerLine
  const rules = rulesFor(code, choices, spacesOnly || isAlreadySpaced(text))
  const mayHaveLayout = !spacesOnly && hasLayout(text)
  const sentences: Sentence[] = []
  let position = spacingEnd(text, 0)
  const before = text.slice(0, position)
  let paragraph: Token[] = []
  while (position < text.length) {
    const end = runEnd(text, position, mayHaveLayout && !perLine)
    const run = text.slice(position, end)
    position = spacingEnd(text, end)
    const after = text.slice(end, position)
    if (mayHaveLayout && hasLayout(run)) {
      const tokens = cutAcrossLayout(run, rules.cut, text.slice(Math.max(0, end - CONTEXT), end + CONTEXT))
      for (const token of tokens) paragraph.push(token === tokens.at(-1) ? { ...token, after } : token)
    } else {
      const pieces = rules.cut(run)
      for (let index = 0; index < pieces.length; index++) {
        paragraph.push({ form: pieces[index], after: index === pieces.length - 1 ? after : '' })
      }
    }
    if (position < text.length && !endsParagraph(after, perLine)) continue
    for (const written of perLine ? [paragraph] : sentencesOf(paragraph, rules, spacesOnly)) {
      const words = spacesOnly ? { tokens: joinTouching(written) } : rules.words(written)
      sentences.push({ id: String(sentences.length + 1), ...words })
    }
    paragraph = []
  }
  if (before && sentences.length > 0) sentences[0] = { ...sentences[0], before }
  return sentences
}

function sentencesOf(paragraph: readonly Token[], rules: TokeniserRules, spacesOnly: boolean): Token[][] {
  const sentences: Token[][] = []
  for (let start = 0; start < paragraph.length;) {
    let end = sentenceEnd(paragraph, start, rules)
    while (spacesOnly && end < paragraph.length && !paragraph[end - 1].after) end++
    sentences.push(paragraph.slice(start, end))
    start = end
  }
  return sentences
}

function joinTouching(tokens: readonly Token[]): Token[] {
  const joined: Token[] = []
  for (const { form, after } of tokens) {
    const start = joined.at(-1)?.after === '' ? joined.pop()?.form : ''
    joined.push({ form: start + form, after })
  }
  return joined
}

function endsParagraph(space: string, perLine: boolean): boolean {
  return space !== ' ' && (/[\f\u2029]/.test(space) || (space.match(LINE_BREAKS)?.length ?? 0) > (perLine ? 0 : 1))
}
