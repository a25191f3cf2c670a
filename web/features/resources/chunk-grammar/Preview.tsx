import { ChevronLeft, ChevronRight } from 'lucide-react'
import { Fragment, type ReactNode, useCallback, useState } from 'react'
import type { Sentence } from '../../../../core/corpus/sentence'
import type { TreeNode } from '../../../../core/corpus/tree'
import type { LabelledSpan } from '../../../../core/corpus/values'
import { scoreSpans } from '../../../../core/metrics/spans'
import type { TaskControls } from '../../../lib/workers/job'
import { withTags } from '../../../models/ask-model'
import type { ChunkGrammar, GrammarOutput } from '../../../models/rules.worker'
import { runRules } from '../../../models/run-rules'
import { sentencesOf, useCorpus } from '../../../project/corpus'
import { revealSentence } from '../../../project/cursor'
import { Button, IconButton } from '../../../ui/controls/Button'
import { TaskStatus } from '../../../ui/controls/ProgressBar'
import { useLiveResult } from '../../../ui/editor/use-live-result'
import { wordsIn } from '../../../workspace/open-sentence'
import { classOfPhrase } from '../../../workspace/word-class'
import { t } from './messages'
import { goldOf } from './score'

const PAGE = 15

function Nodes({ nodes, sentence }: { nodes: readonly TreeNode[]; sentence: Sentence }): ReactNode {
  return nodes.map((node, index) => (
    <Fragment key={index}>
      {index > 0 && ' '}
      {node.kind === 'word' && (
        <span className="grammar-word">
          <bdi>{sentence.tokens[node.index].form}</bdi>
          <sub>{sentence.tokens[node.index].tag?.value}</sub>
        </span>
      )}
      {node.kind === 'phrase' && (
        <span className="grammar-phrase" data-class={classOfPhrase(node.label)}>
          <b className="label">[{node.label}</b>&nbsp;
          <Nodes nodes={node.children} sentence={sentence} />
          <b className="label">]</b>
        </span>
      )}
    </Fragment>
  ))
}

interface AnalysisProps extends GrammarOutput {
  readonly sentence: Sentence
  readonly number: number
  readonly includeUnseen: boolean
}

function Analysis({ chunks, forest, includeUnseen, sentence, number }: AnalysisProps): ReactNode {
  const gold = goldOf(sentence, includeUnseen)
  const score = gold && scoreSpans([gold], [chunks])
  const listed = (spans: readonly LabelledSpan[]): string =>
    spans.map((span) => `[${span.label} ${wordsIn(sentence, span)}]`).join(' ')
  return (
    <li>
      <Button look="link" aria-label={t('open', { number })} onPress={() => revealSentence(sentence.id)}>
        {number}
      </Button>
      <div className="grow">
        <p className="prose" dir="auto">
          <Nodes nodes={forest} sentence={sentence} />
        </p>
        {(['missed', 'wrong'] as const).map(
          (kind) =>
            !!score?.[kind].length && (
              <p key={kind} className="hint">
                <b className="grammar-difference">{t(kind)}</b> {listed(score[kind])}
              </p>
            ),
        )}
      </div>
    </li>
  )
}

interface Props {
  readonly grammar: ChunkGrammar
  /** Indices of the project's sentences. */
  readonly indices: readonly number[]
  readonly empty: string
  readonly includeUnseen: boolean
}

/** The grammar's phrases on a page of sentences. Untagged sentences are tagged by the model first. */
export function Preview({ grammar, indices, empty, includeUnseen }: Props): ReactNode {
  const sentences = useCorpus(sentencesOf)
  const [wanted, setWanted] = useState(0)
  const from = wanted < indices.length ? wanted : 0
  const [page = [], task] = useLiveResult(
    useCallback(
      async ({ signal }: TaskControls) => {
        const shown = indices.slice(from, from + PAGE).filter((index) => index < sentences.length)
        const tagged = await withTags(
          shown.map((index) => sentences[index]),
          signal,
        )
        const outputs = await runRules((api) => api.applyGrammar(grammar, tagged))
        return tagged.map((sentence, at) => ({ ...outputs[at], sentence, number: shown[at] + 1 }))
      },
      [grammar, sentences, indices, from],
    ),
  )
  if (indices.length === 0) return <p className="hint">{empty}</p>
  return (
    <>
      {(task.error || page.length === 0) && <TaskStatus task={task} label={t('sentences')} />}
      <ol className="grammar-preview">
        {page.map((entry) => (
          <Analysis key={entry.sentence.id} includeUnseen={includeUnseen} {...entry} />
        ))}
      </ol>
      {indices.length > PAGE && (
        <div className="row">
          <IconButton
            icon={ChevronLeft}
            label={t('earlier')}
            isDisabled={from === 0}
            onPress={() => setWanted(from - PAGE)}
          />
          <span className="hint">
            {t('range', { from: from + 1, to: Math.min(from + PAGE, indices.length), total: indices.length })}
          </span>
          <IconButton
            icon={ChevronRight}
            label={t('later')}
            isDisabled={from + PAGE >= indices.length}
            onPress={() => setWanted(from + PAGE)}
          />
        </div>
      )}
    </>
  )
}
