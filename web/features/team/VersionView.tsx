import { Flag, MessageSquare } from 'lucide-react'
import { type ReactNode, useEffect, useRef } from 'react'
import { arcOf } from '../../../core/corpus/layers/dependency'
import { type KindName, kindNameOf, type LayerId } from '../../../core/corpus/layers/layer'
import { spansOf } from '../../../core/corpus/layers/spans'
import { fieldOf } from '../../../core/corpus/layers/word-field'
import { spansOfPhrases } from '../../../core/corpus/reindex'
import { overlap } from '../../../core/corpus/revise'
import { isApproved, type Sentence, type Token } from '../../../core/corpus/sentence'
import type { TreeNode } from '../../../core/corpus/tree'
import { wordKeysOf } from '../../../core/team/word-alignment'
import { useProject } from '../../project/corpus'
import { directionOf } from '../../workspace/direction'
import { classOfPhrase, classOfTag } from '../../workspace/word-class'
import { nameOfLayer, t } from './messages'

/** The words of the current difference and of later differences, by their offsets in the text. */
export type Marks = ReadonlyMap<string, 'current' | 'later'>

interface SentenceProps {
  readonly sentence: Sentence
  readonly marks: readonly ('current' | 'later' | undefined)[]
}

const tagOf = ({ tag }: Token): string | undefined => tag?.value

/** What stands under each word while a layer is in question. Tags, if any, help to judge a structure. */
const UNDER_WORD: Readonly<Record<KindName, (token: Token, id: LayerId) => string | undefined>> = {
  word: (token, id) => fieldOf(token, id)?.value,
  spans: tagOf,
  constituency: tagOf,
  dependency(token) {
    const arc = arcOf(token)
    return arc && `${arc.relation} ← ${arc.head}`
  },
  sentence: tagOf,
}

function Words({ sentence, marks, layer }: SentenceProps & { layer?: LayerId }): ReactNode {
  const { tagset, language } = useProject()
  const kind = layer && kindNameOf(layer)
  const spans = (layer && kind === 'spans' && isApproved(sentence, layer) && spansOf(sentence, layer)) || []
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
        const value = layer && UNDER_WORD[kindNameOf(layer)](token, layer)
        return (
          <Word key={word} data-mark={marks[word]}>
            <span className="prose">
              {spans.map(
                ({ start, label }, key) =>
                  start === word && (
                    <span key={key} className="hint">
                      [{label}{' '}
                    </span>
                  ),
              )}
              <bdi>{token.form}</bdi>
              {kind === 'dependency' && <sub className="hint">{word + 1}</sub>}
              {spans.map(
                ({ end }, key) =>
                  end === word + 1 && (
                    <span key={key} className="hint">
                      ]
                    </span>
                  ),
              )}
            </span>
            <bdi className="label" data-class={value === tagOf(token) ? classOfTag(tagset, value) : undefined}>
              {value}
            </bdi>
          </Word>
        )
      })}
    </p>
  )
}

/** The part of the tree over the marked words, within the phrase that holds them. */
function Branches({ sentence: { tree, tokens }, marks, layer }: SentenceProps & { layer: LayerId }): ReactNode {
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
    <div className="branches" role="group" aria-label={nameOfLayer({ id: layer })} tabIndex={0}>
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
  settled,
  marks,
  layer,
}: {
  sentences: readonly Sentence[]
  marks: Marks
  /** The passage as adjudicated so far, whose words the marks name. */
  settled: readonly Sentence[]
  layer?: LayerId
}): ReactNode {
  return wordKeysOf(sentences, settled).map((places, at) => {
    const props = { sentence: sentences[at], marks: places.map((place) => marks.get(place)) }
    return (
      <div key={at} className="version-sentence">
        {layer && kindNameOf(layer) === 'constituency' && props.marks.includes('current') && (
          <Branches {...props} layer={layer} />
        )}
        <Words {...props} layer={layer} />
        <Notes sentence={props.sentence} />
      </div>
    )
  })
}
