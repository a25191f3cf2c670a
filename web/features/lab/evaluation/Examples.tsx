import { SquarePen } from 'lucide-react'
import { Fragment, type ReactNode, useState } from 'react'
import { wordsOf } from '../../../../core/corpus/sentence'
import type { LabelledSpan } from '../../../../core/corpus/values'
import { matchSpans } from '../../../../core/metrics/spans'
import { closeDialog } from '../../../lib/dialog'
import { revealSentence } from '../../../project/cursor'
import { Button, IconButton } from '../../../ui/controls/Button'
import { letterOf } from '../setup/lab-state'
import { t } from '../setup/messages'
import type { ComparisonReport } from '../setup/report'

export interface ErrorExample {
  /** An index into the test sentences. */
  readonly sentence: number
  /** The tags or brackets to highlight. */
  readonly focus: readonly LabelledSpan[]
}

interface Annotation {
  readonly name: string
  readonly spans: readonly LabelledSpan[]
  /** The spans that are not gold. */
  readonly wrong: readonly LabelledSpan[]
}

interface SentenceProps extends Pick<ErrorExample, 'focus'> {
  readonly words: readonly string[]
  /** The gold annotation comes first. */
  readonly annotations: readonly Annotation[]
}

const PAGE_SIZE = 20

function Label({ span, annotation }: { span: LabelledSpan; annotation: Annotation }): ReactNode {
  if (!annotation.wrong.includes(span)) return <b className="label">{span.label}</b>
  return (
    <b className="label" data-wrong>
      {span.label || '∅'}
      <span className="visually-hidden"> ({t('wrong')})</span>
    </b>
  )
}

function TaggedSentence({ words, annotations, focus }: SentenceProps): ReactNode {
  return (
    <p className="prose" dir="auto">
      {words.map((word, index) => (
        <Fragment key={index}>
          {focus.some(({ start }) => start === index) ? (
            <mark>
              {word}
              {annotations.map((annotation) => (
                <span key={annotation.name} className="hint">
                  {' '}
                  {annotation.name} <Label span={annotation.spans[index]} annotation={annotation} />
                </span>
              ))}
            </mark>
          ) : (
            word
          )}{' '}
        </Fragment>
      ))}
    </p>
  )
}

/** A line for each annotation, showing only the brackets that overlap `focus` and differ between annotations. */
function BracketedSentence({ words, annotations, focus }: SentenceProps): ReactNode {
  const isShown = (span: LabelledSpan): boolean =>
    focus.some(({ start, end }) => span.start < end && start < span.end) &&
    (matchSpans(focus, [span]).right.length > 0 ||
      annotations.some(({ spans }) => matchSpans(spans, [span]).wrong.length > 0))
  return (
    <dl>
      {annotations.map((annotation) => {
        const spans = annotation.spans.filter(isShown).sort((a, b) => b.end - a.end)
        return (
          <Fragment key={annotation.name}>
            <dt className="hint">{annotation.name}</dt>
            <dd className="prose" dir="auto">
              {words.map((word, index) => (
                <Fragment key={index}>
                  {spans
                    .filter(({ start }) => start === index)
                    .map((span, at) => (
                      <span key={at} className="lab-bracket">
                        [<Label span={span} annotation={annotation} />{' '}
                      </span>
                    ))}
                  {spans.some(({ start, end }) => start <= index && index < end) ? <mark>{word}</mark> : word}
                  <span className="lab-bracket">
                    {']'.repeat(spans.filter(({ end }) => end === index + 1).length)}
                  </span>{' '}
                </Fragment>
              ))}
            </dd>
          </Fragment>
        )
      })}
    </dl>
  )
}

interface Props {
  readonly report: ComparisonReport
  readonly systems: readonly number[]
  readonly examples: readonly ErrorExample[]
}

/** Test sentences, with the gold answer beside each system's. */
export function Examples({ report, systems, examples }: Props): ReactNode {
  const [count, setCount] = useState(PAGE_SIZE)
  if (examples.length === 0) return <p className="hint">{t('noErrors')}</p>
  const Shown = report.layer === 'tags' || report.layer === 'dependencies' ? TaggedSentence : BracketedSentence
  const open = ({ sentence, focus }: ErrorExample): void => {
    closeDialog()
    revealSentence(report.sentences[sentence].id, focus[0].start)
  }
  return (
    <>
      <ol className="lab-examples">
        {examples.slice(0, count).map((example) => {
          const { sentence, focus } = example
          const gold = report.gold[sentence]
          const annotations = systems.map((system) => {
            const spans = report.results[system].answers[sentence]
            return { name: letterOf(system), spans, wrong: matchSpans(gold, spans).wrong }
          })
          return (
            <li key={sentence}>
              <span className="hint number">{sentence + 1}</span>
              <Shown
                words={wordsOf(report.sentences[sentence])}
                annotations={[{ name: t('gold'), spans: gold, wrong: [] }, ...annotations]}
                focus={focus}
              />
              {report.inProject && <IconButton icon={SquarePen} label={t('open')} onPress={() => open(example)} />}
            </li>
          )
        })}
      </ol>
      <p className="row">
        <span className="hint">
          {t('shownOf', { shown: Math.min(count, examples.length), total: examples.length })}
        </span>
        {count < examples.length && <Button onPress={() => setCount(count + 5 * PAGE_SIZE)}>{t('showMore')}</Button>}
      </p>
    </>
  )
}
