// Annotators do not get the gold version's columns, comments and empty nodes, so taking their sentences as they are
// would lose those. Instead, the gold sentences go through the splits and joins that give the annotator's segmentation.
import { isRefusal, type Refusal } from '../base/errors'
import { hasHeads } from '../corpus/dependencies'
import { hasLayer, kindOf, layersIn } from '../corpus/layers/kinds'
import { kindNameOf } from '../corpus/layers/layer'
import { compact, omit, withToken } from '../corpus/revise'
import { type Multiword, type Sentence, wordsOf } from '../corpus/sentence'
import { mergeSentences, splitSentence } from '../corpus/sentence-edits'
import { mergeTokens, splitToken } from '../corpus/token-edits'
import type { Span } from '../corpus/values'
import { haveSameText, lettersOf, withWords, wordKeysOf, writtenWordsOf } from './word-alignment'

/** Items of two lists that cover the same text. */
type Pair = readonly [gold: Span, chosen: Span]

/** A refusal here is a bug: the callers ensure that the edit is valid. */
function orThrow<Result>(result: Result | Refusal): Result {
  if (isRefusal(result)) throw new Error(result.refused.en)
  return result
}

/** The shortest runs that end together, given where each item ends. Both lists end at the same place. */
function pairUp(gold: readonly number[], chosen: readonly number[]): Pair[] {
  const pairs: Pair[] = []
  let [start, from] = [0, 0]
  gold.forEach((offset, at) => {
    const to = chosen.lastIndexOf(offset) + 1
    if (to <= from || gold[at + 1] === offset) return
    pairs.push([
      { start, end: at + 1 },
      { start: from, end: to },
    ])
    ;[start, from] = [at + 1, to]
  })
  return pairs
}

function sentenceEnds(sentences: readonly Sentence[]): number[] {
  let offset = 0
  return sentences.map((sentence) => (offset += lettersOf(sentence).length))
}

/** Where each word ends among the letters. The words of a multiword all end where it does. */
function wordEnds(sentences: readonly Sentence[]): number[] {
  let offset = 0
  return sentences.flatMap(({ tokens, multiwords }) =>
    tokens.map(({ form, surface }, index) => {
      const multiword = multiwords?.find(({ start, end }) => start <= index && index < end)
      if (multiword && index > multiword.start) return offset
      return (offset += (multiword?.form ?? surface ?? form).replace(/\s+/g, '').length)
    }),
  )
}

function joinAll(sentences: readonly Sentence[]): Sentence {
  const { document } = sentences[0]
  const tagColumn = sentences.find((sentence) => sentence.tagColumn)?.tagColumn
  const needsHeads = sentences.some(hasHeads)
  // Dependencies must span the whole, so the words of a sentence that had none hang from its first.
  const withHeads = ({ tokens }: Sentence): Sentence['tokens'] =>
    tokens.map((token, at) => ({
      ...token,
      columns: { ...token.columns, head: at ? '1' : '0', deprel: at ? 'dep' : 'root' },
    }))
  return sentences
    .map((one): Sentence => {
      const tokens = needsHeads && !hasHeads(one) ? withHeads(one) : one.tokens
      return { ...omit(one, 'multiwords'), document, tagColumn, tokens }
    })
    .reduce((first, second) => orThrow(mergeSentences(first, second)))
}

/** Makes the words of the span into as many as `forms`. */
function retokenise(sentence: Sentence, { start, end }: Span, forms: readonly string[]): Sentence {
  const merged = end - start > 1 ? orThrow(mergeTokens(sentence, start, end)) : sentence
  if (forms.length === 1) return merged
  const pieces = forms.map((form) => form.replace(/\s+/g, '') || '_')
  const spelled = withToken(merged, start, { ...omit(merged.tokens[start], 'surface'), form: pieces.join('') })
  return omit(orThrow(splitToken(spelled, start, pieces)), 'multiwords')
}

/** Each multiword by where it starts among the letters of the gold sentences. */
function multiwordsByPlace(sentences: readonly Sentence[], gold = sentences): Map<Multiword, string> {
  const ends = wordKeysOf(sentences, gold)
    .flat()
    .map((key) => parseInt(key))
  let words = 0
  return new Map(
    sentences.flatMap(({ tokens, multiwords = [] }) => {
      const first = (words += tokens.length) - tokens.length
      return multiwords.map((multiword) => [multiword, `${ends[first + multiword.start]} ${multiword.form}`] as const)
    }),
  )
}

/** Adds the gold sentence's columns, comments, notes and other layers to the annotator's sentence of the same length. */
function combine(gold: Sentence, chosen: Sentence): Sentence {
  const tokens = chosen.tokens.map((token, at) => {
    const { columns, arcOrigin, note, tag, fullTag, lemma, fields } = gold.tokens[at]
    const sameTag = !tag || !token.tag || tag.value === token.tag.value
    return compact({
      ...compact({ tag, lemma }),
      ...(sameTag && { fullTag }),
      ...token,
      ...(fields && { fields: { ...fields, ...token.fields } }),
      ...(columns && { columns, arcOrigin }),
      note,
    })
  })
  const combined: Sentence = compact({
    ...chosen,
    tokens,
    note: gold.note,
    comments: gold.comments ?? chosen.comments,
    emptyNodes: gold.emptyNodes,
    tagColumn: gold.tagColumn ?? chosen.tagColumn,
  })
  return layersIn(gold)
    .filter((id) => kindNameOf(id) !== 'word' && !hasLayer(combined, id))
    .reduce((result, id) => kindOf(id).copy(gold, id, result), combined)
}

/** For sentences that have no boundary in common but their ends. */
function resegmentRun(gold: readonly Sentence[], chosen: readonly Sentence[]): Sentence[] {
  const forms = chosen.flatMap(wordsOf)
  let rest = joinAll(gold)
  const places = multiwordsByPlace(chosen, gold)
  const [goldEnds, chosenEnds] = [wordEnds(gold), wordEnds(chosen)]
  const isEdited = !haveSameText(gold, chosen)
  if (isEdited)
    rest = withWords(rest, writtenWordsOf(chosen)) ?? retokenise(rest, { start: 0, end: rest.tokens.length }, forms)
  for (const [old, { start, end }] of isEdited ? [] : pairUp(goldEnds, chosenEnds).reverse()) {
    const isSame = goldEnds.slice(old.start, old.end).join() === chosenEnds.slice(start, end).join()
    const isSpelledAlike = wordsOf(rest).slice(old.start, old.end).join() === forms.slice(start, end).join()
    if (!isSame && !isSpelledAlike) rest = retokenise(rest, old, forms.slice(start, end))
  }
  const columns = new Map([...multiwordsByPlace(gold)].map(([multiword, place]) => [place, multiword.columns]))
  return chosen.map((sentence, at) => {
    let own = rest
    if (at < chosen.length - 1) [own, rest] = orThrow(splitSentence(rest, sentence.tokens.length, chosen[at + 1].id))
    const multiwords = sentence.multiwords?.map((multiword) =>
      compact({ ...multiword, columns: columns.get(places.get(multiword) ?? '') ?? multiword.columns }),
    )
    return combine(own, { ...sentence, multiwords })
  })
}

/** The chosen sentences, with what the gold sentences of the same text held besides. */
export function resegment(gold: readonly Sentence[], chosen: readonly Sentence[]): Sentence[] {
  if (!haveSameText(gold, chosen)) return resegmentRun(gold, chosen)
  return pairUp(sentenceEnds(gold), sentenceEnds(chosen)).flatMap(([old, { start, end }]) =>
    resegmentRun(gold.slice(old.start, old.end), chosen.slice(start, end)),
  )
}
