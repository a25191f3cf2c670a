// Edits of the segmentation into words. None changes the text as it was written.
import { normalised } from '../base/combining-marks'
import { isRefusal, type Refusal, refuse } from '../base/errors'
import { withdrawKeepingValues } from './approval'
import { dependentOf, hasHeads, renumber, wordNearestRoot } from './dependencies'
import { type BoundaryMap, mapSpans, mapTree, spansOfPhrases } from './reindex'
import { checkSpan, checkWord, compact, joinNotes, omit, unlessEmpty, withToken } from './revise'
import { type Columns, type Layer, type Multiword, type Sentence, textOf, type Token } from './sentence'
import { checkSize } from './size'
import { multiwordAround, openBoundary, spellOut, wordOf } from './spelling'
import type { Span } from './values'

const CONTENT = /[\p{L}\p{N}]/u

/** Changes a word's form and keeps its annotation. The original spelling stays as its `surface`. */
export function editWord(sentence: Sentence, index: number, form: string): Sentence | Refusal {
  const refusal = checkWord(sentence, index)
  if (refusal) return refusal
  const token = sentence.tokens[index]
  if (form === token.form) return sentence
  const word = tidy(form)
  if (!word) return refuse('A word cannot be empty.', 'Una palabra no puede estar vacía.')
  const written = multiwordAround(sentence, index) ? word : (token.surface ?? token.form)
  return withToken(sentence, index, { ...omit(token, 'surface'), ...wordOf(word, written, token.after) })
}

/**
 * Splits a word. Pieces that do not spell it make a multiword. The pieces have no tags, unless all but one are
 * punctuation: that one is then the same word as before.
 */
export function splitToken(sentence: Sentence, index: number, pieces: readonly string[]): Sentence | Refusal {
  const refusal = checkWord(sentence, index)
  if (refusal) return refusal
  const forms = pieces.map(tidy).filter((form) => form !== '')
  if (forms.length < 2) return refuse('Give at least two pieces.', 'Indica al menos dos partes.')
  const tooLarge = checkSize(sentence.tokens.length + forms.length - 1)
  if (tooLarge) return tooLarge
  const source = withdrawKeepingValues(sentence, ['tags'])
  const token = source.tokens[index]
  const { words, multiwords } = layOut(source, index, forms)
  const sole = soleContentWord(words)
  const heir = sole ?? 0
  const inherited = sole === undefined ? { note: token.note, columns: attachmentOf(token) } : omit(token, 'surface')
  const dependent = { columns: dependentOf(token, index) }
  const replacement = words.map((word, at) =>
    compact({ ...(at === heir ? inherited : dependent), outsideChunks: token.outsideChunks, ...word }),
  )
  const map: BoundaryMap = (boundary) => (boundary > index ? boundary + forms.length - 1 : boundary)
  const tokens = source.tokens.toSpliced(index, 1, ...replacement)
  return compact({
    ...mapLayers(source, map),
    ...renumber(source, tokens, (at) => (at === index ? index + heir : map(at)), map),
    multiwords: unlessEmpty(
      [...mapSpans(source.multiwords ?? [], map), ...multiwords].sort((a, b) => a.start - b.start),
    ),
  })
}

/**
 * Merges words `start` to `end`, the end excluded, with `_` where there was white space. The result takes the place
 * of their head in the chunks and the tree. Unless the words agreed on a tag, its own is only a suggestion.
 */
export function mergeTokens(sentence: Sentence, start: number, end: number): Sentence | Refusal {
  const span = { start, end }
  if (checkSpan(sentence, span) || end - start < 2) {
    return refuse('Select at least two words to merge.', 'Selecciona al menos dos palabras para unirlas.')
  }
  const opened = openEdges(sentence, span)
  if (isRefusal(opened)) return opened
  const words = opened.tokens.slice(start, end)
  const sole = soleContentWord(words)
  const sure = sole !== undefined || words.every(({ tag }) => tag?.value === words[0].tag?.value)
  const source = withdrawKeepingValues(opened, [...(sure ? [] : (['tags'] as const)), ...layersCutWithin(opened, span)])
  const governor = hasHeads(source)
    ? wordNearestRoot(
        source,
        words.map((_, at) => start + at),
      )
    : undefined
  const heir = sole === undefined ? (governor ?? end - 1) : start + sole
  const { tag, outsideChunks, columns } = source.tokens[heir]
  const merged = compact({
    ...(sole !== undefined && omit(source.tokens[heir], 'surface')),
    ...joinWords(source, span),
    tag: tag && !sure ? { value: tag.value, origin: 'model' as const } : tag,
    outsideChunks,
    columns: mergedColumns(sure ? columns : undefined, source.tokens[governor ?? heir]),
    note: joinNotes(words.map(({ note }) => note)),
  })
  const closing = (boundary: number): number => Math.max(start + 1, boundary - (end - start - 1))
  const map: BoundaryMap = (boundary) => (boundary <= heir ? Math.min(boundary, start) : closing(boundary))
  const tokens = source.tokens.toSpliced(start, end - start, merged)
  const placeWord = (at: number): number => (at < end ? Math.min(at, start) : closing(at))
  const multiwords = mapSpans(source.multiwords ?? [], map).filter((multiword) => multiword.end - multiword.start > 1)
  return compact({
    ...mapLayers(source, map),
    ...renumber(source, tokens, placeWord, (boundary) => (boundary <= start ? boundary : closing(boundary))),
    multiwords: unlessEmpty(multiwords),
  })
}

function tidy(form: string): string {
  return normalised(form.trim().replace(/\s+/g, '_'))
}

function soleContentWord(words: readonly Token[]): number | undefined {
  const indices = words.flatMap(({ form }, index) => (CONTENT.test(form) ? [index] : []))
  return indices.length === 1 ? indices[0] : undefined
}

/** A word's columns without UPOS, XPOS, FEATS and the lemma: its dependencies, and columns unknown to Glosa. */
function attachmentOf({ columns = {} }: Token): Columns | undefined {
  const kept = omit(columns, 'upos', 'xpos', 'feats', 'lemma')
  return Object.keys(kept).length > 0 ? kept : undefined
}

function mergedColumns(description: Columns | undefined, governor: Token): Columns | undefined {
  const attachment = attachmentOf(governor)
  return description || attachment ? { ...description, ...attachment } : undefined
}

function mapLayers(sentence: Sentence, map: BoundaryMap): Sentence {
  const { chunks, tree } = sentence
  return { ...sentence, chunks: chunks && mapSpans(chunks, map), tree: tree && mapTree(tree, map) }
}

/** The words that replace the one at `index`, and the multiword that they make, if any. */
function layOut(
  sentence: Sentence,
  index: number,
  forms: readonly string[],
): { words: Token[]; multiwords: Multiword[] } {
  const { form, surface, after } = sentence.tokens[index]
  const inMultiword = multiwordAround(sentence, index)
  const words: Token[] = []
  const multiwords: Multiword[] = []
  for (const spelling of spellOut(inMultiword ? forms.join('') : (surface ?? form), forms, after)) {
    const start = index + words.length
    if (spelling.form) multiwords.push({ start, end: start + spelling.tokens.length, form: spelling.form })
    words.push(...spelling.tokens)
  }
  return { words, multiwords }
}

function liesInMultiword(sentence: Sentence, { start, end }: Span): boolean {
  const multiword = multiwordAround(sentence, start)
  return multiword !== undefined && end <= multiword.end && end - start < multiword.end - multiword.start
}

function openEdges(sentence: Sentence, span: Span): Sentence | Refusal {
  if (liesInMultiword(sentence, span)) return sentence
  const opened = openBoundary(sentence, span.start)
  return isRefusal(opened) ? opened : openBoundary(opened, span.end)
}

function joinWords(sentence: Sentence, { start, end }: Span): Token {
  const tokens = sentence.tokens.slice(start, end)
  const { after } = tokens[tokens.length - 1]
  if (liesInMultiword(sentence, { start, end })) return { form: tokens.map(({ form }) => form).join(''), after }
  const multiwords = mapSpans(sentence.multiwords ?? [], (boundary) => Math.min(Math.max(boundary, start), end) - start)
  const formsOnly = tokens.map((token) => ({ form: token.form, after: token.after && '_' }))
  const form = tidy(textOf({ id: sentence.id, tokens: formsOnly, multiwords }))
  return wordOf(form, textOf({ id: sentence.id, tokens, multiwords }), after)
}

/** The layers that have a bracket opening or closing between the words of the span. */
function layersCutWithin({ chunks = [], tree }: Sentence, span: Span): Layer[] {
  const within = (boundary: number): boolean => span.start < boundary && boundary < span.end
  const cuts = (spans: readonly Span[]): boolean => spans.some(({ start, end }) => within(start) || within(end))
  const layers: Layer[] = cuts(chunks) ? ['chunks'] : []
  return tree && cuts([...spansOfPhrases(tree.forest).values()]) ? [...layers, 'tree'] : layers
}
