import { Fragment, memo, type ReactNode } from 'react'
import { type KindName, kindNameOf, type LayerDefinition } from '../../../../core/corpus/layers/layer'
import { hasLabels } from '../../../../core/corpus/layers/project-layers'
import { spansOf } from '../../../../core/corpus/layers/spans'
import { fieldOf } from '../../../../core/corpus/layers/word-field'
import type { Project } from '../../../../core/corpus/project'
import { type WrittenToken, writtenTokens } from '../../../../core/corpus/running-text'
import type { Sentence } from '../../../../core/corpus/sentence'
import { classOfLabel } from '../../../workspace/word-class'

interface Props {
  readonly sentence: Sentence
  readonly layer: LayerDefinition
  readonly project: Project
}

function fieldUnder({ start, end }: WrittenToken, { sentence, layer, project }: Props): ReactNode {
  return (
    <span className="page-values">
      {sentence.tokens.slice(start, end).map((token, at) => {
        const value = fieldOf(token, layer.id)?.value ?? ''
        const colour = hasLabels(layer) ? classOfLabel(project, layer.id, value) : undefined
        return (
          <bdi key={at} data-word={start + at} data-class={colour}>
            {layer.values === 'features' ? value.replaceAll('|', '\n') : value}
          </bdi>
        )
      })}
    </span>
  )
}

/** A rule for each span that covers the token, the outermost first, with the label where the span starts. */
function spansUnder({ start, end }: WrittenToken, { sentence, layer, project }: Props): ReactNode {
  const spans = (spansOf(sentence, layer.id) ?? []).filter((span) => span.start < end && start < span.end)
  return spans.map((span, at) => (
    <span
      key={at}
      className="page-span"
      data-class={classOfLabel(project, layer.id, span.label)}
      data-ends={span.end <= end || undefined}
    >
      {span.start >= start && <bdi data-word={span.start}>{span.label}</bdi>}
    </span>
  ))
}

/** How each kind of layer is drawn under a token, if it can be. */
const UNDER: Record<KindName, typeof fieldUnder | undefined> = {
  word: fieldUnder,
  spans: spansUnder,
  constituency: undefined,
  dependency: undefined,
  sentence: undefined,
}

export function fitsUnderWords({ id }: LayerDefinition): boolean {
  return UNDER[kindNameOf(id)] !== undefined
}

const isPunctuation = ({ text }: WrittenToken): boolean => /\p{P}$/u.test(text)

export const AnnotatedSentence = memo(function AnnotatedSentence(props: Props): ReactNode {
  const under = UNDER[kindNameOf(props.layer.id)]
  // A line may break after a space, or between two words of a script that has no spaces.
  return writtenTokens(props.sentence).map((token, at, all) => (
    <Fragment key={token.start}>
      <span className="page-token" data-word={token.start} data-space={token.spaceAfter || undefined}>
        {/* A bracket on its own takes the paragraph's direction, which mirrors it. */}
        <span dir={/\p{L}/u.test(token.text) ? 'auto' : undefined}>{token.text}</span>
        {under?.(token, props)}
      </span>
      {(token.spaceAfter || !(isPunctuation(token) || isPunctuation(all[at + 1]))) && <wbr />}
    </Fragment>
  ))
})
