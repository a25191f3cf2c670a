// Edits of the segmentation into words. Only inserting and deleting a word change the text as it was written.
import { normalised } from '../base/combining-marks'
import { isRefusal, type Refusal, refuse } from '../base/errors'
import { withdrawKeepingValues } from './approval'
import { dependentOf, hasHeads, renumber, type Rows, wordNearestRoot } from './dependencies'
import type { WordChange } from './layers/kind'
import { acrossLayers, kindOf, layersIn } from './layers/kinds'
import { type BoundaryMap, mapSpans } from './reindex'
import { checkSpan, checkWord, compact, joinNotes, omit, unlessEmpty, withToken } from './revise'
import { type Columns, type Multiword, type Sentence, textOf, type Token } from './sentence'
import { checkSize } from './size'
import { multiwordAround, openBoundary, spellOut, wordOf } from './spelling'
import type { Span } from './values'

const CONTENT = /[\p{L}\p{N}]/u
const EMPTY_WORD = refuse('A word cannot be empty.', 'Una palabra no puede estar vacía.')

/** Changes a word's form and keeps its annotation. The original spelling stays as its `surface`. */
export function editWord(sentence: Sentence, index: number, form: string): Sentence | Refusal {
  const refusal = checkWord(sentence, index)
  if (refusal) return refusal
  const token = sentence.tokens[index]
  if (form === token.form) return sentence
  const word = tidy(form)
  if (!word) return EMPTY_WORD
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
  const { words, multiwords } = layOut(sentence, index, forms)
  const sole = soleContentWord(words)
  return replaceByWords(sentence, index, words, multiwords, sole ?? 0, sole !== undefined)
}

/** Replaces one word by several. Word `heir` of them keeps its place in the dependencies, and the others depend on it. */
function replaceByWords(
  sentence: Sentence,
  index: number,
  words: readonly Token[],
  multiwords: readonly Multiword[],
  heir: number,
  isSameWord: boolean,
): Sentence {
  const count = words.length
  const boundaries: BoundaryMap = (boundary) => (boundary > index ? boundary + count - 1 : boundary)
  const change = {
    start: index,
    end: index + 1,
    count,
    heir: { from: index, to: index + heir },
    isSameWord,
    boundaries,
  }
  return changeWords(sentence, change, (source) => {
    const token = source.tokens[index]
    const inherited = { note: token.note, columns: isSameWord ? token.columns : attachmentOf(token) }
    const dependent = { columns: dependentOf(token, index) }
    const replacement = words.map((word, at) => compact({ ...(at === heir ? inherited : dependent), ...word }))
    const tokens = source.tokens.toSpliced(index, 1, ...replacement)
    return {
      ...renumber(source, tokens, (at) => (at === index ? index + heir : boundaries(at)), boundaries),
      multiwords: [...mapSpans(source.multiwords ?? [], boundaries), ...multiwords].sort((a, b) => a.start - b.start),
    }
  })
}

/** Withdraws the approvals that the change outdates, builds the new words, and carries every layer over to them. */
function changeWords(
  sentence: Sentence,
  change: WordChange,
  newRows: (source: Sentence) => Rows & { multiwords: readonly Multiword[] },
): Sentence {
  const layers = layersIn(sentence)
  const source = withdrawKeepingValues(
    sentence,
    layers.filter((id) => kindOf(id).isOutdatedBy(sentence, id, change)),
  )
  const { multiwords, ...rows } = newRows(source)
  const changed = {
    ...source,
    ...rows,
    multiwords: unlessEmpty(multiwords.filter(({ start, end }) => end - start > 1)),
  }
  return compact(acrossLayers(changed, layers, (kind, after, id) => kind.followWords(source, after, id, change)))
}

/** Adds a word to the text beside the word at `index`, in the same spans and phrases. */
export function insertWord(
  sentence: Sentence,
  index: number,
  side: 'before' | 'after',
  typed: string,
): Sentence | Refusal {
  const form = tidy(typed)
  const refusal = checkWord(sentence, index) ?? checkSize(sentence.tokens.length + 1) ?? (form ? undefined : EMPTY_WORD)
  if (refusal) return refusal
  const opened = openAround(sentence, index)
  if (isRefusal(opened)) return opened
  const token = opened.tokens[index]
  const spelled = (after: string): Token => wordOf(token.form, token.surface ?? token.form, after)
  // A script without spaces gets none, and neither does punctuation after its word.
  const isSpaced = opened.tokens.length === 1 || opened.tokens.slice(0, -1).some(({ after }) => after)
  const gap = isSpaced && (side === 'before' || CONTENT.test(form)) ? ' ' : ''
  const words =
    side === 'before' ? [{ form, after: gap }, spelled(token.after)] : [spelled(gap), { form, after: token.after }]
  return replaceByWords(opened, index, words, [], side === 'before' ? 1 : 0, true)
}

/** Removes a word from the text. Its dependents go to its head, and its note to the sentence. */
export function deleteWord(sentence: Sentence, index: number): Sentence | Refusal {
  const refusal = checkWord(sentence, index)
  if (refusal) return refusal
  if (sentence.tokens.length === 1) {
    return refuse(
      'A sentence needs a word. Delete the sentence instead.',
      'Una oración necesita una palabra. Elimina la oración.',
    )
  }
  const opened = openAround(sentence, index)
  if (isRefusal(opened)) return opened
  const boundaries: BoundaryMap = (boundary) => (boundary > index ? boundary - 1 : boundary)
  const { after, note, columns } = opened.tokens[index]
  const change = { start: index, end: index + 1, count: 0, isSameWord: false, boundaries }
  return changeWords({ ...opened, note: joinNotes([opened.note, note]) }, change, (source) => {
    const rest = source.tokens.toSpliced(index, 1)
    const previous = rest[index - 1]
    // Deleting a word before a comma leaves no space before the comma; deleting the comma leaves one.
    const keepsSpace = previous?.after && index < rest.length && (after || CONTENT.test(rest[index].form))
    const tokens = previous && !keepsSpace ? rest.with(index - 1, { ...previous, after }) : rest
    const head = Number(columns?.head) - 1
    const dependent = tokens.findIndex((token) => token.columns?.head === `${index + 1}`)
    const newHead = head >= 0 ? boundaries(head) : Math.max(dependent, 0)
    return {
      ...renumber(source, tokens, (at) => (at === index ? undefined : boundaries(at)), boundaries, newHead),
      multiwords: mapSpans(source.multiwords ?? [], boundaries),
    }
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
  const isSameTag = sole !== undefined || words.every(({ tag }) => tag?.value === words[0].tag?.value)
  const governor = hasHeads(opened)
    ? wordNearestRoot(
        opened,
        words.map((_, at) => start + at),
      )
    : undefined
  const heir = sole === undefined ? (governor ?? end - 1) : start + sole
  const closing = (boundary: number): number => Math.max(start + 1, boundary - (end - start - 1))
  const boundaries: BoundaryMap = (boundary) => (boundary <= heir ? Math.min(boundary, start) : closing(boundary))
  const change = { ...span, count: 1, heir: { from: heir, to: start }, isSameWord: sole !== undefined, boundaries }
  return changeWords(opened, change, (source) => {
    const merged = compact({
      ...joinWords(source, span),
      columns: mergedColumns(isSameTag ? source.tokens[heir].columns : undefined, source.tokens[governor ?? heir]),
      note: joinNotes(words.map(({ note }) => note)),
    })
    const tokens = source.tokens.toSpliced(start, end - start, merged)
    const placeWord = (at: number): number => (at < end ? Math.min(at, start) : closing(at))
    return {
      ...renumber(source, tokens, placeWord, (boundary) => (boundary <= start ? boundary : closing(boundary))),
      multiwords: mapSpans(source.multiwords ?? [], boundaries),
    }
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

function openAround(sentence: Sentence, index: number): Sentence | Refusal {
  const opened = openBoundary(sentence, index)
  return isRefusal(opened) ? opened : openBoundary(opened, index + 1)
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
