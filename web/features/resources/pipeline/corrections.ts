// The corrections that the pipeline's cells make to the open sentence.
import { isRefusal, type Refusal } from '../../../../core/base/errors'
import { CHUNKS } from '../../../../core/corpus/layers/layer'
import { positionBetween } from '../../../../core/corpus/position'
import { compact, withToken } from '../../../../core/corpus/revise'
import { type Sentence, textOf, wordsOf } from '../../../../core/corpus/sentence'
import { removeSpan, setSpan } from '../../../../core/corpus/span-edits'
import { setTag } from '../../../../core/corpus/tag-edits'
import { shortFormOf } from '../../../../core/corpus/tagsets'
import { segment } from '../../../../core/io/tokenising/segment'
import { segmentationOf } from '../../../../core/io/tokenising/settings'
import type { Reading } from '../../../../core/tasks/morphology/analyser'
import { newId } from '../../../lib/new-id'
import { notify } from '../../../lib/notices'
import { currentProject, perform, useCorpus } from '../../../project/corpus'
import { storedSentence, useCursor } from '../../../project/cursor'
import { reviseSentence, shownSentence } from '../../../workspace/open-sentence'
import { t } from './messages'

/** Pins the reading's tag, and its lemma and full tag where it comes from an analyser. */
export function chooseReading(word: number, { lemma, tag, source }: Reading): void {
  const short = shortFormOf(currentProject().tagset, tag)
  const tagged = setTag(shownSentence(), word, short)
  if (isRefusal(tagged)) return
  const token = {
    ...tagged.tokens[word],
    ...(source && { lemma: { value: lemma, origin: 'person' as const } }),
    ...(tag !== short && { fullTag: { value: tag, origin: 'person' as const } }),
  }
  reviseSentence(t.both('tagSet', { word: token.form, tag }), withToken(tagged, word, token))
}

/** The O and I of IOB; a label stands for B. The leading space keeps both apart from any label. */
export const [OUTSIDE, INSIDE] = [' outside', ' inside']

function withChunkRole(sentence: Sentence, word: number, role: string): Sentence | Refusal {
  const chunkAt = (at: number): { label: string; start: number; end: number } | undefined =>
    sentence.chunks?.find(({ start, end }) => start <= at && at < end)
  const end = chunkAt(word)?.end ?? word + 1
  const previous = chunkAt(word - 1)
  if (role === INSIDE)
    return previous ? setSpan(sentence, CHUNKS, { start: previous.start, end }, previous.label) : sentence
  if (role !== OUTSIDE) return setSpan(sentence, CHUNKS, { start: word, end }, role)
  const alone = setSpan(sentence, CHUNKS, { start: word, end: word + 1 }, 'O')
  return isRefusal(alone)
    ? alone
    : removeSpan(alone, CHUNKS, alone.chunks?.findIndex(({ start }) => start === word) ?? -1)
}

export function setChunkRole(word: number, role: string): void {
  const sentence = shownSentence()
  reviseSentence(t.both('chunkSet', { word: sentence.tokens[word].form }), withChunkRole(sentence, word, role))
}

/** Tokenises and splits the open sentence's text again, by the conventions of the project's language. */
export function retokenise(): void {
  const before = storedSentence()
  if (!before) return
  const project = currentProject()
  const cut = segment(textOf(before) + (before.tokens.at(-1)?.after ?? ''), project.language, segmentationOf(project))
  if (cut.length === 1 && wordsOf(cut[0]).join(' ') === wordsOf(before).join(' ')) return notify({ text: t('sameCut') })
  const limit = useCorpus.getState().sentences[useCursor.getState().sentence + 1]?.position
  const { id, document, note } = before
  let { position } = before
  const changes = cut.map((sentence, index) => {
    if (index === 0)
      return { before, after: compact({ ...sentence, id, document, note, position, before: before.before }) }
    position = positionBetween(position, limit)
    return { after: compact({ ...sentence, id: newId(), document, position }) }
  })
  perform({ label: t.both('cutAgain'), sentences: changes })
  notify({ text: t('wasCut') })
}
