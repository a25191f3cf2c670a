import { Flag, MessageSquare } from 'lucide-react'
import { type ReactNode, useEffect, useRef } from 'react'
import { spansOfPhrases } from '../../../core/corpus/reindex'
import { overlap } from '../../../core/corpus/revise'
import type { Sentence } from '../../../core/corpus/sentence'
import type { TreeNode } from '../../../core/corpus/tree'
import { wordKeysOf } from '../../../core/team/adjudicate'
import type { Difference } from '../../../core/team/differences'
import { useProject } from '../../project/corpus'
import { directionOf } from '../../workspace/direction'
import { TaggedWord } from '../../workspace/TaggedWord'
import { classOfPhrase } from '../../workspace/word-class'
import { t } from './messages'

/** The words of the current difference and of later differences, by their offsets in the text. */
export type Marks = ReadonlyMap<string, 'current' | 'later'>

interface SentenceProps {
  readonly sentence: Sentence
  readonly marks: readonly ('current' | 'later' | undefined)[]
}

function Words({ sentence, marks, chunked }: SentenceProps & { chunked: boolean }): ReactNode {
  const { tagset, language } = useProject()
  const chunks = (chunked && sentence.approved?.chunks && sentence.chunks) || []
  const box = useRef<HTMLParagraphElement>(null)
  const first = marks.indexOf('current')
  useEffect(() => {
    // Only this box scrolls, so that the answers above it stay where they are.
    const mark = box.current?.querySelector('mark')
    if (mark) box.current?.scrollTo({ top: mark.offsetTop - 2 * mark.offsetHeight })
  }, [sentence, first])
  return (
    <p ref={box} tabIndex={0} className="version-words" dir={directionOf(sentence)} lang={language}>
      {sentence.tokens.map((token, word) => {
        const Word = marks[word] === 'current' ? 'mark' : 'span'
        return (
          <Word key={word} data-mark={marks[word]}>
            <TaggedWord token={token} word={word} chunks={chunks} tagset={tagset} />
          </Word>
        )
      })}
    </p>
  )
}

/** The part of the tree over the marked words, within the phrase that holds them. */
function Branches({ sentence: { tree, tokens }, marks }: SentenceProps): ReactNode {
  const marked = { start: marks.indexOf('current'), end: marks.lastIndexOf('current') + 1 }
  const spans = spansOfPhrases(tree?.forest ?? [])
  // Inner phrases come first.
  const [parent] =
    [...spans].find(
      ([, { start, end }]) => start <= marked.start && end >= marked.end && end - start > marked.end - marked.start,
    ) ?? []
  const draw = (node: TreeNode, key: number): ReactNode => {
    if (node.kind !== 'phrase') {
      return (
        <bdi key={key} className="prose">
          {node.kind === 'word' ? tokens[node.index].form : node.form}
        </bdi>
      )
    }
    const span = spans.get(node) ?? marked
    const isFolded = !overlap(span, marked) && span.end - span.start > 1
    return (
      <span key={key} className="branch" data-class={classOfPhrase(node.label)}>
        <span className="label">{node.label}</span>
        <span>{isFolded ? <bdi className="prose">{tokens[span.start].form}…</bdi> : node.children.map(draw)}</span>
      </span>
    )
  }
  return (
    <div className="branches" role="group" aria-label={t('kind-tree')} tabIndex={0}>
      {(parent ? [parent] : tree?.forest)?.map(draw)}
    </div>
  )
}

function Notes({ sentence }: { sentence: Sentence }): ReactNode {
  return [{ form: '', note: sentence.note }, ...sentence.tokens].map(
    ({ form, note }, key) =>
      note && (
        <p key={key} className="version-note">
          {note.flagged ? <Flag role="img" aria-label={t('flagged')} /> : <MessageSquare aria-hidden />}
          <span dir="auto">
            {form && <b>{form}</b>} {note.text}
          </span>
        </p>
      ),
  )
}

/** One annotator's version of a passage. */
export function VersionView({
  sentences,
  marks,
  kind,
}: {
  sentences: readonly Sentence[]
  marks: Marks
  kind: Difference['kind']
}): ReactNode {
  return wordKeysOf(sentences).map((places, at) => {
    const props = { sentence: sentences[at], marks: places.map((place) => marks.get(place)) }
    return (
      <div key={at} className="version-sentence">
        {kind === 'tree' && props.marks.includes('current') && <Branches {...props} />}
        <Words {...props} chunked={kind === 'chunks'} />
        <Notes sentence={props.sentence} />
      </div>
    )
  })
}
